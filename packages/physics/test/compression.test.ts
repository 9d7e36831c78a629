import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compressionModel,
  endTypes,
  evaluateCompression,
  fatigueMethods,
  freeLengthFromPitch,
  haringxDeflection,
  meanDiameterForRate,
  stressFactors,
} from "../src";

const [mm, inch, MPa, lbf, psi] = [1e-3, 0.0254, 1e6, 4.4482216152605, 6894.757293168];
const coil = { material: "DH", wireDiameter: 2 * mm, meanDiameter: 20 * mm, activeCoils: 8, freeLength: 60 * mm };

describe("published worked examples", () => {
  it("Shigley 10-1", () => {
    const spring = {
      material: "music wire",
      rules: "shigley",
      ends: "closed",
      wireDiameter: 0.037 * inch,
      meanDiameter: 0.4 * inch,
      activeCoils: 10.5,
      freeLength: 2.06 * inch,
      forces: [0, lbf],
    };
    const values = evaluateCompression(spring);
    expect(values.tensileStrength / psi / 1000).toBeCloseTo(324, 0);
    expect(stressFactors.bergstrasser(values.springIndex)).toBeCloseTo(1.124, 3);
    // The book rounds the yield strength up to 146 kpsi before dividing.
    expect((146_000 * psi) / values.stress).toBeCloseTo(6.46, 2);
    expect((0.45 * values.tensileStrength) / psi / 1000).toBeCloseTo(146, 0);
    expect(values.rate / (lbf / inch)).toBeCloseTo(4.13, 2);
    expect(values.solidLength / inch).toBeCloseTo(0.4995, 6);
  });

  it("the EN method", () => {
    const spring = {
      material: "DM",
      wireDiameter: 5 * mm,
      meanDiameter: 34.6 * mm,
      activeCoils: 9.5,
      freeLength: 105.8 * mm,
      forces: [280, 620],
    };
    const values = evaluateCompression(spring);
    const { ruleSet } = compressionModel(spring, spring.wireDiameter);
    expect(values.rate / 1000).toBeCloseTo(16.181, 3);
    expect(values.totalCoils).toBe(11.5);
    expect(values.tensileStrength / MPa).toBeCloseTo(1460, -1);
    // 12.24 by the formula, which the source rounds up: it is a least value.
    expect(Math.ceil((10 * ruleSet.leastClearance({ ...spring, workingDeflection: 0, fatigue: true })) / mm)).toBe(123);
  });

  it("a Wahl stress in inches", () => {
    const material = { youngsModulus: 30e6 * psi, shearModulus: 11.5e6 * psi, density: 7850, tensileStrength: 1.5e9 };
    const values = evaluateCompression({
      material,
      stressFactor: "wahl",
      wireDiameter: 0.25 * inch,
      meanDiameter: 1.69 * inch,
      activeCoils: 13,
      freeLength: 8 * inch,
      forces: [0, 356 * lbf],
    });
    expect(values.rate / (lbf / inch)).toBeCloseTo(89.5, 1);
    expect(stressFactors.wahl(6.76)).toBeCloseTo(1.221, 3);
    expect(values.stress / psi).toBeCloseTo(119_700, -2);
  });

  it("buckling and surge", () => {
    const wire = { youngsModulus: 206e9, shearModulus: 81.5e9 };
    expect(haringxDeflection(wire, 20 * mm, 100 * mm, "pinned-pinned") / mm).toBeCloseTo(11.9, 1);
    expect(haringxDeflection(wire, 20 * mm, 100 * mm, "fixed-fixed")).toBe(Infinity);
    expect(haringxDeflection(wire, 20 * mm, 1, "guided")).toBe(Infinity);
    expect(evaluateCompression(coil).surgeFrequency).toBeCloseTo(226.6, 1);
  });
});

