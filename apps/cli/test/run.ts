import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const main = join(root, "apps/cli/dist/main.js");

/** Runs the built CLI in the repository's root. `input`, as text or as an object, goes to standard input. */
export function run(args, input) {
  const stdin =
    input === undefined || typeof input === "string" || input instanceof Uint8Array ? input : JSON.stringify(input);
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    cwd: root,
    input: stdin,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Makes a folder that lasts for one test file. The function returned gives a path in it, and can write the file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "springwright-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
