import { expect, it } from "vitest";
import { allowableStress, findMaterial, isMadeIn, materials, resolveMaterial, wireSeries } from "../src";

const at = (grade, millimetres) => resolveMaterial(grade).at(millimetres / 1000);

it.each([
  ["SL", 1, 1720],
  ["SM", 10, 1240],
  ["DH", 0.05, 2800],
  ["SH", 10, 1410],
  ["FDC", 17, 1250],
  ["FDSiCr", Math.sqrt(2), 2050],
  ["VDSiCr", 3, 1910],
  ["A227", 1, 1783],
  ["A229", 1, 1855],
  ["A232", 1, 2005],
  ["A401", 2, 1831.6],
  ["A313", 2.5, 1633.2],
  ["A313", 4, 1434.1],
  ["A313", 10, 968.4],
  ["B159", 0.6, 1000],
  ["B159", 1, 913],
  ["carbon-C", 2, 1710],
  ["carbon-D", 1.1, 2250],
  ["65Mn", 1.5, 1750],
  ["65Mn", 1.7, 1700],
])("%s at %d mm has %d MPa", (grade, size, strength) => {
  expect(at(grade, size).tensileStrength / 1e6).toBeCloseTo(strength, 0);
});

it("keeps a size at the end of a modulus band in that band", () => {
  const moduli = [0.032, 0.033, 0.063, 0.125, 0.126].map((inches) => at("A228", inches * 25.4).shearModulus / 1e9);
  expect(moduli).toEqual([82.7, 81.7, 81.7, 81, 80]);
});

it.each([
  ["Music Wire", "A228"],
  ["music", "A228"],
  ["astm a228", "A228"],
  ["A228 music", "A228"],
  ["hard drawn", "A227"],
  ["302 stainless steel", "A313"],
  ["Phosphor-Bronze", "B159"],
  ["vdsicr", "VDSiCr"],
  ["chrome silicon", "A401"],
])("knows %s", (name, grade) => {
  expect(findMaterial(name)?.name).toBe(grade);
});

it("does not guess a grade", () => {
  for (const name of ["steel", "", "316 stainless", "constructor"]) expect(findMaterial(name)).toBeUndefined();
  expect(() => resolveMaterial("unobtainium")).toThrow(/material: "unobtainium".*SL, SM/);
});

it("knows where each grade is made, and stays plausible there", () => {
  expect([0.95, 1, 10, 10.5].map((size) => isMadeIn(resolveMaterial("SL"), size / 1000))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(isMadeIn(resolveMaterial("A227"), 0.5 * 0.0254)).toBe(true);
  for (const { at, diameters } of materials) {
    expect(at(diameters.max).tensileStrength).toBeGreaterThan(800e6);
    expect(at(diameters.min).tensileStrength).toBeGreaterThan(at(diameters.max).tensileStrength);
  }
});

it("gives allowable stresses by load class", () => {
  expect(allowableStress("65Mn", "II", 0.0015)).toBeCloseTo(700e6);
  expect(allowableStress("50CrVA", "III", 0.005)).toBe(750e6);
  expect(() => allowableStress("DH", "I", 0.001)).toThrow(/DH/);
});

it("lists stock wires in order", () => {
  expect(Object.values(wireSeries).map((sizes) => sizes.length)).toEqual([63, 42]);
  for (const sizes of Object.values(wireSeries)) expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
});
