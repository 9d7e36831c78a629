import { describe, expect, it } from "vitest";
import { type ConicalRequirement, check, design, pareto, requirementFaults, type VariableRequirement } from "../../src";
import { bestOnGrid, conicalRequirements } from "./cones";

function bestOf(requirement, seed?) {
  const result = design(requirement, { alternatives: 0, seed, explain: false });
  if (!result.ok) throw new Error("No design.");
  expect(check(result.best.spring).ok).toBe(true);
  return result.best;
}
const expectNear = (actual, expected, share = 1e-9) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

describe("a conical design", () => {
  const loads = { type: "conical", material: "DH", forces: [20, 100] } as const;
  const flat: ConicalRequirement = { ...loads, stroke: 0.018, limits: { solidLength: { max: 0.005 } } };

  it.each(conicalRequirements(3, 1))("is the same for two seeds, and no worse than a grid %#", (requirement) => {
    const [first, second] = [1, 2].map((seed) => bestOf(requirement, seed).values[requirement.minimize as string]);
    expectNear(first, second, 1e-3);
    expect(bestOnGrid(requirement, 6)).toBeGreaterThanOrEqual(first * (1 - 1e-3));
  });

  it("is no heavier than the best cylinder, which the exact search finds", () => {
    const { type, ...cylinder } = { ...loads, stroke: 0.018 };
    expect(bestOf({ ...cylinder, type }).values.mass).toBeLessThanOrEqual(bestOf(cylinder).values.mass * (1 + 1e-5));
  });

  it("has the stroke asked for, in whole steps of coils", () => {
    const { values } = bestOf({ ...flat, coilStep: 0.25 });
    expectNear(values.stroke, 0.018);
    expect((values.totalCoils * 4) % 1).toBe(0);
  });

  it("has the first rate, or the two lengths, asked for", () => {
    expectNear(bestOf({ ...flat, stroke: undefined, rate: 3000 }).values.rate, 3000);
    const { values } = bestOf({ ...loads, lengths: [0.03, 0.012], ends: "closed" });
    expectNear(values.installedLength, 0.03);
    expectNear(values.workingLength, 0.012);
  });

  it("is offered for a cylinder that is too long when solid", () => {
    const { type, ...cylinder } = flat;
    const result = design(cylinder);
    expect(!result.ok && result.conflicts.filter(({ change }) => change?.type)).toMatchObject([
      { quantity: "solidLength", change: { type } },
    ]);
  });

  it("is offered for a cylinder that buckles because one end must be narrow", () => {
    const limits = { innerDiameter: { max: 0.005 } };
    const narrow = { material: "DH", forces: [5, 30], stroke: 0.02, wires: [0.001], limits };
    const result = design(narrow);
    expect(!result.ok && result.conflicts.filter(({ change }) => change?.type)).toMatchObject([
      { quantity: "bucklingSafety", change: { type: "conical" } },
    ]);
    expect(bestOf({ ...narrow, type: "conical" }).values.largeInnerDiameter).toBeGreaterThan(0.005);
  });
});

describe("a dual-rate design", () => {
  const shock: VariableRequirement = {
    type: "variable",
    material: "FDSiCr",
    forces: [300, 2200],
    rates: [18e3, 28e3],
    transition: 900,
    seating: "guided",
  };

  it.each([
    {},
    { ends: "open-ground" },
    { ends: "closed", coilStep: 0.5 },
    { transition: undefined, transitionDeflection: 0.05 },
  ])("has both rates and the transition, with %o", (change) => {
    const { values } = bestOf({ ...shock, ...change });
    expectNear(values.rate, 18e3);
    expectNear(values.workingRate, 28e3);
    expectNear(values.firstContactForce, 900);
    expectNear(values.stroke, 600 / 18e3 + 1300 / 28e3);
  });

  it("has a trade-off front", () => {
    const result = pareto({ ...shock, minimize: ["outerDiameter", "freeLength"] }, { points: 4 });
    expect(result.ok && result.front.length).toBeGreaterThan(2);
  });

  it("needs a second rate above the first", () => {
    expect(requirementFaults({ ...shock, rates: [28e3, 18e3] }).map(({ path }) => path)).toEqual([["rates"]]);
  });
});
