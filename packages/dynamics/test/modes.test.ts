import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lowestFrequency, modes, naturalFrequencies, supportKinds } from "../src";
import { denseFrequencies } from "./dense";
import reference from "./fixtures/modes.json";
import {
  error,
  fromFixture,
  handbookRate,
  handbookSurge,
  loadedSprings,
  steel,
  unbuckled,
  wireMass,
  worstError,
} from "./springs";

const common = steel(1, 10, 7.6, 4.73687);

describe("natural frequencies", () => {
  it.each(reference.cases)("match an independent solution: $spring.activeCoils turns, $deflection mm", (known) => {
    const options = { supports: known.supports, deflection: known.deflection / 1000 };
    const found = naturalFrequencies(fromFixture(known.spring), options);
    expect(found).toHaveLength(6);
    expect(worstError(found, known.frequencies)).toBeLessThan(5e-4);
  });

  it("match a much finer mesh for index 4 to 20 and 2 to 60 turns", () => {
    const springs = loadedSprings([4, 20], [2, 60], [2, 25]);
    fc.assert(
      fc.property(springs, fc.constantFrom(1, 3, 6, 15), ({ helix, options }, count) => {
        const found = modes(helix, { ...options, count, pointsPerTurn: 1 });
        fc.pre(!found.buckled);
        const elements = Math.max(5 * found.elements, Math.ceil(10 * helix.activeCoils));
        const fine = naturalFrequencies(helix, { ...options, count, elements });
        const frequencies = found.modes.map((mode) => mode.frequency);
        expect(worstError(frequencies, fine)).toBeLessThan(2e-4);
      }),
      { numRuns: 60 },
    );
  });

  it.each(supportKinds)("agree with a dense solve on all 60 lowest modes, %s", (supports) => {
    const options = { supports, elements: 20, endMass: 1e-3, deflection: 1e-3 };
    const found = naturalFrequencies(common, { ...options, count: 60 });
    expect(worstError(found, denseFrequencies(common, options))).toBeLessThan(1e-8);
  });

  it.each([1, 2, 3, 4])("miss neither of a close pair when asked for %i", (count) => {
    const slender = steel(1, 10, 150, 3);
    const dense = denseFrequencies(slender, { elements: 22 });
    expect(error(dense[0], dense[1])).toBeLessThan(1e-5);
    expect(worstError(naturalFrequencies(slender, { count, elements: 22 }), dense)).toBeLessThan(1e-9);
  });

  it("give every mode of a mesh that has no more", () => {
    const found = naturalFrequencies(common, { elements: 4, count: 18 });
    expect(found).toHaveLength(18);
    expect(worstError(found, denseFrequencies(common, { elements: 4 }))).toBeLessThan(1e-8);
  });

  it("reach the limits of 500 turns and 100 modes", () => {
    const long = steel(1, 10, 500, 3);
    const found = naturalFrequencies(long, { count: 100, supports: "clamped-free" });
    expect(found).toHaveLength(100);
    // As a cantilever, a spring bends with a stiffness of 2 sin α/(1/EI + 1/GJ).
    const height = 500 * long.pitch;
    const inertia = (Math.PI * long.wireDiameter ** 4) / 64;
    const sin = long.pitch / Math.hypot(long.pitch, Math.PI * long.meanDiameter);
    const bending = (2 * sin * inertia) / (1 / long.youngsModulus + 0.5 / long.shearModulus);
    const cantilever = (1.8751 ** 2 * Math.sqrt(bending / wireMass(long) / height ** 3)) / (2 * Math.PI);
    expect(error(found[0], cantilever)).toBeLessThan(2e-3);
  });

  const cantilever = { supports: "clamped-free", count: 3 };

  it("are smooth in the geometry on a fixed mesh", () => {
    const f = Array.from({ length: 60 }, (_, i) =>
      naturalFrequencies(steel(1, 10, 20 + i * 1e-6, 3), { ...cantilever, elements: 60 }),
    );
    for (let i = 1; i < 59; i++) {
      const interpolated = f[i - 1].map((before, k) => (before + f[i + 1][k]) / 2);
      expect(worstError(f[i], interpolated)).toBeLessThan(1e-10);
    }
  });

  it("jump little where the automatic mesh gains an element", () => {
    for (let turns = 5; turns <= 50; turns += 1.7) {
      const helix = steel(1, 10, turns, 3);
      const { elements } = unbuckled(modes(helix, cantilever));
      const finer = naturalFrequencies(helix, { ...cantilever, elements: elements + 1 });
      expect(worstError(naturalFrequencies(helix, cantilever), finer)).toBeLessThan(5e-5);
    }
  });

  it("come out for any spring that a search may try", () => {
    fc.assert(
      fc.property(loadedSprings([2, 30], [0.5, 500], [1, 30]), ({ helix, options }) => {
        const guided = lowestFrequency(helix, { ...options, guided: true });
        const lowest = lowestFrequency(helix, options);
        expect(guided).toBeGreaterThan(0);
        if (lowest !== null) expect(lowest / guided).toBeLessThan(1.001);
      }),
      { numRuns: 300 },
    );
  });
});

