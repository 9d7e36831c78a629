import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { dynamicStiffness, harmonicResponse, naturalFrequencies, staticRate } from "../src";
import { eigenpairs, supported } from "./dense";
import reference from "./fixtures/response.json";
import {
  error,
  fromFixture,
  handbookRate,
  handbookSurge,
  loadedSprings,
  steel,
  unbuckled,
  worstError,
} from "./springs";

const common = steel(2, 13.5, 5, 6.4);
const at = (helix, frequency: number, options) =>
  unbuckled(harmonicResponse(helix, { ...options, frequencies: [frequency] })).points[0];
const apart = (a, b) =>
  Math.hypot(a.amplitude / b.amplitude - Math.cos(a.phase - b.phase), Math.sin(a.phase - b.phase));

/** Solves (K − ω²M + iωC) x = f as one real system of twice the size. C damps every mode alike. */
function directSolver(options, damping: number) {
  const { rod, stiffness, mass } = supported(common, options);
  const { values, vectors } = eigenpairs(stiffness, mass);
  const inertia = mass.mmul(vectors());
  const viscous = inertia
    .mmul(Matrix.diag(values.map((value) => 2 * damping * Math.sqrt(value))))
    .mmul(inertia.transpose());
  const size = mass.rows;
  return (frequency: number, from: number, to: number) => {
    const omega = frequency / rod.unit.hertz;
    const real = Matrix.sub(stiffness, Matrix.mul(mass, omega ** 2));
    const system = new Matrix(2 * size, 2 * size).setSubMatrix(real, 0, 0).setSubMatrix(real, size, size);
    system.setSubMatrix(Matrix.mul(viscous, -omega), 0, size).setSubMatrix(Matrix.mul(viscous, omega), size, 0);
    const x = solve(system, new Matrix(2 * size, 1).set(from, 0, rod.unit.length / rod.unit.force));
    return {
      amplitude: Math.hypot(x.get(to, 0), x.get(size + to, 0)),
      phase: Math.atan2(x.get(size + to, 0), x.get(to, 0)),
    };
  };
}

