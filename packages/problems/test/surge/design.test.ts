import { expect, it } from "vitest";
import { check, design } from "../../src";

const motion = { shape: "polynomial-345", duration: (140 * Math.PI) / 180, mass: 0.05 };
const fatigue = { method: "en-goodman", shotPeened: true };
const settings = { material: "DH", forces: [280, 620], fatigue, operatingFrequency: 40, motion };
const need = { ...settings, stroke: 0.009, wires: [0.004] };
const quick = { vibration: false, tolerances: false };

/** The shortest spring with this many coils on the wire that has the rate and the rule set's reserve. */
function springWith(activeCoils) {
  const limits = { activeCoils: { min: activeCoils, max: activeCoils } };
  const found = design({ ...need, motion: undefined, operatingFrequency: undefined, limits }, { explain: false });
  return found.ok ? [{ ...found.best.spring, limits: undefined, operatingFrequency: 40, motion }] : [];
}

it("finds the spring that a trial of every count of coils does, and shows progress", () => {
  const steps = [];
  const { best } = design({ ...need, coilStep: 0.25 }, { onProgress: (...step) => steps.push(step) });
  const counts = Array.from({ length: 60 }, (_, step) => 3 + step / 4);
  const springs = counts.flatMap(springWith);
  const lightest = springs.find((spring) => check(spring, quick).ok);
  expect(lightest).not.toBe(springs[0]);
  expect(best.values.activeCoils).toBeCloseTo(lightest.activeCoils, 6);
  expect(steps).toEqual([[1, 1]]);

  const free = design(need).best;
  expect(free.values.mass).toBeLessThanOrEqual(best.values.mass);
  expect(free.checks.find(({ quantity }) => quantity === "fatigueSafety").binding).toBe(true);
});

it("makes a spring longer to keep its coils apart", () => {
  const { best } = design({ ...need, fatigue: undefined, wires: [0.0035], limits: { leastGap: { min: 0.0008 } } });
  expect(best.values.leastGap).toBeGreaterThanOrEqual(0.0008);
  expect(best.values.leastGap).toBeLessThan(0.00081);
});

it("takes a quantity of the cam as the objective", () => {
  const lightest = design(need).best.values;
  // The thick wire is tried first. Its strong resonances must not rule out the thin one.
  const { best } = design({ ...need, wires: [0.004, 0.01], coilStep: 1, minimize: "dynamicStress" });
  expect(best.values.dynamicStress).toBeLessThan(lightest.dynamicStress);
});

it("keeps every spring of a batch on the cam", () => {
  const limits = { contactForce: { min: 175 } };
  const { best } = design({ ...need, fatigue: undefined, wires: [0.0035], production: true, limits });
  expect(best.checks.find(({ quantity }) => quantity === "contactForce").worst).toBeGreaterThanOrEqual(175);
});

it.each([
  { type: "conical", stroke: 0.009 },
  { type: "variable", rates: [32_000, 42_000], transition: 400 },
])("designs a $type spring that survives", (shape) => {
  const { best } = design({ ...settings, ...shape, wires: [0.004] });
  const slow = check({ ...best.spring, motion: undefined }, quick).values;
  expect(best.ok).toBe(true);
  expect(best.values.fatigueSafety).toBeLessThan(slow.fatigueSafety);
});

it("names a speed at which a spring exists", () => {
  const fast = { ...need, wires: [0.0038], operatingFrequency: 70, coilStep: 2 };
  const { change } = design(fast).conflicts.find((conflict) => conflict.change?.operatingFrequency);
  expect(change.operatingFrequency).toBeLessThan(70);
  expect(design({ ...fast, ...change }).ok).toBe(true);
});
