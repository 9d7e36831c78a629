import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, design, feasibleRegion, requirementFaults, selectFromStock } from "../../src";

const mm = 1e-3;
const wires = [0.4, 0.45, 0.5, 0.6, 0.8, 1].map((size) => size * mm);
const at = (length, force) => ({ length: length * mm, force });
const bestOf = (requirement) => {
  const result = design({ material: "DH", wires, ...requirement }, { alternatives: 0, explain: false });
  expect(result.ok).toBe(true);
  expect(check(result.best.spring, { vibration: false }).ok).toBe(true);
  return result.best;
};

/** From the dimensions alone, with G = 81.5 GPa. */
const forceAt = ({ wireDiameter: d, meanDiameter: D, activeCoils, freeLength }, length) =>
  ((81.5e9 * d ** 4) / (8 * D ** 3 * activeCoils)) * (freeLength - length * mm);

describe("design by loads", () => {
  test("at least 15 N at 10 mm is as slim as any fixed rate allows", () => {
    const goal = { minimize: "outerDiameter" };
    const { spring, values } = bestOf({ loads: [at(10, { min: 15 })], ...goal });
    expect(forceAt(spring, 10)).toBeGreaterThan(15 - 1e-6);
    expect(values.solidLength).toBeLessThan(10 * mm);
    for (const travel of [0.5, 1, 2, 4, 8]) {
      const fixed = { material: "DH", wires, forces: [0, 15], lengths: [(10 + travel) * mm, 10 * mm], ...goal };
      const other = design(fixed, { alternatives: 0, explain: false });
      if (other.ok) expect(values.outerDiameter).toBeLessThanOrEqual(other.best.values.outerDiameter * (1 + 1e-6));
    }
  });

  test.each([
    ["compression", [20, 12]],
    ["extension", [30, 40]],
  ])("two single forces are forces and lengths, in either order, for %s", (type, lengths) => {
    const byLoads = bestOf({ type, loads: [at(lengths[1], 14), at(lengths[0], 6)] });
    const plain = bestOf({ type, forces: [6, 14], lengths: lengths.map((length) => length * mm) });
    expect(byLoads.values.mass / plain.values.mass).toBeCloseTo(1, 6);
    expect(byLoads.values.installedForce).toBeCloseTo(6, 6);
  });

  test("ranges are met, and never give a heavier spring than a point within them", () => {
    const force = fc.integer({ min: 4, max: 9 });
    fc.assert(
      fc.property(force, force, (first, rise) => {
        const second = first + rise;
        const { spring, values } = bestOf({
          loads: [at(20, { min: first }), at(12, { min: second, max: second + 3 })],
        });
        expect(forceAt(spring, 20)).toBeGreaterThan(first - 1e-6);
        expect(Math.abs(forceAt(spring, 12) - second - 1.5)).toBeLessThan(1.5 + 1e-6);
        const point = bestOf({ forces: [first + 1, second + 1], lengths: [20 * mm, 12 * mm] });
        expect(values.mass).toBeLessThanOrEqual(point.values.mass * (1 + 1e-6));
      }),
      { numRuns: 3, seed: 1 },
    );
  });

  test("a range of length is a limit on the length at that force", () => {
    const { values } = bestOf({
      loads: [{ length: { max: 10 * mm }, force: 15 }],
      limits: { rate: { min: 2e3, max: 2e3 } },
    });
    const plain = bestOf({ forces: [0, 15], rate: 2e3, limits: { workingLength: { max: 10 * mm } } });
    expect(values.mass / plain.values.mass).toBeCloseTo(1, 6);
    expect(values.workingForce).toBeCloseTo(15, 6);
  });

  test("an objective that gains from more force gets the top of the range", () => {
    const { values } = bestOf({ loads: [at(10, { min: 10, max: 15 })], maximize: "workingForce" });
    expect(values.workingForce).toBeCloseTo(15, 6);
  });

  test.each([
    ["compression", at(10, { min: 15 })],
    ["extension", at(40, { min: 15 })],
    ["torsion", { angle: 1, torque: { min: 0.02 } }],
  ])("with production, the weakest %s spring of a batch gives the least load", (type, load) => {
    const { checks, values } = bestOf({
      type,
      loads: [load],
      production: {},
      ...(type === "torsion" && { legs: [0.01, 0.01] }),
    });
    const { worst } = checks.find(({ quantity }) => quantity === (load.force ? "workingForce" : "workingTorque"));
    expect(worst).toBeGreaterThanOrEqual((load.force ?? load.torque).min * (1 - 1e-9));
    expect(values.outerDiameter).toBeCloseTo(Number(values.outerDiameter.toPrecision(3)), 12);
  });

  test("a load that cannot fit is answered with changes that work", () => {
    const requirement = {
      material: "DH",
      wires,
      loads: [at(10, { min: 150 })],
      limits: { outerDiameter: { max: 4 * mm } },
    };
    const { conflicts } = design(requirement);
    const { change, suggested } = conflicts.find(({ quantity }) => quantity === "workingForce");
    expect(suggested).toBeLessThan(150);
    expect(design({ ...requirement, ...change }).ok).toBe(true);
  });

  test("has a feasible region", () => {
    const requirement = { material: "DH", wires, loads: [at(10, { min: 15 })] };
    expect(feasibleRegion(requirement, bestOf(requirement).spring).areas.length).toBeGreaterThan(0);
  });
});

test.each([
  [{ loads: [at(10, 5), at(20, 9)] }, ["loads", 0, "force"]],
  [{ loads: [at(10, 5), at(10, 9)] }, ["loads", 1, "length"]],
  [{ loads: [at(10, 0)] }, ["loads", 0, "force"]],
  [{ loads: [{ force: 5 }] }, ["loads", 0, "length"]],
  [{ loads: [] }, ["loads"]],
  [{ loads: [at(10, 5)], forces: [1, 2] }, ["forces"]],
  [{ loads: [at(10, 5)], rate: 100 }, ["rate"]],
  [{ type: "extension", loads: [at(30, 0), at(40, 9)] }, ["loads", 0, "force"]],
])("%j is refused", (keys, path) => {
  expect(requirementFaults({ material: "DH", ...keys }).map((fault) => fault.path)).toEqual([path]);
});

describe("loads, from stock", () => {
  // 81,500 / (8 × 512 × 6) = 3.316 N/mm, and solid at 8 mm.
  const spring = { material: "DH", wireDiameter: mm, meanDiameter: 8 * mm, activeCoils: 6 };
  const stock = Object.entries({
    loose: { freeLength: 11 * mm },
    weak: { freeLength: 16.2 * mm },
    good: { freeLength: 17 * mm },
    solid: { freeLength: 17 * mm, listedSolidLength: 12.5 * mm },
  }).map(([id, own]) => ({ id, spring: { ...spring, ...own } }));
  const chosen = (loads, options, more) =>
    selectFromStock({ material: "DH", loads, ...more }, stock, options).matches?.map(({ item }) => item.id);

  test("a range must be met exactly, and a single force within the tolerance", () => {
    expect(chosen([at(12, { min: 15 })])).toEqual(["good"]);
    expect(chosen([at(12, 15)], { tolerance: 0.08 })).toEqual(["weak"]);
    expect(chosen([at(16.5, { min: 1 }), at(12, { max: 20 })])).toEqual(["good"]);
  });

  test("a spring that is solid before the length never passes, whatever the limits", () => {
    const limits = { clearance: { min: 0 } };
    expect(chosen([at(12, { min: 15 })], {}, { limits })).toEqual(["good"]);
    expect(chosen([at(7.9, { min: 1 })], {}, { limits })).toBeUndefined();
  });
});