describe("harmonic response", () => {
  it("matches an independent solution, all at once or a frequency at a time", () => {
    const [{ spring, amplitudes, frequencies, ...options }] = reference.cases;
    const together = unbuckled(harmonicResponse(fromFixture(spring), { ...options, frequencies })).points;
    const singly = frequencies.map((frequency) => at(fromFixture(spring), frequency, options));
    for (const points of [together, singly]) {
      const millimetres = points.map(({ amplitude }) => amplitude * 1000);
      expect(worstError(millimetres, amplitudes)).toBeLessThan(5e-3);
    }
  });

  it("matches a direct complex solve, at the driven point and elsewhere", () => {
    const options = { supports: "clamped-free", elements: 15, deflection: 0.001, damping: 0.03 };
    const direct = directSolver(options, options.damping);
    // The node after two whole turns, where the radial direction is x.
    const output = { position: 6 / 15, direction: "x" };
    for (const frequency of [0, 90, 165, 385, 600, 1500]) {
      expect(apart(at(common, frequency, options), direct(frequency, 86, 86))).toBeLessThan(1e-3);
      expect(apart(at(common, frequency, { ...options, output }), direct(frequency, 86, 30))).toBeLessThan(1e-3);
    }
  });

  it("is within 0.5% of a much finer mesh with many more modes", () => {
    fc.assert(
      fc.property(loadedSprings([4, 20], [2, 60], [2, 25]), fc.nat(100), ({ helix, options }, percent) => {
        fc.pre(staticRate(helix, options) !== null);
        const frequency = (handbookSurge(helix) * percent) / 40;
        const fine = at(helix, frequency, { ...options, elements: 400, count: 30 });
        expect(error(at(helix, frequency, options).amplitude, fine.amplitude)).toBeLessThan(5e-3);
      }),
      { numRuns: 25 },
    );
  });

  it("is reciprocal between any two degrees of freedom, and exact between nodes when static", () => {
    const a = { position: 0.41, direction: "y" };
    const b = { position: 0.47, direction: "rz" };
    expect(apart(at(common, 500, { input: a, output: b }), at(common, 500, { input: b, output: a }))).toBeLessThan(
      1e-4,
    );
    for (const [input, output] of [
      [a, a],
      [a, b],
      [b, a],
    ]) {
      const [between, onNodes] = [4, 100].map((elements) => at(common, 0, { input, output, elements }));
      expect(apart(between, onNodes)).toBeLessThan(1e-8);
    }
  });

  it("turns the tip of a shallow cantilever by ML/EI under a moment about the axis", () => {
    const shallow = steel(0.5, 20, 10, 0.6);
    const turn = at(shallow, 0, { supports: "clamped-free", input: { direction: "rz" }, force: 1e-3 }).amplitude;
    expect(error(turn, (1e-3 * Math.PI * 0.2) / ((206e9 * Math.PI * 0.0005 ** 4) / 64))).toBeLessThan(1e-3);
  });

  it("drives one plate of a clamped spring: F/k when slow, lagging a quarter cycle at resonance", () => {
    const slow = at(common, 0, { force: 50 });
    expect(error(slow.amplitude, 50 / staticRate(common))).toBeLessThan(1e-9);
    expect(slow.phase).toBe(0);
    const [first] = naturalFrequencies(common, { supports: "clamped-sliding" });
    expect(at(common, first, {}).phase).toBeCloseTo(-Math.PI / 2, 1);
  });

  it("gives the frequencies and a response from one analysis", () => {
    const options = { supports: "clamped-free", count: 3 };
    const { resonances } = unbuckled(harmonicResponse(common, { ...options, frequencies: [25] }));
    expect(resonances).toHaveLength(3);
    expect(worstError(resonances, naturalFrequencies(common, options))).toBeLessThan(1e-9);
  });

  it.each([0.05, 0.001])("sweeps through the top of every peak at a damping of %f", (damping) => {
    const options = { supports: "clamped-free", damping, range: [100, 900] };
    const sweep = unbuckled(harmonicResponse(common, options)).points;
    expect([sweep[0].frequency, sweep.at(-1).frequency]).toEqual([100, 900]);
    expect(sweep.every(({ frequency }, i) => i === 0 || frequency > sweep[i - 1].frequency)).toBe(true);
    const frequencies = Array.from({ length: 40_001 }, (_, i) => 100 + i / 50);
    const dense = unbuckled(harmonicResponse(common, { ...options, frequencies })).points;
    for (const [from, to] of [
      [100, 250],
      [300, 420],
      [700, 900],
    ]) {
      const top = (points) =>
        Math.max(
          ...points.filter(({ frequency }) => frequency > from && frequency < to).map((point) => point.amplitude),
        );
      expect(error(top(sweep), top(dense))).toBeLessThan(0.01);
    }
  });

  it.each([0.5, 5, 500])("sweeps past the third surge by default, with %f turns", (turns) => {
    const helix = steel(1, 10, turns, 3);
    const { points } = unbuckled(harmonicResponse(helix));
    expect(points[0].frequency).toBe(0);
    expect(points.at(-1).frequency).toBeGreaterThan(3 * handbookSurge(helix));
    expect(points.every(({ amplitude }) => amplitude > 0 && Number.isFinite(amplitude))).toBe(true);
  });
});

describe("dynamic stiffness", () => {
  const shallow = steel(0.5, 20, 40, 0.6);
  const surge = handbookSurge(shallow);

  it("follows the wave equation's k β cot β in a shallow helix", () => {
    const frequencies = [0.01, 0.3, 0.75, 1.3].map((ratio) => ratio * surge);
    for (const { frequency, amplitude, phase } of unbuckled(dynamicStiffness(shallow, { frequencies, damping: 0 }))
      .points) {
      const beta = (Math.PI * frequency) / surge;
      expect(error(amplitude * Math.cos(phase), (handbookRate(shallow) * beta) / Math.tan(beta))).toBeLessThan(0.01);
    }
  });

  it("peaks at the surge frequency", () => {
    const { points } = unbuckled(dynamicStiffness(shallow, { damping: 0.002, range: [0, 1.1 * surge] }));
    const peak = points.reduce((a, b) => (b.amplitude > a.amplitude ? b : a));
    expect(error(peak.frequency, surge)).toBeLessThan(3e-3);
    expect(peak.phase).toBeCloseTo(Math.PI / 2, 0);
  });
});
