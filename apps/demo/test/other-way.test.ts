import { fromSi } from "@springwright/formats";
import { quantities } from "@springwright/physics";
import { descriptions } from "@springwright/problems/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { choiceAs, inOtherWay } from "../src/form/other-way";
import { withoutBlanks } from "../src/state/fields";
import { solve } from "../src/work/jobs/solve";

const run = (mode, fields) => solve({ mode, fields: withoutBlanks(fields) }, () => {});
const noResult = () => "";
const presentIn = (values) => (quantity) =>
  typeof values[quantity] === "number"
    ? String(fromSi(values[quantity], quantities[quantity].dimension, "metric"))
    : "";

/** Chooses a key from its menu. "stroke range" is the range of that key. */
function choose(fields, name, present = noResult, kind = "requirement") {
  const [key, range] = name.split(" ");
  const described = descriptions[fields.type ?? "compression"].fields[kind];
  const field = described.find((own) => own.key === key);
  const group = described.filter(({ alternatives }) => alternatives === field.alternatives);
  return inOtherWay(fields, { field, isRange: Boolean(range) }, group, present);
}

describe("the travel of a requirement", () => {
  const need = { material: "DH", forces: ["10", "30 N"], stroke: "8", production: "true" };
  const found = presentIn({ installedLength: 0.02, workingLength: 0.0121, stroke: 0.0079, rate: 2530 });

  it("follows from what is typed, and not from the spring that was found", () => {
    expect(choose(need, "rate", found)).toEqual({
      fields: { material: "DH", forces: ["10", "30 N"], rate: "2.5", production: "true" },
      differs: false,
    });
    expect(choose(need, "lengths", found).fields.lengths).toEqual(["20", "12"]);
    expect(choose({ ...need, stroke: { min: "5", max: "" } }, "rate range").fields.rate).toEqual({ min: "", max: "4" });
  });

  it("keeps both loads as forces at lengths, and brings them back in order", () => {
    const { fields } = choose(need, "loads", found);
    expect(fields.loads).toEqual([
      { length: "20", force: "10" },
      { length: "12", force: "30 N" },
    ]);
    expect(fields).not.toHaveProperty("forces");
    expect(choose({ ...fields, loads: fields.loads.toReversed() }, "stroke").fields).toEqual(need);
  });

  it("needs no result for the angles of a torsion spring", () => {
    const torsion = { type: "torsion", torques: ["200", "800"], angularStroke: "60" };
    expect(choose(torsion, "angles").fields.angles).toEqual(["20", "80"]);
    expect(choose({ ...torsion, torques: ["0", "800"] }, "loads").fields.loads).toEqual([
      { angle: "60", torque: "800" },
    ]);
  });

  it.each([
    ["a cone", { ...need, type: "conical" }],
    ["an extension spring that starts below its initial tension", { ...need, type: "extension", forces: ["0", "30"] }],
  ])("takes the rate of %s from the result, since its load line is not straight", (_, fields) => {
    expect(choose(fields, "rate", found).fields.rate).toBe("2.53");
    expect(choose(fields, "rate").differs).toBe(true);
  });

  const { stroke: _, ...loaded } = need;
  const atLengths = { ...loaded, lengths: ["32", "20"] };
  const withRange = { material: "DH", loads: [{ length: "20", force: { min: "15", max: "18" } }] };
  it.each([
    [need, "stroke range", false],
    [need, "rate range", false],
    [atLengths, "loads", false],
    [{ type: "torsion", torques: ["200", "800"], angles: ["20", "80"] }, "angularStroke", false],
    [{ forces: ["", ""], stroke: "" }, "lengths", false],
    [need, "lengths", true],
    [atLengths, "stroke", true],
    [{ ...need, stroke: { min: "5", max: "9" } }, "stroke", true],
    [{ ...need, type: "conical" }, "rate", true],
    [withRange, "lengths", true],
  ])("says whether it still asks for the same: %j as %s", (fields, name, differs) => {
    expect(choose(fields, name, found).differs).toBe(differs);
  });

  it("comes back to the same stroke through any of the menu's entries", () => {
    const entries = fc.array(fc.constantFrom("rate", "stroke", "lengths", "loads"), { maxLength: 6 });
    const forces = fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 51, max: 900 }));
    const property = fc.property(entries, forces, fc.integer({ min: 1, max: 19 }), (names, pair, stroke) => {
      const typed = { forces: pair.map(String), stroke: String(stroke) };
      const last = [...names, "stroke"].reduce((fields, name) => choose(fields, name, found).fields, typed);
      expect(last.forces).toEqual(typed.forces);
      expect(Number(last.stroke)).toBeCloseTo(stroke, 9);
    });
    fc.assert(property, { seed: 20, numRuns: 200 });
  });
});

it("turns the transition of a dual-rate spring from a force into a deflection, and back", () => {
  const need = { type: "variable", rates: ["18", "28"], transition: "900" };
  const { fields } = choose(need, "transitionDeflection");
  expect(fields).toEqual({ type: "variable", rates: ["18", "28"], transitionDeflection: "50" });
  expect(choose(fields, "transition").fields).toEqual(need);
});

it.each([
  ["compression", { totalCoils: "10", freeLength: "50", lengths: ["45", "35"] }, "rate", "totalCoils"],
  ["extension", { bodyCoils: "21.25", initialTension: "8", forces: ["20", "60"] }, "rate", "bodyCoils"],
  ["torsion", { bodyCoils: "7.25", torques: ["100", "400"] }, "angularRate", "bodyCoils"],
])("keeps a hot %s spring when its coils are given by its rate", (type, own, rate, coils) => {
  const given = { type, material: "VDSiCr", wireDiameter: "2", outerDiameter: "18", temperature: "150", ...own };
  const { coldValues } = run("check", given).lead;
  const { fields } = choose(given, rate, presentIn(coldValues), "spring");
  expect(fields).not.toHaveProperty(coils);
  expect(run("check", fields).lead.values[coils]).toBeCloseTo(Number(given[coils]), 9);
});

it("keeps the sizes of a strip when a list becomes a range, and a range a list", () => {
  const field = descriptions.volute.fields.requirement.find(({ key }) => key === "bladeThickness");
  const as = (form, bladeThickness, present = noResult) => choiceAs(form, { bladeThickness }, field, present);
  expect(as("range", ["10", "1/8 in", "4"])).toEqual({ min: "1/8 in", max: "10" });
  expect(as("list", { min: "3", max: "5" })).toEqual(["3", "5"]);
  expect(as("fixed", ["3", "4"], presentIn({ bladeThickness: 0.004 }))).toBe("4");
  expect(as("fixed", ["3", "4"])).toBe("3");
  expect(as("list", { min: "3", max: "4.2", step: "0.5" })).toEqual(["3", "3.5", "4"]);
  expect(as("list", "", presentIn({ bladeThickness: 0.004 }))).toEqual([]);
});
