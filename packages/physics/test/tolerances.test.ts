import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { materials, resolveMaterial } from "../src";
import {
  coilDiameterBandEnds,
  coilDiameterTolerance,
  compressionTolerances,
  extensionLengthBandEnds,
  extensionLengthTolerance,
  extensionTolerances,
  outsideToleranceScope,
  torsionTolerances,
  wireDiameterTolerance,
  wireToleranceBandEnds,
  wireToleranceStandard,
} from "../src/internal";
import tables from "./fixtures/tolerances.json";

const mm = 1e-3;
const JUST_OVER = 1 + 1e-7;
const DH = resolveMaterial("DH");
const spring = (d, D, activeCoils, { L0 = 50, rate = 1, force = 0 } = {}) => ({
  wireDiameter: d * mm,
  meanDiameter: D * mm,
  activeCoils,
  freeLength: L0 * mm,
  rate: rate / mm,
  installedForce: 0,
  workingForce: force,
});

describe("compression springs", () => {
  // From Gutekunst's catalogue: free length, force and coil diameter as printed, then by the formula in a second program.
  it.each([
    ["D-002", 0.2, 2.5, 3.5, 0.298, 1.122, [0.38, 0.13, 0.15], [0.384, 0.131]],
    ["D-064", 0.5, 6.3, 3.5, 0.728, 7.391, [0.75, 0.65, 0.25], [0.745, 0.653]],
    ["D-198", 1.25, 8, 8.5, 5.715, 103.156, [0.76, 5.88, 0.25], [0.756, 5.869]],
    ["D-313J-02", 3.6, 28, 5.5, 14.172, 327.711, [1.44, 25.38, 0.4], [1.444, 25.382]],
    ["D-303A-10", 3.2, 24, 2.5, 30.91, 488.372, [0.74, 30.22, 0.35], [0.736, 30.067]],
  ])("match the catalogue's %s", (_, d, D, n, rate, force, printed, recomputed) => {
    const { freeLength, workingForce, meanDiameter } = compressionTolerances(DH, spring(d, D, n, { rate, force }), 2);
    expect(freeLength / mm).toBeCloseTo(recomputed[0], 3);
    expect(workingForce).toBeCloseTo(recomputed[1], 3);
    // The formula itself is up to one printed digit, or 0.5% of a force, from the catalogue.
    expect(Math.abs(freeLength / mm - printed[0])).toBeLessThan(0.01);
    expect(Math.abs(workingForce - printed[1])).toBeLessThan(0.01 + 0.005 * printed[1]);
    expect(meanDiameter / mm).toBeCloseTo(printed[2], 9);
  });

  it.each([
    [1, 0.63, 0.03, 0.015],
    [2, 1, 0.05, 0.03],
    [3, 1.6, 0.08, 0.06],
  ])("scale with grade %d", (grade, Q, squareness, parallelism) => {
    const tolerances = compressionTolerances(DH, spring(3.6, 28, 5.5, { rate: 14.172, force: 327.711 }), grade);
    expect(tolerances.workingForce).toBeCloseTo(25.382 * Q, 2);
    expect(tolerances.installedForce).toBeCloseTo((25.382 - 0.015 * 327.711) * Q, 2);
    expect(tolerances.freeLength / mm).toBeCloseTo(1.444 * Q, 2);
    expect(tolerances.squareness / mm).toBeCloseTo(squareness * 50, 9);
    expect(tolerances.parallelism / mm).toBeCloseTo(parallelism * 31.6, 9);
  });

  it("have ends of grade 1 only up to an index of 12 and a length of 5 D", () => {
    const share = (D, L0) => compressionTolerances(DH, spring(1, D, 5, { L0 }), 1).squareness / (L0 * mm);
    expect([share(12, 60), share(12.1, 60), share(12, 61)].map((each) => each.toFixed(2))).toEqual([
      "0.03",
      "0.05",
      "0.05",
    ]);
  });

  it("are inside the scope at its edges, and outside beyond them", () => {
    const outside = (d, D, n, L0) => outsideToleranceScope(spring(d, D, n), L0 * mm);
    expect(
      [outside(0.07, 0.63, 2, 5), outside(16, 200, 2, 630), outside(1, 4, 9, 9), outside(1, 20, 9, 9)].flat(),
    ).toEqual([]);
    expect(outside(0.06, 0.62, 1.9, 5)).toEqual(["wireDiameter", "meanDiameter", "activeCoils"]);
    expect(outside(17, 201, 5, 631)).toEqual(["wireDiameter", "meanDiameter", "freeLength"]);
    expect([outside(1, 3.9, 5, 9), outside(1, 20.1, 5, 9)]).toEqual([["springIndex"], ["springIndex"]]);
  });
});

it("reads every cell of the coil diameter table at its four corners", () => {
  const indices = [
    [4, 8],
    [8 * JUST_OVER, 14],
    [14 * JUST_OVER, 20],
  ];
  for (const [over, upTo, ...cells] of tables.coilDiameter)
    for (const [column, cell] of cells.entries())
      for (const D of [over * JUST_OVER * mm, upTo * mm])
        for (const index of indices[column % 3])
          expect(coilDiameterTolerance(D / index, D, 1 + Math.floor(column / 3)) / mm).toBeCloseTo(cell, 9);
  expect(coilDiameterBandEnds.meanDiameter).toEqual(tables.coilDiameter.slice(1).map(([over]) => over * mm));
  expect(coilDiameterTolerance(50 * mm, 400 * mm, 2) / mm).toBeCloseTo(4.2, 9);
});

