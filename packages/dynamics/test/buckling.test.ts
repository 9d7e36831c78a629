import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bucklingDeflection,
  dynamicStiffness,
  harmonicResponse,
  lowestFrequency,
  modes,
  naturalFrequencies,
  staticRate,
} from "../src";
import { error, handbookRate, handbookSurge, loadedSprings, steel, unbuckled } from "./springs";

function haringx({ activeCoils, pitch, meanDiameter, shearModulus, youngsModulus }, seating: number) {
  const [length, g] = [activeCoils * pitch, shearModulus / youngsModulus];
  const squatness = (Math.PI * meanDiameter) / (seating * length);
  return ((length * 0.5) / (1 - g)) * (1 - Math.sqrt(1 - ((1 - g) / (0.5 + g)) * squatness ** 2));
}

const slender = steel(1, 10, 30, 3.3);

describe("buckling", () => {
  it.each([
    ["clamped-clamped", 0.5],
    ["clamped-sliding", 0.5],
    ["clamped-free", 2],
  ])("comes within 1%% of Haringx on slender springs, %s", (supports, seating) => {
    for (const helix of [slender, steel(1, 10, 60.5, 2), steel(2, 16, 40, 5), steel(1, 10, 500, 3)]) {
      expect(error(bucklingDeflection(helix, { supports }), haringx(helix, seating))).toBeLessThan(0.01);
    }
  });

  it("does not happen to a squat or a guided spring", () => {
    expect(bucklingDeflection(steel(4, 24, 3, 8))).toBeNull();
    expect(bucklingDeflection(slender, { guided: true })).toBeNull();
  });

  it("is where the lowest frequency reaches zero", () => {
    const critical = bucklingDeflection(slender);
    const near = lowestFrequency(slender, { deflection: critical * (1 - 1e-6) });
    expect(near).toBeGreaterThan(0);
    expect(near / lowestFrequency(slender)).toBeLessThan(2e-3);
  });

  it("is reported by every analysis, on however coarse a mesh", () => {
    for (const options of [{ deflection: 0.02 }, { deflection: 0.069, elements: 4 }]) {
      const buckled = { buckled: true, bucklingDeflection: expect.closeTo(haringx(slender, 0.5), 3) };
      for (const analysis of [modes, harmonicResponse, dynamicStiffness]) {
        expect(analysis(slender, options)).toEqual(buckled);
      }
      for (const analysis of [naturalFrequencies, lowestFrequency, staticRate]) {
        expect(analysis(slender, options)).toBeNull();
      }
    }
  });

  it("is reported, not refused, where a response meets over 100 unstable modes", () => {
    expect(harmonicResponse(steel(1, 10, 500, 10), { deflection: 4, frequencies: [30] }).buckled).toBe(true);
  });

  it("still counts where the straight spring would be stable again", () => {
    const barely = steel(0.1, 10, 20, 2.65);
    expect(bucklingDeflection(barely)).toBeLessThan(0.043);
    expect(lowestFrequency(barely, { deflection: 0.0509 })).toBeNull();
  });

  it("divides the deflections with frequencies from those without", () => {
    fc.assert(
      fc.property(loadedSprings([3, 25], [2, 200], [3, 25]), ({ helix, options }) => {
        const critical = bucklingDeflection(helix, options) ?? Number.POSITIVE_INFINITY;
        expect(lowestFrequency(helix, options) === null).toBe(options.deflection > critical);
      }),
      { numRuns: 80 },
    );
  });
});

describe("a guided spring", () => {
  it("has the modes of an unguided one that are not lateral", () => {
    fc.assert(
      fc.property(loadedSprings([2, 30], [0.5, 60], [1, 30]), ({ helix, options }) => {
        const all = modes(helix, { ...options, count: 20, pointsPerTurn: 1 });
        fc.pre(!all.buckled);
        const first = all.modes.find(({ kind }) => kind !== "lateral");
        expect(error(lowestFrequency(helix, { ...options, guided: true }), first.frequency)).toBeLessThan(3e-4);
      }),
      { numRuns: 50 },
    );
  });

  it("gains no mode where a lateral frequency passes an axial one", () => {
    const helix = steel(4.5, 29, 25.7, 10.66);
    const unloaded = naturalFrequencies(helix, { guided: true, count: 4 });
    for (let millimetres = 2; millimetres <= 40; millimetres += 2) {
      const loaded = naturalFrequencies(helix, { guided: true, count: 4, deflection: millimetres / 1000 });
      for (const [mode, frequency] of loaded.entries()) expect(error(frequency, unloaded[mode])).toBeLessThan(0.05);
    }
  });

  it.each([30, 500])("surges and keeps its rate far beyond buckling, with %i turns", (turns) => {
    const helix = steel(1, 10, turns, 3);
    const options = { guided: true, deflection: 0.0015 * turns };
    const found = unbuckled(modes(helix, { ...options, count: 2 })).modes;
    expect(found.map(({ kind }) => kind)).toEqual(["axial", "torsional"]);
    expect(error(found[0].frequency, handbookSurge(helix))).toBeLessThan(0.02);
    const [{ amplitude }] = unbuckled(harmonicResponse(helix, { ...options, frequencies: [0] })).points;
    expect(error(1 / amplitude, handbookRate(helix))).toBeLessThan(0.02);
    expect(error(1 / amplitude, staticRate(helix, options))).toBeLessThan(1e-8);
  });
});
