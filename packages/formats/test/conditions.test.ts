import { check, design } from "@springwright/problems";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  assessmentJson,
  convertFields,
  formatMessage,
  formatQuantity,
  parseValue,
  readFields,
  readRequirement,
  readSpring,
  readStockList,
  springCentreLine,
  writeFields,
  writeFile,
} from "../src";

const coil = "material: DH\nwireDiameter: 2 mm\nmeanDiameter: 16 mm\nfreeLength: 50 mm\nactiveCoils: 8\n";

describe("a temperature", () => {
  it.each([
    ["100", "metric", 100],
    ["212", "us", 100],
    ["212 °F", "metric", 100],
    ["-40 degF", "metric", -40],
    ["0", "us", -160 / 9],
    ["0", "metric", 0],
    ["373.15 K", "us", 100],
    ["−20°C", "us", -20],
    ["80 ℃", "metric", 80],
  ])("%s in a %s file", (text, units, celsius) => {
    expect(parseValue(text, "temperature", units)).toBeCloseTo(celsius, 10);
    expect(readSpring(`${coil}units: ${units}\ntemperature: ${text}`).spring.temperature).toBeCloseTo(celsius, 10);
  });

  it("is saved, and converted there and back, as it was typed", () => {
    fc.assert(
      fc.property(fc.integer({ min: -3000, max: 9000 }), fc.constantFrom("metric", "us"), (tenths, units) => {
        const typed = String(Math.max(-2730, tenths) / 10);
        const text = `${coil}units: ${units}\ntemperature: ${typed}`;
        expect(readFields(writeFile(readSpring(text).spring, { units })).temperature).toBe(typed);
        const other = convertFields(readFields(text), units === "us" ? "metric" : "us");
        expect(readSpring(writeFields(other)).spring.temperature).toBeCloseTo(readSpring(text).spring.temperature, 9);
        expect(Number(convertFields(other, units).temperature)).toBeCloseTo(Number(typed), 9);
      }),
      { numRuns: 25 },
    );
  });

  it("may be the grade's limit itself, and is shown in the file's units", () => {
    expect(check(readSpring(`${coil}temperature: 248 °F`).spring).impossible).toBeUndefined();
    const over = check(readSpring(`${coil}temperature: 249 °F`).spring);
    expect(formatMessage(over.impossible.message, "us")).toMatch(/up to 248 °F only, and the temperature is 249 °F/);
    expect(assessmentJson(over).temperature).toBeCloseTo(120.556, 3);
  });

  it("is refused below absolute zero", () => {
    expect(() => readSpring(`${coil}temperature: -1 K`)).toThrow(/temperature: "-1 K" is outside/);
  });

  it.each([
    ["Temperature (°F)", "212"],
    ["Temperature (K)", "373.15"],
    ["temperature", "100"],
    ["Temperature (K)", "100 °C"],
  ])("is read from the column %s", (heading, cell) => {
    const [row] = readStockList(`material,d,D,n,L0,${heading},preset\nDH,2,16,8,50,${cell},yes\n`).rows();
    expect(row.spring.temperature).toBeCloseTo(100, 9);
    expect(row.spring.preset).toBe(true);
  });
});

describe("both counts of coils", () => {
  it("in a row, keep the ends' dead coils within half a turn, and give their own beyond it", () => {
    const rows = [
      ...readStockList("material,d,D,n,nt,L0\nDH,2,16,8,10.5,50\nDH,2,16,8,12,50\nDH,2,16,8,7,50\n").rows(),
    ];
    expect(rows.slice(0, 2).map(({ spring }) => check(spring).values.solidLength)).toEqual([0.02, 0.024]);
    expect(rows[0].warning).toMatch(/give deadCoils/);
    expect(rows[2].problems[0].message).toMatch(/less than the active coils/);
  });

  it("are wound as closed turns at both ends", () => {
    const { points, turns } = springCentreLine(readSpring(`${coil}totalCoils: 12`).spring, { segmentsPerTurn: 12 });
    const heightAt = (turn) => points[3 * turns.findIndex((at) => Math.abs(at - turn) < 1e-6) + 2];
    [0, 0.002, 0.004, 0.046, 0.048, 0.05].forEach((height, index) => {
      expect(heightAt([0, 1, 2, 10, 11, 12][index])).toBeCloseTo(height, 7);
    });
  });
});

it("reads any material and a cost for each grade, and saves both", () => {
  const text = "material: Any\nforces: [20, 60]\nstroke: 8\nminimize: cost\nrelativeCost: {1.4310: 0.1, music wire: 9}";
  const { requirement } = readRequirement(text);
  expect(requirement.relativeCost).toEqual({ "1.4310": 0.1, A228: 9 });
  expect(readRequirement(writeFile(requirement)).requirement).toEqual(requirement);
  expect(design({ ...requirement, wires: [0.0012, 0.0014] }).best.material).toBe("1.4310");
  expect(() => readSpring(coil.replace("DH", "any"))).toThrow(/is for a requirement/);
});

it("gives a life beyond each end of the table in words", () => {
  const texts = [Infinity, 1861893, 0, null].map((life) => formatQuantity("fatigueLife", life, "metric"));
  expect(texts).toEqual(["over 1e7", "1.86e6", "under 1e4", "–"]);
});
