import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { run, scratchFolder } from "./run";

const scratch = scratchFolder();
const files = {
  NEED: "examples/two-lengths.yaml",
  SPRING: "examples/check-spring.yaml",
  LIST: scratch("list.csv", "material,ends,d,OD,Nt,L0\nDH,closed,2.5,22.5,10,45\n"),
  RANGE: scratch("range.yaml", "material: DH\nforces: [0, 100]\nstroke: {min: 1, max: 30}"),
  NONE: scratch("none.yaml", "material: DH\nforces: [0, 9000]\nstroke: 10\nlimits: {outerDiameter: {max: 3}}"),
};
const runLine = (line) =>
  run(line.split(" ").map((word) => files[word] ?? (/^out\./.test(word) ? scratch(word) : word)));

it.each([
  ["design NEED --seed 2 --json --units us --alternatives 1 --alternatives 2", "alternatives units seed"],
  ["design RANGE --from LIST --tolerance 5%", "tolerance"],
  ["design NONE --save out.yaml", "save"],
  ["check SPRING --vibration", "vibration"],
  ["check LIST --material A228 --ends open --rules shigley", "material ends"],
  ["modes examples/volute-check.yaml --count 3", "count"],
  ["response SPRING --stiffness --force 5 --at 10", "force"],
  ["export SPRING -o out.stl --units us", "units"],
  ["papers xiao --parameters --budget 9", "budget"],
  ["list optimizers --units us", "units"],
])("names what is not used in %s", (line, expected) => {
  const named = [...runLine(line).stderr.matchAll(/--(\w+)( \w+)? is not used/g)].map(([, flag]) => flag);
  expect(named.join(" ")).toBe(expected);
});

it.each([
  ["check LIST -o out.xlsx", /End it in .csv or .json/],
  ["check LIST --json -o out.csv", /--json does not agree/],
  ["check LIST --encoding morse", /such as utf-8/],
  ["pareto examples/trade-off.yaml -o out.html", /End it in .csv or .json/],
  ["design NEED --save - --json", /both need standard output/],
  ["design - --from -", /both be standard input/],
  ["export SPRING -o -", /add --format/],
  ["export SPRING -o out.svg --format stl", /does not agree/],
  ["init out.csv", /End it in .yaml/],
  ["surge examples/valve-spring.yaml --at 1,500rpm", /commas separate/],
])("refuses %s", (line, message) => {
  expect(runLine(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it.each([
  ["pareto examples/trade-off.yaml --points 2 -o out.front.json", "front"],
  ["init out.need.json", "forces"],
])("writes JSON for %s", (line, key) => {
  runLine(line);
  expect(JSON.parse(readFileSync(scratch(line.split(" ").at(-1)), "utf8"))).toHaveProperty(key);
});

it("lists wires in the units asked for", () => {
  expect(runLine("list wires --units us").stdout).toContain("din-2076 (in)");
});
