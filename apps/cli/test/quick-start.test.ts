import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { main, root, run, scratchFolder } from "./run";

const scratch = scratchFolder();

it("a plain design prints what the full program prints", () => {
  const args = ["design", "examples/screen-door.yaml"];
  const full = spawnSync(process.execPath, [join(dirname(main), "full/main.js"), ...args], {
    cwd: root,
    encoding: "utf8",
  });
  expect(full.stdout).toContain("Screen door spring");
  expect(run(args)).toMatchObject({ status: 0, stdout: full.stdout, stderr: full.stderr });
});

it("the quick bundle has its rare parts beside it, lacks only those of --from and --report, and needs no path of its own", () => {
  const bundle = readFileSync(join(dirname(main), "quick-design.js"), "utf8");
  const parts = new Set(bundle.match(/(?<=\brequire\(")\.[^"]*/g));
  const lacking = [...parts].filter((part) => !existsSync(join(dirname(main), `${part}.js`)));
  expect(lacking.sort()).toEqual(["../stock/select", "./pages"]);
  expect(bundle).not.toMatch(/\bimport\(|__dirname|__filename|import_meta/);
});

it("a plain design reads a legacy encoding", () => {
  const file = scratch("latin.yaml");
  writeFileSync(file, "name: Rückholfeder\nmaterial: DH\nforces: [20, 40]\nstroke: 10\n", "latin1");
  expect(run(["design", file]).stdout).toMatch(/^Rückholfeder: /);
});

it("a spring for production is saved with the dimensions that are ordered", () => {
  const { stdout } = run(["design", "examples/valve-spring.yaml", "--save", scratch("ordered.yaml")]);
  const [, diameter, coils] = /outer diameter ([\d.]+) mm.*?total coils ([\d.]+),/s.exec(stdout);
  const saved = readFileSync(scratch("ordered.yaml"), "utf8").split("\n");
  expect(saved).toEqual(
    expect.arrayContaining([`outerDiameter: ${diameter}`, `totalCoils: ${coils}`, "production: true"]),
  );
  expect(run(["check", scratch("ordered.yaml")]).status).toBe(0);
});
