import { linkSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readFile } from "@springwright/formats";
import { describe, expect, it } from "vitest";
import { fixture, root, run, scratchFolder } from "./run";

const scratch = scratchFolder();
const valve = "apps/cli/test/fixtures/exact-valve.yaml";

it.each(readdirSync(join(root, "examples")).filter((name) => name.endsWith(".yaml")))("runs examples/%s", (name) => {
  const text = readFileSync(join(root, "examples", name), "utf8");
  const command = /For pareto/.test(text)
    ? ["pareto", "--points", "5"]
    : readFile(text).kind === "spring"
      ? ["check"]
      : ["design"];
  const { status, stdout } = run([...command, `examples/${name}`]);
  expect(status).toBe(0);
  expect(stdout).toContain("Assumptions");
  expect(stdout).not.toMatch(/NaN|undefined|null/);
});

describe("design", () => {
  it("puts what to order and every check on the first screen, without colour", () => {
    const { stdout } = run(["design", valve]);
    expect(stdout).toMatch(/^Exhaust valve spring: 4.5 mm DH wire, 118.4 g/);
    expect(stdout).toMatch(/Fatigue safety .* at limit/);
    expect(stdout).not.toContain("\x1b");
    const firstScreen = stdout.split("\n").slice(0, 24).join("\n");
    expect(firstScreen).toMatch(/Order: DH, wire diameter 4.5 mm.*Take care: .*Fatigue safety is at.*Surge frequency/s);
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
    expect(stdout).toMatch(/218.5 Hz +The lowest mode under load: lateral/);
  });

  it("orders a grade of a standard with several alloys by its alloy", () => {
    writeFileSync(scratch("stainless.yaml"), "material: A313\nforces: [20, 40]\nstroke: 10\n");
    expect(run(["design", scratch("stainless.yaml")]).stdout).toMatch(/Order: 302 stainless.*ASTM A313/);
  });

  it("says so if the best cone is a cylinder, and gives its mean diameter once", () => {
    const cone = "type: conical\nmaterial: DH\nforces: [20, 100]\nstroke: 18\n";
    const textOf = (need) => run(["design", "-"], need).stdout.replace(/\s+/g, " ");
    const cylinder = textOf(cone);
    expect(cylinder).toContain("no taper (a cylinder)");
    expect(cylinder).not.toContain("Small mean diameter");
    const tapered = textOf(`${cone}limits: {solidLength: {max: 6}}`);
    expect(tapered).not.toContain("no taper");
    expect(tapered).toContain("Small mean diameter");
  });

  it("follows --units in text and not in JSON", () => {
    expect(run(["design", valve, "--units", "us"]).stdout).toContain("0.1772 in");
    expect(run(["design", valve, "--units", "us", "--json"]).json().spring.wireDiameter).toBe(4.5);
  });

  it.each(["saved.yaml", "saved.json"])("saves %s, which passes check", (name) => {
    const designed = run(["design", "examples/relief-valve-inches.yaml", "--json", "--save", scratch(name)]).json();
    const checked = run(["check", scratch(name), "--json"]);
    expect(checked.status).toBe(0);
    expect(checked.json().spring.mass).toBeCloseTo(designed.spring.mass, 9);
  });

  it("says what would do, and exits 1", () => {
    const { status, stdout } = run(["design", "-"], fixture("designs").cases[4].requirement);
    expect(status).toBe(1);
    expect(stdout).toContain("Outer diameter 20 mm is too small: 22.5 mm would do");
  });

  it("chooses from a stock list", () => {
    const { columns, spring, alternatives } = run([
      "design",
      "examples/two-lengths.yaml",
      "--from",
      "examples/stock.csv",
      "--json",
    ]).json();
    expect([columns, ...alternatives.map((other) => other.columns)].map(({ Part }) => Part)).toEqual([
      "C-110",
      "C-120",
      "C-125",
      "C-140",
    ]);
    expect(spring.workingLength).toBeCloseTo(49 - 40 / ((81500 * 1.1 ** 4) / (8 * 8.9 ** 3 * 10.5)), 9);
    expect(run(["design", valve, "--from", "examples/stock.csv"]).status).toBe(1);
  });
});

