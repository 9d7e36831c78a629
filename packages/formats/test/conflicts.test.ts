import { readFileSync } from "node:fs";
import { findMaterial } from "@springwright/physics";
import { design } from "@springwright/problems";
import { isRemedy, sectionsOf } from "@springwright/problems/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applySuggestion, formatMessage, noDesignJson, readFields, readRequirement, writeFields } from "../src/index";

const fixture = (name) => readFileSync(new URL(`fixtures/no-spring/${name}.yaml`, import.meta.url), "utf8");
const designOf = (text, explain) => design(readRequirement(text).requirement, { alternatives: 0, explain });
const said = ({ message }, units = "metric") => formatMessage(message, units);

/** The conflicts of a file, and the design that each remedy leads to once it is applied to the file. */
function explain(text) {
  const { conflicts = [] } = designOf(text, true);
  const set = conflicts.filter(({ together }) => together);
  const after = (conflict) =>
    designOf(writeFields((conflict.together ? set : [conflict]).reduce(applySuggestion, readFields(text))), false);
  const on = (quantity) => conflicts.find((conflict) => conflict.quantity === quantity);
  return { conflicts, remedies: conflicts.filter(isRemedy), on, after };
}

const valve = "material: DH\nforces: [272, 680]\nstroke: 10.16\nfatigue: true\n";

describe("the end of a range of sizes is named first", () => {
  test("a grade that is not made thick enough", () => {
    const { conflicts, after } = explain(fixture("thick-chrome-silicon"));
    expect(said(conflicts[0])).toMatch(/A401 ends at 9.5 mm: FDSiCr would do/);
    expect(after(conflicts[0]).best.values.wireDiameter).toBeGreaterThan(9.5e-3);
  });

  test("a grade and a series that are not made thin enough", () => {
    const { conflicts, after } = explain(fixture("thin-stainless"));
    expect(said(conflicts[0])).toMatch(/A313 begins at 0.3 mm, and the din-2076 series begins at 0.3 mm/);
    const { material, values } = after(conflicts[0]).best;
    expect(values.wireDiameter).toBeLessThan(0.3e-3);
    expect(findMaterial(material)).toMatchObject({ family: "stainless", standing: "confirmed" });
  });

  test("a series alone", () => {
    const { conflicts } = explain(fixture("thin-stainless").replace("stainless steel", "DH"));
    expect(said(conflicts[0])).toMatch(/^The wire must be thinner, but the din-2076 series begins at 0.3 mm/);
    expect(conflicts[0].change).toEqual({ wires: "en-10270" });
  });

  test("even where nothing but a smaller load helps", () => {
    const { conflicts } = explain("material: DH\nforces: [100 kN, 200 kN]\nstroke: 60");
    expect(sectionsOf(conflicts).map((section) => section.conflicts.map((conflict) => said(conflict)))).toEqual([
      [expect.stringMatching(/DH ends at 20 mm, and the din-2076 series ends at 17 mm/)],
      [expect.stringMatching(/the greatest that would fit/)],
    ]);
  });
});

describe("advice stays where the formulas hold", () => {
  test("for a valve spring that has too little room", () => {
    const { remedies, on, after } = explain(fixture("absurd-advice"));
    expect(said(on("workingForce"), "us")).toMatch(/250 lbf is too large: the greatest that would fit is [\d.]+ lbf/);
    for (const remedy of remedies) {
      const { activeCoils, springIndex, outerDiameter, fatigueSafety } = after(remedy).best.values;
      expect(activeCoils).toBeGreaterThan(2 - 1e-6);
      expect(springIndex).toSatisfy((index) => index > 4 - 1e-6 && index < 20 + 1e-6);
      expect(fatigueSafety).toBeGreaterThan(1.3 - 1e-6);
      expect(outerDiameter / 0.0254).toBeLessThan(1.25 + 1e-6);
    }
  });

  // Each of these limits would give a spring if it went beyond the bound.
  test.each([
    ["fatigueSafety", "{min: 1.5}", "{min: 0.01}", "outerDiameter: {max: 17}"],
    ["springIndex", "{min: 5}", "{min: 1.5}", "outerDiameter: {max: 20}"],
    ["activeCoils", "{min: 4}", "{min: 0.1}", "solidLength: {max: 22}"],
  ])("where the user's limit on %s has replaced the rule's", (quantity, asked, unsound, other) => {
    const withLimit = (bounds) => `${valve}limits: {${other}, ${quantity}: ${bounds}}`;
    expect(designOf(withLimit(unsound), false).ok).toBe(true);
    const { remedies } = explain(withLimit(asked));
    expect(remedies).not.toEqual([]);
    expect(remedies.filter((remedy) => remedy.quantity === quantity && !remedy.together)).toEqual([]);
  });

  test("and under the stress that the rule set allows", () => {
    const need = (most) =>
      `material: DH\nforces: [272, 680]\nstroke: 10.16\nlimits: {outerDiameter: {max: 12}, solidStress: {max: ${most}}}`;
    expect(designOf(need(1900), false).ok).toBe(true);
    expect(explain(need(700)).on("solidStress").suggested).toBeUndefined();
  });
});

