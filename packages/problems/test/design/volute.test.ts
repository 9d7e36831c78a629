import { evaluateVolute } from "@springwright/physics";
import { expect, it } from "vitest";
import { check, design } from "../../src";

const material = { youngsModulus: 206e9, shearModulus: 79.3e9, density: 7850, tensileStrength: 1.4e9 };
const steps = (min, max, count) => Array.from({ length: count + 1 }, (_, i) => min + ((max - min) * i) / count);
const buffer = {
  type: "volute",
  material,
  bladeThickness: [0.003, 0.004],
  bladeWidth: { min: 0.04, max: 0.08, step: 0.01 },
  innerRadius: { min: 0.015, max: 0.04 },
  activeCoils: [3, 4, 5],
  freeLength: { min: 0.07, max: 0.16 },
  limits: { energy: { min: 120 } },
};

it("finds a spring at least as light as any on a grid", () => {
  let lightest = Infinity;
  for (const bladeThickness of buffer.bladeThickness)
    for (const bladeWidth of steps(0.04, 0.08, 4))
      for (const activeCoils of buffer.activeCoils)
        for (const innerRadius of steps(0.015, 0.04, 25))
          for (const freeLength of steps(0.081, 0.16, 25)) {
            const { energy, solidStress, mass } = evaluateVolute({
              material,
              bladeThickness,
              bladeWidth,
              activeCoils,
              innerRadius,
              freeLength,
            });
            if (energy >= 120 && solidStress <= 0.56 * 1.4e9) lightest = Math.min(lightest, mass);
          }
  const { best, alternatives } = design(buffer);
  expect(best.values.mass).toSatisfy((mass) => mass <= lightest && mass > 0.9 * lightest);
  expect(check(best.spring).ok).toBe(true);
  expect(alternatives).toHaveLength(1);
  expect(best.assumptions.flat().join("")).toMatch(/the one for round wire/);
});

it("suggests a limit that works", () => {
  const need = { ...buffer, bladeThickness: 0.003, activeCoils: 3, bladeWidth: 0.05, limits: { energy: { min: 900 } } };
  const [{ quantity, suggested }] = design(need).conflicts;
  expect(quantity).toBe("energy");
  expect(design({ ...need, limits: { energy: { min: suggested } } }).ok).toBe(true);
});

const spring = {
  type: "volute",
  material,
  bladeThickness: 0.004,
  bladeWidth: 0.0625,
  innerRadius: 0.049,
  activeCoils: 4,
  freeLength: 0.1,
};

it("gives the same loads from forces and from lengths", () => {
  const { installedLength, workingLength } = check({ ...spring, forces: [300, 900] }).values;
  expect(check({ ...spring, lengths: [installedLength, workingLength] }).values.workingForce).toBeCloseTo(900, 6);
});

it("fails a spring that is pressed past solid", () => {
  expect(check({ ...spring, forces: [0, 2000] }).ok).toBe(false);
  expect(check({ ...spring, lengths: [0.09, 0.06] }).ok).toBe(false);
});

it("refuses geometry that cannot be built", () => {
  expect(() => check({ ...spring, outerRadius: 0.055 })).toThrow(/outerRadius.*overlap/);
  expect(() => check({ ...spring, freeLength: 0.06 })).toThrow(/freeLength.*solid length/);
});

it("finds the best of all combinations when every dimension is stepped", () => {
  const [widths, radii, coils, lengths] = [
    steps(0.03, 0.08, 10),
    steps(0.015, 0.045, 30),
    steps(2, 6, 16),
    steps(0.085, 0.2, 23),
  ];
  const stepped = (values) => ({ min: values[0], max: values.at(-1), step: values[1] - values[0] });
  const all = widths
    .flatMap((bladeWidth) =>
      radii.flatMap((innerRadius) =>
        coils.flatMap((activeCoils) =>
          lengths.map((freeLength) =>
            evaluateVolute(
              { material, bladeThickness: 0.003, bladeWidth, innerRadius, activeCoils, freeLength },
              { frequency: false },
            ),
          ),
        ),
      ),
    )
    .filter(({ solidStress }) => solidStress <= 0.56 * 1.4e9);
  for (const min of [47, 83, 131, 166]) {
    const lightest = all.reduce((least, { energy, mass }) => (energy >= min ? Math.min(least, mass) : least), Infinity);
    const need = {
      type: "volute",
      material,
      bladeThickness: 0.003,
      bladeWidth: stepped(widths),
      innerRadius: stepped(radii),
      activeCoils: coils,
      freeLength: stepped(lengths),
    };
    expect(design({ ...need, limits: { energy: { min } } }).best.values.mass).toBeCloseTo(lightest, 9);
  }
});