describe("check on a list", () => {
  const list = "Part;Material;d;OD;Nt;L0\n=A1;DH;2,5;22,5;10;50\nB;DH;x;22,5;10;50\nC;DH;1;9;12;45\n";

  it("gives a result for every row, in JSON", () => {
    const { status, stderr, json } = run(["check", "-", "--json"], list);
    expect(status).toBe(2);
    expect(stderr).toMatch(/stdin:3: d: "x" is not a number/);
    expect(json().map(({ line, ok, columns }) => [line, ok, columns.Part])).toEqual([
      [2, true, "=A1"],
      [3, false, "B"],
      [4, false, "C"],
    ]);
  });

  it("writes CSV that it can read again", () => {
    run(["check", scratch("list.csv", list), "--vibration", "-o", scratch("results.csv")]);
    expect(readFileSync(scratch("results.csv"), "utf8")).toContain("'=A1");
    expect(run(["check", scratch("results.csv"), "--json"]).json()[0].spring).toMatchObject({
      wireDiameter: 2.5,
      outerDiameter: 22.5,
      totalCoils: 10,
    });
  });
});

it("reports a buckled spring, and exits 1", () => {
  const { status, json } = run(["modes", "-", "--deflection", "30", "--json"], fixture("modes").cases[5].spring);
  expect(status).toBe(1);
  expect(json()).toMatchObject({ buckled: true, modes: [] });
});

it("gives a front as JSON and as CSV", () => {
  const { front } = run([
    "pareto",
    "examples/trade-off.yaml",
    "--points",
    "6",
    "--json",
    "-o",
    scratch("front.csv"),
  ]).json();
  expect(front[0].spring.fatigueSafety).toBeCloseTo(1.3, 9);
  expect(readFileSync(scratch("front.csv"), "utf8").trim().split("\r\n")).toHaveLength(front.length + 1);
});

it.each(["metric", "us"])("starts a %s file that designs, also with every option switched on", (units) => {
  const { stdout } = run(["init", "--units", units]);
  expect(run(["design", "-"], stdout).status).toBe(0);
  expect(run(["design", "-"], stdout.replace(/# (\w+:)/g, "$1")).status).toBeLessThan(2);
});

it("lists materials and wires", () => {
  expect(run(["list", "materials"]).stdout).toMatch(/A228 +Music wire/);
  expect(run(["list", "wires", "--json"]).json()[0].sizes).toContain(4.25);
});

it("shows one grade in full, by any of its names", () => {
  expect(run(["list", "materials"]).stdout).toMatch(/1\.4401 .* 0\.1 to 10 +1400 +250 °C +– +indicative/);
  expect(run(["list", "materials", "music", "wire", "--units", "us"]).stdout).toMatch(/Temperature limit +250 °F/);
  const grade = run(["list", "materials", "X10CrNi18-8", "--json"]).json();
  expect(grade).toMatchObject({ name: "1.4310", maxTemperature: 250, relativeCost: 7.6, standing: "confirmed" });
  expect(grade.sizes[0]).toMatchObject({ wireDiameter: 0.1, tensileStrength: 2200, shearModulus: 70000 });
  expect(run(["list", "materials", "tin"]).stderr).toMatch(/"tin" is not a known grade/);
  expect(run(["list", "wires", "DH"]).status).toBe(2);
});

it("never writes over its input, or leaves half a file", () => {
  const text = readFileSync(join(root, valve), "utf8");
  const input = scratch("input.yaml", text);
  linkSync(input, scratch("link.yaml"));
  for (const target of [input, scratch("link.yaml"), scratch("absent/spring.yaml")])
    expect(run(["design", input, "--save", target]).status).toBe(2);
  expect(run(["init", input]).status).toBe(2);
  expect(readFileSync(input, "utf8")).toBe(text);
  expect(readdirSync(dirname(input)).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

it.each([
  [["design", "absent.yaml"], /Cannot read absent.yaml/],
  [["design", "examples"], /is a folder/],
  [["desing"], /Did you mean design/],
  [["design", "examples/trade-off.yaml"], /trade-off.yaml:\d+: maximize: .*pareto/],
  [["check", valve], /Use design/],
  [["modes", valve, "--count", "101"], /limit of 100/],
  [["modes", valve, "--deflection", "5 N"], /--deflection: "5 N" has a unit of force/],
  [["modes", valve, "--deflection", "90"], /past solid/],
  [["response", valve, "--damping", "2"], /--damping is 2/],
  [["export", valve, "-o", "spring.dwg"], /spring.dwg/],
])("exits 2 on %j", (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