test("an existing limit on the objective gets the best figure that can be reached", () => {
  const { on, after } = explain(fixture("greatest-fatigue"));
  expect(said(on("fatigueSafety"))).toMatch(/the best that can be reached is 1.075/);
  expect(after(on("fatigueSafety")).best.values.fatigueSafety).toBeCloseTo(1.075, 3);
});

test("a better material that suits the loads comes before a lower safety factor", () => {
  const { remedies } = explain(`${valve}limits: {outerDiameter: {max: 20}, fatigueSafety: {min: 1.3}}`);
  const order = remedies.map(({ quantity }) => quantity);
  expect(order).toEqual(["outerDiameter", "tensileStrength", "fatigueSafety", "workingForce"]);
  expect(findMaterial(remedies[1].change.material)).toMatchObject({ standing: "confirmed", duty: "dynamic" });
});

test("no larger load fits than the one that is given, and --json has it in metric units", () => {
  const text = fixture("thick-chrome-silicon").replace("[0, 4300 N]", "[430 N, 4300 N]");
  const { requirement } = readRequirement(text);
  const { conflicts } = noDesignJson(design(requirement));
  const { suggested, change } = conflicts.find(({ quantity }) => quantity === "workingForce");
  expect(change).toEqual({ forces: [expect.closeTo(suggested / 10, 3), suggested] });
  const fits = (force) => design({ ...requirement, forces: [force / 10, force] }, { explain: false }).ok;
  expect(fits(suggested)).toBe(true);
  for (let force = suggested * 1.005; force < 4300; force *= 1.01) expect(fits(force)).toBe(false);

  const short = noDesignJson(designOf("units: us\nmaterial: DH\nforces: [40, 90]\nlengths: [0.6, 0.1]", true));
  const [installed, working] = short.conflicts.find(({ quantity }) => quantity === "workingLength").change.lengths;
  expect(installed - working).toBeCloseTo(12.7, 9);
});

test.each([
  ["leastBore", `${valve}bore: 20`],
  ["outerDiameter", `${valve}production: true\nlimits: {outerDiameter: {max: 20}}`],
  ["naturalFrequency", `${valve}wires: [4.5, 5]\nlimits: {naturalFrequency: {min: 900}}`],
  ["workingForce", fixture("volute")],
])("the remedies of a conflict on %s give designs", (quantity, text) => {
  const { remedies, on, after } = explain(text);
  expect(remedies).toContain(on(quantity));
  for (const remedy of remedies) expect(after(remedy).ok).toBe(true);
});

const between = (min, max) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1000 }))
    .map((step) => Number((min * (max / min) ** (step / 1000)).toPrecision(3)));

const loadsByType = {
  compression: (force, size) => `forces: [${0.3 * force} N, ${force} N]\nlengths: [${4 * size} mm, ${3 * size} mm]`,
  extension: (force, size) => `forces: [${0.3 * force} N, ${force} N]\nlengths: [${6 * size} mm, ${7 * size} mm]`,
  torsion: (force, size) => `torques: [${0.3 * force * size} N·mm, ${force * size} N·mm]\nangularStroke: 60 deg`,
};

test.each(Object.keys(loadsByType))("every remedy gives a design: %s", (type) => {
  const files = fc
    .record({
      force: between(0.3, 5000),
      size: between(2, 30),
      room: between(0.3, 2),
      units: fc.constantFrom("metric", "us"),
      material: fc.constantFrom("DH", "A228", "A313", "A401"),
      more: fc.constantFrom("", "rules: shigley", "coilStep: 0.5", "operatingFrequency: 30 Hz"),
    })
    .map(
      ({ force, size, room, units, material, more }) =>
        `type: ${type}\nunits: ${units}\nmaterial: ${material}\n${loadsByType[type](force, size)}\n${more}\n` +
        `limits: {outerDiameter: {max: ${(room * Math.sqrt(force)).toFixed(2)} mm}}`,
    );
  let tried = 0;
  fc.assert(
    fc.property(files, (text) => {
      const { conflicts, remedies, after } = explain(text);
      expect(remedies.length > 0).toBe(conflicts.length > 0);
      for (const remedy of remedies) expect(after(remedy).ok, said(remedy)).toBe(true);
      tried += remedies.length;
    }),
    { numRuns: 12 * Number(process.env.THOROUGH ?? 1), seed: 11, endOnFailure: true },
  );
  expect(tried).toBeGreaterThan(8);
});
