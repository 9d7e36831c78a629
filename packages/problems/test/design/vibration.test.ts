import { resolveMaterial } from "@springwright/physics";
import fc from "fast-check";
import { expect, it } from "vitest";
import { check, design } from "../../src";
import { frequencyCeiling } from "../../src/design/search/every-wire";
import { scan } from "./oracle";
import { between, valve } from "./requirements";

/** Brute force: the closed forms by the oracle, then the beam model on each spring that passes them. */
const ringing = (need, wires) =>
  scan(need, wires, 250).map(({ wireDiameter, springIndex, activeCoils, freeLength }) => {
    const { stroke, ...conditions } = need;
    return check({ ...conditions, wireDiameter, meanDiameter: springIndex * wireDiameter, activeCoils, freeLength })
      .values;
  });

const need = { ...valve, operatingFrequency: 20 };
const wires = [0.0045, 0.00475, 0.005, 0.0053, 0.0056];

it("holds limits on the beam model's quantities, and makes them objectives", () => {
  const rivals = ringing(need, wires);
  for (const min of [250, 305, 315]) {
    const { best } = design({ ...need, wires, limits: { naturalFrequency: { min } } });
    expect(best.values.naturalFrequency).toBeGreaterThanOrEqual(min);
    expect(best.values.mass).toBeLessThanOrEqual(
      Math.min(...rivals.filter((rival) => rival.naturalFrequency >= min).map(({ mass }) => mass)),
    );
  }
  const highest = design({ ...need, wires, maximize: "naturalFrequency" }).best.values;
  expect(highest.naturalFrequency).toBeGreaterThanOrEqual(Math.max(...rivals.map((rival) => rival.naturalFrequency)));
  const stillest = design({ ...need, wires, minimize: "responseAmplitude" }).best.values;
  expect(stillest.responseAmplitude).toBeLessThanOrEqual(Math.min(...rivals.map((rival) => rival.responseAmplitude)));
});

it("finds the coil whose frequency is at its limit", () => {
  const { best } = design({ ...need, minimize: "outerDiameter", limits: { naturalFrequency: { min: 260 } } });
  expect(best.checks.find(({ quantity }) => quantity === "naturalFrequency")).toMatchObject({
    ok: true,
    binding: true,
  });
});

it("never finds a mode above the ceiling that the search screens with", () => {
  const shapes = fc.record({
    index: between(3, 25),
    coils: between(0.7, 40),
    slope: between(0.02, 0.4),
    load: between(0.01, 0.9),
    material: fc.constantFrom("DH", "B159", "A313"),
    seating: fc.constantFrom("guided", "fixed-fixed"),
  });
  fc.assert(
    fc.property(shapes, ({ index, coils, slope, load, material, seating }) => {
      const pitch = 0.001 * (1.2 + Math.PI * index * slope);
      const freeLength = 0.002 + coils * pitch;
      const length = freeLength - load * coils * (pitch - 0.001);
      const { values } = check({
        material: resolveMaterial(material).name,
        seating,
        wireDiameter: 0.001,
        meanDiameter: index / 1000,
        activeCoils: coils,
        freeLength,
        lengths: [length, length],
      });
      expect(values.naturalFrequency ?? 0).toBeLessThan(frequencyCeiling(values));
    }),
    { numRuns: 100 * Number(process.env.THOROUGH ?? 1) },
  );
});

const slender = {
  material: "DH",
  ends: "open",
  wireDiameter: 0.001,
  meanDiameter: 0.01,
  activeCoils: 20,
  freeLength: 0.071,
};

it("reports a buckled spring as buckled", () => {
  const assessment = check({ ...slender, lengths: [0.071, 0.045] });
  expect(assessment).toMatchObject({ ok: false, buckled: true, values: { naturalFrequency: null } });
});

it("gives a frequency down to solid for open ground ends, which close after the active coils", () => {
  const spring = { ...slender, ends: "open-ground", activeCoils: 4, freeLength: 0.015, lengths: [0.01, 0.005] };
  expect(check(spring).values.naturalFrequency).toBeGreaterThan(500);
});

it("leaves sideways modes out for a guided spring", () => {
  const { values, buckled } = check({ ...slender, seating: "guided", lengths: [0.071, 0.045] });
  expect(buckled).toBe(false);
  expect(values.naturalFrequency / values.surgeFrequency).toBeCloseTo(1, 1);
});

it("does not design a spring that buckles on the supports given", () => {
  const { best } = design({ material: "SM", forces: [200, 450], stroke: 0.01, dynamics: { supports: "clamped-free" } });
  expect(best).toMatchObject({ ok: true, buckled: false });
});

it("says why a spring of too many turns has no natural frequency", () => {
  const { values, warnings } = check({ ...slender, activeCoils: 600, freeLength: 2 });
  expect(values.naturalFrequency).toBeNull();
  expect(warnings.flat().join("")).toMatch(/500/);
});