describe("kinds and shapes", () => {
  const shallow = steel(0.5, 20, 40, 0.6);

  it("finds the handbook surge, and 8/π² of the mass in it, in a shallow helix of many turns", () => {
    const surge = unbuckled(modes(shallow)).modes.find(({ kind }) => kind === "axial");
    expect(error(surge.frequency, handbookSurge(shallow))).toBeLessThan(2e-3);
    expect(error(surge.effectiveMass.axial, (8 / Math.PI ** 2) * wireMass(shallow))).toBeLessThan(0.01);
  });

  it("finds the winding mode at √(E/2G) times the surge", () => {
    const winding = unbuckled(modes(shallow)).modes.find(({ kind }) => kind === "torsional");
    expect(error(winding.frequency, handbookSurge(shallow) * Math.sqrt(1.3))).toBeLessThan(2e-3);
    expect(error(winding.effectiveMass.torsional, (8 / Math.PI ** 2) * wireMass(shallow) * 0.01 ** 2)).toBeLessThan(
      0.01,
    );
  });

  it("bounces a heavy plate as a mass on a spring, with a third of the spring's own", () => {
    const endMass = 30 * wireMass(shallow);
    const [bounce] = unbuckled(modes(shallow, { supports: "clamped-sliding", endMass })).modes;
    const expected = Math.sqrt(handbookRate(shallow) / (endMass + wireMass(shallow) / 3)) / (2 * Math.PI);
    expect(bounce.kind).toBe("axial");
    expect(error(bounce.frequency, expected)).toBeLessThan(1e-3);
    expect(error(bounce.effectiveMass.axial, endMass + (2 * wireMass(shallow)) / 3)).toBeLessThan(1e-3);
  });

  it("puts 61% of a slender cantilever's mass in each of its first two modes", () => {
    const slender = steel(1, 10, 100, 4);
    for (const mode of unbuckled(modes(slender, { supports: "clamped-free", count: 2 })).modes) {
      expect(mode.kind).toBe("lateral");
      expect(error(mode.effectiveMass.lateral, 0.6131 * wireMass(slender))).toBeLessThan(0.01);
    }
  });

  it("names the modes of a common spring, and of half a turn", () => {
    const kinds = (helix, count: number) => unbuckled(modes(helix, { count })).modes.map(({ kind }) => kind);
    expect(kinds(common, 4)).toEqual(["lateral", "lateral", "axial", "torsional"]);
    expect(kinds(steel(1, 10, 0.5, 2), 1)).not.toEqual(["lateral"]);
  });

  it("draws the loaded wire, with mass-orthonormal shapes that are still at the clamps", () => {
    const thin = steel(0.2, 10, 7.6, 4);
    const { centreLine, modes: found } = unbuckled(modes(thin, { deflection: 0.005, pointsPerTurn: 40 }));
    const points = centreLine.length / 3;
    expect(points).toBeGreaterThan(7.6 * 40);
    expect(centreLine.at(-1)).toBeCloseTo(7.6 * 0.004 - 0.005, 12);
    expect(Math.atan2(centreLine.at(-2), centreLine.at(-3))).toBeCloseTo(-0.8 * Math.PI, 9);
    for (const a of found) {
      expect([...a.shape.slice(0, 3), ...a.shape.slice(-3)].map(Math.abs)).toEqual([0, 0, 0, 0, 0, 0]);
      for (const b of found) {
        const overlap = a.shape.reduce((sum, value, i) => sum + value * b.shape[i], 0);
        expect((overlap * wireMass(thin)) / (points - 1)).toBeCloseTo(a === b ? 1 : 0, 2);
      }
    }
  });

  it("gives shapes in global axes: a slender spring sways in one direction all along", () => {
    const [{ shape }] = unbuckled(modes(steel(1, 10, 60, 4), { supports: "clamped-free", count: 1 })).modes;
    const direction = (point: number) => Math.atan2(shape[3 * point + 1], shape[3 * point]);
    const last = shape.length / 3 - 1;
    for (let point = last >> 1; point < last; point += 7) expect(direction(point)).toBeCloseTo(direction(last), 1);
  });
});
