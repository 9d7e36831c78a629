import { fieldsOf, readSpring, writeFields } from "@springwright/formats";
import { check, design } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { dataSheet, workshopDrawing } from "../src";
import { BLANK, coil, firstPage, MM, need, rowsFor, rowsOf, textsOf, volute } from "./support";

test("it has the details of the order, or blanks for them", () => {
  const order = { partNumber: "0815", revision: "1.10", quantity: 5000, hand: "left", finish: "Zinc" };
  expect(rowsFor({ ...coil, ...order, material: "DH", preset: true, fatigue: { shotPeened: true } })).toEqual(
    expect.arrayContaining([
      ["Part number", "0815"],
      ["Revision", "1.10"],
      ["Quantity", "5000"],
      ["Material", "DH"],
      ["Standard", "EN 10270-1"],
      ["Ends", "Closed and ground"],
      ["Hand", "Left"],
      ["Finish", "Zinc"],
      ["Shot peening", "Required"],
      ["Presetting", "Required"],
    ]),
  );
  const blanks = ["Part number", "Revision", "Quantity", "Hand", "Finish", "Shot peening", "Presetting"];
  expect(rowsFor(coil)).toEqual(expect.arrayContaining(blanks.map((label) => [label, BLANK])));
});

test("its loads have the standard's tolerance", () => {
  // By EN 15800's formula: aF = 65.92 · 4^3.3 / 32^1.6 · 0.8686 = 21.69 N, and kF = 1.0023.
  expect(rowsFor(coil)).toEqual(
    expect.arrayContaining([
      ["Installed", "70 mm", "100 N", "±23.2 N"],
      ["Working", "50 mm", "300 N", "±26.2 N"],
    ]),
  );
  expect(rowsOf(firstPage(check(coil, { tolerances: false })))).toEqual(rowsFor(coil));
  expect(rowsFor({ ...volute, forces: [100, 300] })).toContainEqual(["Blade width", "60 mm", BLANK]);
});

test.each([
  [
    [100, 300],
    ["Free length", "Total coils"],
  ],
  [[0, 300], ["Free length"]],
  [undefined, []],
])("with the forces %j, these are for reference: %j", (forces, expected) => {
  const references = rowsFor({ ...coil, forces }).flatMap(([label, , tolerance]) =>
    tolerance === "for reference" && ["Outer diameter", "Free length", "Total coils"].includes(label) ? [label] : [],
  );
  expect(references.sort()).toEqual(expected);
});

test("a hot spring is tested at 20 °C, where it is stiffer", () => {
  const page = firstPage(check({ ...coil, material: "VDSiCr", temperature: 120 }));
  const rows = rowsOf(page);
  const [, length, inService, ...others] = rows.find(([state]) => state === "Working");
  const [tolerance, onBench, benchTolerance] = others.map((cell) => Number.parseFloat(cell.replace("±", "")));
  expect(inService).toBe("300 N");
  expect(onBench).toBeGreaterThan(305);
  expect(benchTolerance / tolerance).toBeCloseTo(onBench / 300, 2);
  expect(textsOf(page, "th")).toEqual(expect.arrayContaining(["Tolerance at 120 °C", "Tolerance at 20 °C"]));
  expect(textsOf(page)).toContain(`Working ${Number.parseFloat(length)} at 300 ±${tolerance} N`);
});

test("a text that is too long for it stands in full on the next page", () => {
  const finish = "Phosphate and oil. ".repeat(30).trim();
  const { document } = parseHTML(dataSheet(check({ ...coil, finish })));
  expect(document.querySelector(".first-page").textContent).toContain("continues");
  expect(textsOf(document, "li")).toContain(`Finish: ${finish}`);
});

/** The spring that a reader gets from the first page, under the same conditions and limits. */
function typedIn(spring, page, measure) {
  const { fields: described, loading } = descriptionOf(spring);
  const rows = new Map(rowsOf(page).map(([label, ...cells]) => [label, cells]));
  const fields = fieldsOf(spring);
  const dimensions = described.spring.filter(({ group }) => group === "geometry");
  for (const { key } of [...dimensions, loading.load, loading.position]) delete fields[key];
  const read = ["wireDiameter", "outerDiameter", "totalCoils", "bodyCoils", "freeLength", "initialTension", "ends"];
  for (const { key, label } of described.spring)
    if (read.includes(key) || key === "material") fields[key] = rows.get(label)[0];
  for (const [index, state] of ["Installed", "Working"].entries())
    if (rows.has(state)) fields[loading[measure].states[index]] = rows.get(state)[measure === "load" ? 1 : 0];
  return check(readSpring(writeFields(fields)).spring, { vibration: false });
}

