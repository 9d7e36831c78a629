import { describe, expect, it } from "vitest";
import { check } from "../../src";

const wire = { material: "DH", wireDiameter: 0.002, meanDiameter: 0.02 };
const compression = { ...wire, freeLength: 0.08 };
const extension = { ...wire, type: "extension", initialTension: 10 };
const torsion = { ...wire, type: "torsion" };
const volute = {
  type: "volute",
  material: { youngsModulus: 206e9, shearModulus: 79.3e9, density: 7850, tensileStrength: 1.4e9 },
  bladeThickness: 0.004,
  bladeWidth: 0.0625,
  innerRadius: 0.02,
  activeCoils: 5,
  freeLength: 0.1,
};

describe("a rate that is given in place of the coils", () => {
  // With G = 81.5 GPa and E = 206 GPa, 10 coils have Gd⁴/(8D³n) = 2037.5 N/m and Ed⁴/(64Dn) = 0.2575 N·m/rad.
  it.each([
    ["compression", compression, { rate: 2037.5 }],
    ["extension", extension, { rate: 2037.5 }],
    ["torsion", torsion, { angularRate: 0.2575 }],
  ])("is the rate at 20 °C, for a hot %s spring too", (_type, spring, rate) => {
    expect(check({ ...spring, ...rate, temperature: 80 }, { vibration: false }).values.activeCoils).toBeCloseTo(10, 9);
  });
});

describe("a listed maximum load", () => {
  // The free length is 0.022 m of body and two loops of 0.8 × 0.018 m.
  it.each([
    ["minLength", { ...compression, activeCoils: 10, lengths: [0.075, 0.07], listedMaxForce: 50 }, 0.08 - 50 / 2037.5],
    ["maxLength", { ...extension, bodyCoils: 10, listedMaxForce: 50 }, 0.0508 + 40 / 2037.5],
    ["maxAngle", { ...torsion, bodyCoils: 10, workingAngle: 1, listedMaxTorque: 0.515 }, 2],
  ])("gives the %s at that load", (quantity, spring, expected) => {
    expect(check(spring, { vibration: false }).values[quantity]).toBeCloseTo(expected, 9);
  });

  it("gives a volute spring the length on its curve, which is not straight", () => {
    const { firstContactForce, rate } = check(volute).values;
    const listedMaxForce = 0.9 * firstContactForce;
    expect(check({ ...volute, listedMaxForce }).values.minLength).toBeCloseTo(0.1 - listedMaxForce / rate, 9);
  });
});
