import { design } from "@springwright/problems";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  applySuggestion,
  convertFields,
  readFields,
  readFile,
  readRequirement,
  standardWords,
  writeFields,
} from "../src/index";

const need = { material: "DH", forces: ["272 N", "680"], stroke: "25.4" };
const designFrom = (fields) => design(readRequirement(writeFields(fields)).requirement, { alternatives: 0 });

describe("convertFields", () => {
  test("converts bare numbers, typed units and limits, and keeps the wires on offer", () => {
    const fields = { ...need, name: "12 mm", forces: ["2 lbf", "4 lbf"], limits: { freeLength: { max: "127" } } };
    expect(convertFields(fields, "us")).toEqual({
      ...fields,
      units: "us",
      forces: ["2", "4"],
      stroke: "1",
      limits: { freeLength: { max: "5" } },
      wires: "din-2076",
    });
    expect(convertFields({ ...need, units: "us" }, "metric").wires).toBe("us-standard");
  });

  test("reads commas as the file did, and leaves nonsense alone", () => {
    const fields = { ...need, units: "us", stroke: "abc", operatingFrequency: "1,200" };
    expect(convertFields(fields, "metric")).toMatchObject({ stroke: "abc", operatingFrequency: "1200" });
  });

  test("keeps the spring, and gives back the digits typed", () => {
    const size = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => String(value / 100));
    fc.assert(
      fc.property(size(1, 4), size(20, 40), size(60, 200), (wireDiameter, outerDiameter, freeLength) => {
        const fields = { units: "metric", material: "DH", wireDiameter, outerDiameter, freeLength, totalCoils: "8" };
        const inches = convertFields(fields, "us");
        expect(readFile(writeFields(inches)).spring.freeLength).toBeCloseTo(Number(freeLength) / 1000, 14);
        expect(convertFields(inches, "metric")).toEqual(fields);
      }),
    );
  });
});

test("standardWords respells known words only", () => {
  const fields = readFields("name: plain\nunits: inch\nmaterial: [music wire, cheese]\nends: plain\nfatigue: yes");
  expect(standardWords(fields)).toEqual({
    name: "plain",
    units: "us",
    material: ["A228", "cheese"],
    ends: "open",
    fatigue: "true",
  });
});

describe.each(["metric", "us"])("applySuggestion in %s units", (units) => {
  test.each([
    ["outerDiameter", { ...need, limits: { outerDiameter: { max: "12" } } }],
    ["wireDiameter", { ...need, wires: ["0.5"] }],
    ["workingLength", { material: "DH", forces: ["200", "400"], lengths: ["14", "4"] }],
  ])("resolves a conflict on %s", (quantity, metric) => {
    const fields = convertFields(metric, units);
    const conflict = designFrom(fields).conflicts.find((found) => found.quantity === quantity);
    expect(designFrom(applySuggestion(fields, conflict)).ok).toBe(true);
  });
});
