import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const hasCalculix = (): boolean => spawnSync("ccx", ["-v"]).error === undefined;

/** Runs a frequency job, and returns its frequencies in Hz. */
export function runCalculix(deck: string): number[] {
  const folder = mkdtempSync(join(tmpdir(), "springwright-ccx-"));
  try {
    writeFileSync(join(folder, "job.inp"), deck);
    const log = execFileSync("ccx", ["job"], { cwd: folder, encoding: "utf8" });
    const complaint = /\*ERROR(.*\n){1,5}/.exec(log);
    if (complaint) throw new Error(complaint[0]);
    const [table] = readFileSync(join(folder, "job.dat"), "utf8").split("P A R T I C I P A T I O N");
    // Mode, eigenvalue, radians a second, hertz, imaginary part.
    return [...table.matchAll(/^ +\d+ +\S+ +\S+ +(\S+) +\S+$/gm)].map((row) => Number(row[1]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