describe("the numbers as printed, typed into check", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const requirements = fc
    .record({
      type: fc.constantFrom("compression", "compression", "extension", "torsion"),
      material: fc.constantFrom("DH", "VDSiCr", "A228"),
      force: between(5, 900),
      installed: fc.constantFrom(0, 0.2, 0.37, 0.6),
      stroke: between(4 * MM, 40 * MM),
      byLengths: fc.boolean(),
      fatigue: fc.constantFrom(undefined, {}),
      minimize: fc.constantFrom("mass", "outerDiameter"),
      wires: fc.constantFrom("din-2076", "us-standard"),
      production: fc.record({ worstCase: fc.boolean(), stepUnits: fc.constantFrom("metric", "us") }),
    })
    .map(({ force, installed, stroke, byLengths, ...rest }) => {
      const forces = [installed * force, force];
      const lengths = rest.type === "extension" ? [5 * stroke, 6 * stroke] : [4 * stroke, 3 * stroke];
      if (rest.type !== "torsion") return { ...rest, forces, ...(byLengths ? { lengths } : { stroke }) };
      return { ...rest, torques: forces.map((own) => own / 100), angularStroke: 40 * stroke };
    });

  function expectToPass(requirement) {
    const result = design(requirement, { alternatives: 0, explain: false });
    fc.pre(result.ok);
    for (const units of ["metric", "us"]) {
      const page = firstPage(result.best, { units });
      expect(textsOf(page, ".verdict")[0]).toMatch(/^Passes every check( at its nominal dimensions)?\./);
      for (const measure of ["load", "position"]) expect(typedIn(result.best.spring, page, measure).ok).toBe(true);
    }
  }

  test("pass, for any spring for production", () => {
    fc.assert(fc.property(requirements, expectToPass), { numRuns: 12 });
  });

  test("pass where the nearest four digits would not", () => {
    // 30 mm is 1.1811024 in, and the limit is on the lower side.
    const limits = { outerDiameter: { min: 30 * MM } };
    const spring = { ...coil, meanDiameter: 26 * MM, production: { worstCase: false }, limits, material: "DH" };
    const assessment = check({ ...spring, freeLength: 62 * MM });
    const page = firstPage(assessment, { units: "us" });
    expect(assessment.ok).toBe(true);
    expect(rowsOf(page)).toContainEqual(["Outer diameter", "1.1812 in", expect.any(String)]);
    expect(typedIn(assessment.spring, page, "position").ok).toBe(true);
  });

  test("pass for an extension spring that is installed at its initial tension", () => {
    const sizes = { wireDiameter: 1.0414 * MM, meanDiameter: 4.1686 * MM, bodyCoils: 188.25, freeLength: 203 * MM };
    const loads = { initialTension: 8.01, forces: [8.01, 26.8666], fatigue: {}, production: {} };
    const assessment = check({ type: "extension", material: "VDSiCr", ...sizes, ...loads }, { vibration: false });
    expect(assessment.ok).toBe(true);
    expect(typedIn(assessment.spring, firstPage(assessment), "position").ok).toBe(true);
  });

  test.each(["metric", "us"])(
    "pass for an exact optimum in %s units, which is said not to be for an order",
    (units) => {
      const { best } = design(need);
      const page = firstPage(best, { units });
      expect(textsOf(page, ".verdict.qualified")).toEqual([expect.stringContaining("cannot be ordered as they stand")]);
      for (const measure of ["load", "position"]) expect(typedIn(best.spring, page, measure).ok).toBe(true);
    },
  );

  test("pass between two limits that are both just met", () => {
    const loads = { forces: [150, 1100], rates: [6500, 9500], transitionDeflection: 75 * MM };
    const { best } = design({ type: "variable", material: "FDSiCr", ...loads, seating: "guided", wires: [4.5 * MM] });
    expect(best.checks.filter(({ binding }) => binding).length).toBeGreaterThan(1);
    const sections = rowsOf(firstPage(best))
      .filter(([label]) => label?.startsWith("Section"))
      .map((row) => row.map(Number.parseFloat))
      .map(([, coils, pitch, diameter]) => ({ coils, pitch: pitch * MM, meanDiameter: diameter * MM }));
    expect(check({ ...best.spring, sections }, { vibration: false }).ok).toBe(true);
    expect(workshopDrawing(best)).toContain(`Section 1: ${sections[0].coils} coils`);
  });

  test("are said to fail where no rounding can meet a limit", () => {
    const limits = { outerDiameter: { min: 36 * MM, max: 36 * MM } };
    const page = firstPage(check({ ...coil, limits }), { units: "us" });
    expect(textsOf(page, ".verdict.bad")).toEqual([expect.stringMatching(/^Do not order.*fails on outer diameter/)]);
  });
});