it.each([
  ["closed-ground", 10, 7, 20, 20],
  ["closed", 10, 6.75, 22, 23],
  ["open-ground", 9, 60 / 9, 18, 18],
  ["open", 8, 7.25, 18, 19],
])("%s ends", (ends, totalCoils, pitch, shigleySolid, enSolid) => {
  const values = evaluateCompression({ ...coil, ends });
  expect(values.totalCoils).toBe(totalCoils);
  expect(values.pitch / mm).toBeCloseTo(pitch, 10);
  expect(values.solidLength / mm).toBeCloseTo(enSolid, 10);
  expect(evaluateCompression({ ...coil, ends, rules: "shigley" }).solidLength / mm).toBeCloseTo(shigleySolid, 10);
  expect(freeLengthFromPitch(endTypes[ends], 2 * mm, 8, pitch * mm) / mm).toBeCloseTo(60, 10);
});

it("adds the wire tolerance to the solid length and not to the rate", () => {
  const values = evaluateCompression({ ...coil, wireTolerance: 0.05 * mm });
  expect(values.solidLength / mm).toBeCloseTo(20.5, 10);
  expect(values.rate).toBeCloseTo(2546.875, 6);
});

it("gives the growth at solid and the work over the stroke", () => {
  const values = evaluateCompression({ ...coil, forces: [25.46875, 76.40625] });
  expect(values.outerDiameterAtSolid / mm).toBeCloseTo(22 + (0.1 * (49 - 11.2 - 0.8)) / 20, 10);
  expect(values.energy).toBeCloseTo(0.5 * 2546.875 * (0.03 ** 2 - 0.01 ** 2), 10);
});

describe("fatigue", () => {
  it.each([
    [1e3, 0.45],
    [1e4, 0.45],
    [10 ** 4.5, 0.4],
    [1e6, 0.33],
    [1e7, 0.3],
    [1e9, 0.3],
  ])("pulsating at %d cycles", (cycles, share) => {
    expect(fatigueMethods.pulsating(2000, { cycles })(200, 500)).toBeCloseTo((share * 2000 + 150) / 500, 12);
  });

  it.each([
    [false, 241, 379],
    [true, 398, 534],
  ])("Goodman's line passes through Zimmerli's point (peened: %s)", (shotPeened, amplitude, mean) => {
    const safety = fatigueMethods["goodman-zimmerli"](1800 * MPa, { shotPeened });
    expect(safety((mean - amplitude) * MPa, (mean + amplitude) * MPa)).toBeCloseTo(1, 12);
    expect(safety(1206 * MPa, 1206 * MPa)).toBeCloseTo(1, 12);
  });

  it("claims no life for a wire weaker than Zimmerli's data", () => {
    expect(fatigueMethods["goodman-zimmerli"](500 * MPa, {})(10 * MPa, 100 * MPa)).toBe(0);
  });
});

it("a spring scaled up keeps its stresses under forces scaled by the area", () => {
  const material = { youngsModulus: 206e9, shearModulus: 80e9, density: 7850, tensileStrength: 2e9 };
  fc.assert(
    fc.property(
      fc.double({ min: 0.1, max: 10, noNaN: true }),
      fc.constantFrom(...Object.keys(stressFactors)),
      (scale, stressFactor) => {
        const at = (s) =>
          evaluateCompression({
            material,
            stressFactor,
            wireDiameter: 2 * mm * s,
            meanDiameter: 20 * mm * s,
            activeCoils: 8,
            freeLength: 0.06 * s,
            forces: [10 * s * s, 50 * s * s],
          });
        const [one, scaled] = [at(1), at(scale)];
        expect(scaled.stress / one.stress).toBeCloseTo(1, 10);
        expect(scaled.mass / one.mass / scale ** 3).toBeCloseTo(1, 10);
        expect((scaled.surgeFrequency * scale) / one.surgeFrequency).toBeCloseTo(1, 10);
        expect(meanDiameterForRate(80e9, 2 * mm * scale, 8, scaled.rate) / scale).toBeCloseTo(20 * mm, 12);
      },
    ),
  );
});

it.each([
  [{ meanDiameter: 1 * mm }, /meanDiameter: 0.001 is not above the wire diameter/],
  [{ freeLength: 10 * mm }, /freeLength: 0.01 is not above the solid length/],
  [{ activeCoils: Number.NaN }, /activeCoils: NaN/],
  [{ ends: "squared" }, /ends: "squared".*closed-ground/],
])("refuses %j", (change, message) => expect(() => evaluateCompression({ ...coil, ...change })).toThrow(message));