describe("wire", () => {
  it.each([
    ["DH", "EN 10270-1", mm],
    ["VDSiCr", "EN 10270-2", mm],
    ["A228", "ASTM A228", 0.0254],
    ["SUS304-WPB", "JIS G 4314", mm],
  ])("of %s follows %s at both edges of each band", (grade, standard, unit) => {
    const material = resolveMaterial(grade);
    const rows = tables.wire[standard];
    for (const [i, [upTo, tolerance]] of rows.entries())
      for (const size of [i === 0 ? upTo / 2 : rows[i - 1][0] * JUST_OVER, upTo]) {
        expect(wireDiameterTolerance(material, size * unit) / unit).toBeCloseTo(tolerance, 9);
        expect(wireToleranceStandard(material, size * unit)).toBe(standard);
      }
  });

  it.each([
    ["1.4310", 2, 0.025],
    ["SUS304-WPB", 1.7, 0.02],
    ["A228", 6.5, 0.04],
    ["51CrV4", 25, 0.1],
  ])("of %s at %d mm falls back on EN 10270-1", (grade, size, tolerance) => {
    expect(wireDiameterTolerance(resolveMaterial(grade), size * mm) / mm).toBeCloseTo(tolerance, 9);
    expect(wireToleranceStandard(resolveMaterial(grade), size * mm)).toBe("EN 10270-1");
  });

  it("jumps only at the band ends that it lists", () => {
    for (const material of materials) {
      const ends = [0.01 * mm, ...wireToleranceBandEnds(material), 100 * mm];
      const atStarts = ends.slice(0, -1).map((end) => wireDiameterTolerance(material, end * JUST_OVER));
      expect(atStarts).toEqual(ends.slice(1).map((end) => wireDiameterTolerance(material, end)));
    }
  });
});

describe("extension springs", () => {
  it("follow DIN 2097's free lengths at both edges of each band", () => {
    const rows = [
      [10, 0.4, 0.5],
      [16, 0.5, 0.6],
      [25, 0.6, 0.7],
      [40, 0.8, 0.9],
      [63, 1.1, 1.3],
      [100, 1.5, 1.8],
      [160, 2, 2.4],
      [250, 2.5, 3],
      [400, 3, 4],
    ];
    for (const [i, [upTo, tight, wide]] of rows.entries())
      for (const length of [i === 0 ? 1 : rows[i - 1][0] * JUST_OVER, upTo]) {
        expect(extensionLengthTolerance(length * mm, 8, 2) / mm).toBeCloseTo(tight, 9);
        expect(extensionLengthTolerance(length * mm, 8 * JUST_OVER, 2) / mm).toBeCloseTo(wide, 9);
      }
    expect(extensionLengthTolerance(401 * mm, 6, 2) / mm).toBeCloseTo(6.015, 9);
    expect(extensionLengthBandEnds.freeLength).toEqual(rows.map(([upTo]) => upTo * mm));
  });

  it("share the diameter table and the force formula with compression springs", () => {
    const tolerances = extensionTolerances(DH, spring(3.6, 28, 5.5, { L0: 80, force: 327.711 }), 3);
    expect(tolerances.meanDiameter / mm).toBeCloseTo(0.8, 9);
    expect(tolerances.freeLength / mm).toBeCloseTo(1.5 * 1.6, 9);
    expect(tolerances.workingForce).toBeCloseTo(25.382 * 1.6, 2);
  });
});

describe("torsion springs", () => {
  // Worked by hand for d 2, D 18 and n 5: n^0.24 = 1.47148, n^0.76 = 3.39795 and d^0.17 = 1.12506.
  it.each([
    ["DH", 2, 245.01],
    ["1.4310", 2, 212.03],
    ["CuSn6", 2, 127.22],
    ["X-750-spring", 2, 245.01],
    ["DH", 1, 154.36],
  ])("of %s in grade %d are within %d N·mm", (grade, quality, torque) => {
    expect(torsionTolerances(resolveMaterial(grade), spring(2, 18, 5), quality).torque / mm).toBeCloseTo(torque, 1);
  });

  it("have DIN 2194's coil diameter and free angle", () => {
    const { meanDiameter, freeAngle } = torsionTolerances(DH, spring(2, 18, 5), 3);
    expect(meanDiameter / mm).toBeCloseTo(0.64, 3);
    expect((freeAngle * 180) / Math.PI).toBeCloseTo(39.144, 2);
  });
});

it("gives positive tolerances that widen with the grade, even far outside the scope", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const widens = (d, index, n) => {
    for (const tolerancesOf of [compressionTolerances, extensionTolerances, torsionTolerances]) {
      const [close, usual, wide] = [1, 2, 3].map((grade) => tolerancesOf(DH, spring(d, d * index, n), grade));
      for (const key of Object.keys(usual))
        expect(close[key] > 0 && close[key] <= usual[key] && usual[key] <= wide[key], key).toBe(true);
    }
  };
  fc.assert(fc.property(between(0.02, 60), between(1.1, 60), between(0.1, 200), widens));
});
