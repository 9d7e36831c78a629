import fc from "fast-check";
import { expect, it } from "vitest";
import { evaluateVolute, voluteCurve } from "../src";

const material = { youngsModulus: 206e9, shearModulus: 79.3e9, density: 7850, tensileStrength: 1.4e9 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

const springs = fc
  .record({
    h: between(0.001, 0.008),
    aspect: between(3, 25),
    ri: between(0.01, 0.08),
    spread: between(-13, 0.6),
    n: between(1, 8),
    travel: between(0.01, 0.1),
  })
  .map(({ h, aspect, ri, spread, n, travel }) => ({
    material,
    bladeThickness: h,
    bladeWidth: h * aspect,
    innerRadius: ri,
    outerRadius: ri * (1 + 10 ** spread),
    activeCoils: n,
    freeLength: h * aspect + travel,
  }));

/** The blade cut into short pieces, each a plain torsion spring that stops when it lies flat. */
function pieces(
  { bladeWidth: b, bladeThickness: h, innerRadius: ri, outerRadius: ro, activeCoils: n, freeLength },
  count,
) {
  const GJ = (material.shearModulus * b * h ** 3 * (1 - (0.63 * h) / b)) / 3;
  const slope = (freeLength - b) / (Math.PI * n * (ro + ri));
  const angle = (2 * Math.PI * n) / count;
  return Array.from({ length: count }, (_, i) => {
    const r = ro + ((ri - ro) * (i + 0.5)) / count;
    return {
      r,
      compliance: (r ** 3 * angle) / GJ,
      travel: slope * r * angle,
      mass: material.density * b * h * r * angle,
    };
  });
}
const sum = (items, term) => items.reduce((total, item) => total + term(item), 0);

it("agrees with numerical integration, down to nearly equal radii", () => {
  fc.assert(
    fc.property(springs, between(-0.9, 1.1), (spring, share) => {
      const values = evaluateVolute(spring);
      const { firstContactForce: first, solidForce: last } = values;
      const force = share < 0 ? first * (1 + share) : first + share * (last - first);
      const parts = pieces(spring, 4000);
      const moved = (part) => Math.min(force * part.compliance, part.travel);
      const curve = voluteCurve(spring);
      expect(curve.deflectionAt(force) / sum(parts, moved)).toBeCloseTo(1, 6);
      expect(curve.energyAt(force) / sum(parts, (part) => moved(part) ** 2 / part.compliance / 2)).toBeCloseTo(1, 6);
      expect(values.energy / sum(parts, (part) => part.travel ** 2 / part.compliance / 2)).toBeCloseTo(1, 6);
      expect(values.mass / sum(parts, (part) => part.mass)).toBeCloseTo(1, 9);
      expect(curve.forceAt(curve.deflectionAt(force)) / Math.min(force, last)).toBeCloseTo(1, 6);
      const { bladeWidth: b, bladeThickness: h } = spring;
      const stresses = parts.map(
        (part) => (3 * (moved(part) / part.compliance) * ((2 * part.r) / h + 1)) / (2 * b * h * (1 - (0.63 * h) / b)),
      );
      expect(curve.stressAt(force) / Math.max(...stresses)).toBeCloseTo(1, 2);
    }),
  );
});

it("has the natural frequency of a chain of masses and springs", () => {
  fc.assert(
    fc.property(springs, (spring) => {
      const parts = pieces(spring, 2000);
      // Holzer's method: below the lowest mode the far end moves with the near end, and above it against.
      const farEnd = (frequency) => {
        let [motion, force] = [0, 1];
        for (const { compliance, mass } of parts) {
          motion += (force * compliance) / 2;
          force -= (2 * Math.PI * frequency) ** 2 * mass * motion;
          motion += (force * compliance) / 2;
        }
        return Math.sign(motion);
      };
      const { naturalFrequency } = evaluateVolute(spring);
      expect([0.3, 0.6, 0.99999, 1.00001].map((ratio) => farEnd(ratio * naturalFrequency))).toEqual([1, 1, 1, -1]);
    }),
  );
});

it("becomes a cylindrical spring when the radii are equal", () => {
  const values = evaluateVolute({
    material,
    bladeWidth: 0.05,
    bladeThickness: 0.004,
    innerRadius: 0.05,
    outerRadius: 0.05,
    activeCoils: 4,
    freeLength: 0.1,
  });
  expect(values.naturalFrequency / (0.5 * Math.sqrt(values.rate / values.mass))).toBeCloseTo(1, 6);
  expect(values.energy / (0.5 * values.rate * 0.05 ** 2)).toBeCloseTo(1, 12);
  expect(values.stress).toBeNaN();
});

it("reproduces row 2 of Yazdani's (2020) table 1", () => {
  const values = evaluateVolute({
    material,
    bladeWidth: 0.0625,
    bladeThickness: 0.004,
    innerRadius: 0.049,
    activeCoils: 4,
    freeLength: 0.1,
  });
  expect(Math.abs(values.energy / 15.436 - 1)).toBeLessThan(0.0005);
  expect(Math.abs(values.mass / 2.81 - 1)).toBeLessThan(0.003);
  expect(Math.abs(values.solidStress / 176.3e6 - 1)).toBeLessThan(0.002);
});
