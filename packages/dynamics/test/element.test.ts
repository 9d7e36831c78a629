import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { naturalFrequencies, staticRate } from "../src";
import { eigenpairs, unsupported } from "./dense";
import { error, handbookRate, steel, wireMass } from "./springs";

const helix = steel(2, 12, 2.3, 7);

describe("the helical element", () => {
  it("leaves an unsupported spring exactly six rigid-body modes", () => {
    const { stiffness, mass } = unsupported(helix, { elements: 9 });
    const { values } = eigenpairs(stiffness, mass);
    expect(values[6]).toBeGreaterThan(1e-3);
    for (const value of values.slice(0, 6)) expect(Math.abs(value) / values[6]).toBeLessThan(1e-8);
  });

  it.each([1, 4, 30])("carries the wire's whole mass on %i elements", (elements) => {
    const { rod, mass } = unsupported(helix, { elements });
    const lift = Matrix.columnVector(Array.from({ length: mass.rows }, (_, i) => (i % 6 === 2 ? 1 : 0)));
    expect(error(lift.dot(mass.mmul(lift)) * rod.unit.mass, wireMass(helix))).toBeLessThan(1e-10);
  });

  const order = (spring, elements: number) => {
    const [coarse, middle, fine] = [1, 2, 4].map(
      (times) => naturalFrequencies(spring, { count: 1, elements: times * elements })[0],
    );
    expect(coarse).toBeGreaterThan(middle);
    return Math.log2((coarse - middle) / (middle - fine));
  };

  it("converges from above, at fourth order in a thin wire", () => {
    expect(order(steel(0.1, 20, 3, 5), 18)).toBeCloseTo(4, 0);
  });

  it("converges at second order once shear is all that is left", () => {
    expect(order(steel(3, 12, 3, 5), 150)).toBeCloseTo(2, 1);
  });
});

describe("the static rate", () => {
  it("tends to the handbook rate for a shallow helix of many thin turns", () => {
    const shallow = steel(0.5, 20, 100, 0.6);
    expect(error(staticRate(shallow), handbookRate(shallow))).toBeLessThan(1e-3);
  });

  it("matches Castigliano's theorem for a force on the free tip of a steep, thick helix", () => {
    const { wireDiameter: d, meanDiameter, activeCoils, pitch, youngsModulus: E, shearModulus: G } = helix;
    const [R, rise] = [meanDiameter / 2, pitch / (2 * Math.PI)];
    const c = Math.hypot(R, rise);
    const [A, I] = [(Math.PI * d ** 2) / 4, (Math.PI * d ** 4) / 64];
    const step = (2 * Math.PI * activeCoils) / 20_000;
    let flexibility = 0;
    for (let i = 0.5; i < 20_000; i++) {
      const arm = R * (1 - Math.cos(i * step));
      const twist = (arm * R) / c;
      const bending = 2 * R * arm - twist ** 2;
      const direct = (rise / c) ** 2 / (E * A) + (R / c) ** 2 / (0.886 * G * A);
      flexibility += (twist ** 2 / (2 * G * I) + bending / (E * I) + direct) * c * step;
    }
    expect(error(staticRate(helix, { supports: "clamped-free" }), 1 / flexibility)).toBeLessThan(1e-7);
  });

  it("is the same on any mesh, under load too", () => {
    const [coarse, fine] = [4, 90].map((elements) => staticRate(helix, { elements, deflection: 0.008 }));
    expect(error(coarse, fine)).toBeLessThan(1e-9);
  });
});
