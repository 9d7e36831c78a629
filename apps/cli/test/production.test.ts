import { expect, it } from "vitest";
import { fixture, run, scratchFolder } from "./run";

const scratch = scratchFolder();

it.each(fixture("production").cases)("finds the best spring on the grid (%#)", ({ requirement, spring }) => {
  const found = run(["design", "-", "--json", "--alternatives", "0"], requirement).json();
  expect(found.ok).toBe(true);
  for (const [name, value] of Object.entries(spring)) {
    if (value === null) expect(found.spring[name], name).toBeNull();
    else expect(found.spring[name] / value, name).toBeCloseTo(1, 5);
  }
});

it("gives a catalogue's tolerances, and each check's worst case", () => {
  // Gutekunst D-313J-02 lists ±1.44 mm, ±25.38 N and ±0.4 mm.
  const spring = {
    material: "SH",
    wireDiameter: 3.6,
    meanDiameter: 28,
    activeCoils: 5.5,
    freeLength: 55,
    forces: [0, 327.711],
  };
  const { tolerances, checks } = run(["check", "-", "--json"], spring).json();
  expect(tolerances).toMatchObject({
    grade: 2,
    wireDiameter: 0.03,
    meanDiameter: 0.4,
    freeLength: expect.closeTo(1.44, 2),
    workingForce: expect.closeTo(25.38, 2),
    squareness: 2.75,
  });
  const { value, worst } = checks.find(({ quantity }) => quantity === "clearance");
  expect(value - worst).toBeCloseTo(7.5 * 0.03, 9);
});

it("names what the tolerances would break, until the file asks for production", () => {
  const need = { material: "DH", forces: [272, 680], stroke: 10.16, fatigue: true };
  expect(run(["design", "-"], need).stdout.replace(/\s+/g, " ")).toMatch(
    /edge of its tolerances would break the limits on: .*fatigue safety/,
  );
  expect(run(["design", "-"], { ...need, production: true }).stdout).not.toContain("would break");
});

it("uses inch steps for a US file, and saves a spring that is checked in the same way", () => {
  const saved = scratch("inches.yaml");
  run(["design", "-", "--save", saved], {
    units: "us",
    material: "A228",
    forces: [20, 55],
    stroke: 0.625,
    production: { grade: 1 },
  });
  const { ok, spring, tolerances, checks } = run(["check", saved, "--json"]).json();
  expect([ok, tolerances.grade]).toEqual([true, 1]);
  expect(checks.some(({ worstLimit }) => worstLimit)).toBe(true);
  for (const inches of [spring.outerDiameter / 25.4, spring.freeLength / 25.4])
    expect(inches).toBeCloseTo(Number(inches.toPrecision(3)), 9);
});

it.each([5, 7, 9])("saves an initial tension in pounds with three digits, for a first force of %d lbf", (first) => {
  const need = { type: "extension", units: "us", material: "A228", forces: [first, 15], stroke: 1.5, production: true };
  expect(run(["design", "-", "--save", "-"], need).stdout).toMatch(/^initialTension: \d(\.\d\d?)?$/m);
});

it("never prints a failing value the same as its limit", () => {
  const spring = {
    material: "DH",
    wireDiameter: 2,
    outerDiameter: 22.0003,
    totalCoils: 10,
    freeLength: 60,
    limits: { od: { max: 22 } },
  };
  expect(run(["check", "-"], spring).stdout).toMatch(/Outer diameter +22.0003 mm .*≤ 22 mm .*FAILS/);
});
