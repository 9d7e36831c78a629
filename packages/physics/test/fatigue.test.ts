import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { materials, resolveMaterial, stressFactors, torsionalStress } from "../src";
import {
  enGoodmanGap,
  enGoodmanLimit,
  fatigueLifeOf,
  fatigueRules,
  finiteLifeLimit,
  methodsServing,
} from "../src/internal";

const [mm, MPa] = [1e-3, 1e6];
const custom = (tensileStrength, name = "custom") =>
  resolveMaterial({ name, youngsModulus: 206e9, shearModulus: 80e9, density: 7850, tensileStrength });
const chart = (grade, size, life) => enGoodmanLimit(resolveMaterial(grade), size * mm, life);
const allowed = (limit, lower) => limit.safety(lower * MPa, MPa);

describe("en-goodman", () => {
  it("gives the stroke that Gutekunst prints for its spring D-313J-02", () => {
    const stress = (force) => stressFactors.bergstrasser(28 / 3.6) * torsionalStress(force, 3.6 * mm, 28 * mm);
    const [lower, upper] = [stress(300.878 - 14.172 * 18.18), stress(300.878)];
    expect(lower / MPa).toBeCloseTo(77.8, 1);
    expect(upper / MPa).toBeCloseTo(541.6, 1);
    expect((chart("DH", 3.6, { shotPeened: true }).safety(lower, upper) * upper) / MPa).toBeCloseTo(552.6, 1);
  });

  it.each([
    ["DH", 1e7, true, [1, 595, 710, 1120], [10, 402, 430, 710]],
    ["SH", 1e7, false, [1, 500, 842, 1120], [10, 325, 515, 707]],
    ["DH", 1e6, true, [1, 701, 580, 1120], [10, 501, 285, 707]],
    ["FDC", 1e7, false, [1, 368, 675, 892], [10, 260, 500, 640]],
    ["TDC", 1e7, true, [1, 500, 512, 880], [10, 365, 371, 644]],
    ["VDC", 1e7, false, [1, 530, 425, 839], [7, 389, 340, 650]],
    ["51CrV4", 1e5, true, [10, 760, 230, 890], [50, 430, 390, 690]],
    ["54SiCr6", 2e6, true, [10, 645, 390, 890], [50, 325, 490, 690]],
    ["1.4310", 1e7, false, [0.5, 480, 776, 1000], [10, 275, 552, 625]],
  ])("reads %s at %d cycles, peened %s, at both ends of its chart", (grade, cycles, shotPeened, first, last) => {
    const at = (size) => chart(grade, size, { cycles, shotPeened });
    for (const [size, fromZero, knee, ceiling] of [[first[0] * 0.8, ...first.slice(1)], first, last]) {
      expect(allowed(at(size), 0)).toBeCloseTo(fromZero, 6);
      expect(allowed(at(size), knee / 2)).toBeCloseTo((fromZero + ceiling) / 2, 6);
      expect(allowed(at(size), knee + 50)).toBeCloseTo(ceiling, 6);
      expect(at(size).caveats).not.toContain("thick-wire");
    }
    expect(at(last[0] * 1.01).caveats).toContain("thick-wire");
  });

  it("is linear in log d, and never negative", () => {
    expect(allowed(chart("DH", Math.SQRT2, {}), 0)).toBeCloseTo((500 + 455) / 2, 6);
    expect(allowed(chart("DH", 1000, {}), 100)).toBeGreaterThan(0);
  });

  it("takes the chart for the next longer life", () => {
    const lives = [1e3, 1e6, 1e6 + 1, 1e7, 1e9].map((cycles) => chart("DH", 2, { cycles, shotPeened: true }));
    expect(lives.map(({ cycles }) => cycles)).toEqual([1e6, 1e6, 1e7, 1e7, 1e7]);
    expect(lives.map(({ caveats }) => caveats)).toEqual([[], [], [], [], ["long-life"]]);
    expect(chart("DH", 2, { cycles: 1e5 }).cycles).toBe(1e7);
    expect(chart("1.4310", 2, {}).caveats).toEqual(["from-catalogue"]);
  });

  it.each([
    ["DH", {}, undefined, "en-goodman"],
    ["VDSiCr", {}, "grade", "finite-life"],
    ["VDC", { shotPeened: true }, "peening", "finite-life"],
    ["51CrV4", { shotPeened: true, cycles: 3e6 }, "life", "pulsating"],
    ["CuBe2", {}, "grade", undefined],
  ])("for %s and %j lacks %s, and %s serves", (grade, life, gap, method) => {
    expect(enGoodmanGap(resolveMaterial(grade), life)).toBe(gap);
    expect(chart(grade, 10, life) === undefined).toBe(gap !== undefined);
    expect(methodsServing(resolveMaterial(grade), life)[0]).toBe(method);
  });

  it("has no chart for a custom material, whatever it is called", () => {
    expect(enGoodmanGap(custom(2e9, "DH"), {})).toBe("grade");
  });
});

describe("finite-life", () => {
  it("gives the life that ODOP prints for its startup spring", () => {
    const life = fatigueLifeOf(custom(261419.2233253764), mm, {});
    expect(life(24893.49275531675, 97084.62174573533)).toBeCloseTo(1861893.5, 0);
  });

  it.each([
    ["A228", false, [50, 36, 33, 30]],
    ["A401", true, [50, 42, 39, 36]],
    ["A232", false, [50, 42, 40, 38]],
    ["A232", true, [50, 49, 47, 46]],
    ["A313", false, [36, 35, 33, 30]],
    ["316", true, [36, 35, 34, 33]],
    ["17-7PH", false, [50, 45, 44, 41]],
    ["17-7PH", true, [50, 50, 47, 45]],
  ])("allows %s, peened %s, its share of the strength at each life", (grade, shotPeened, row) => {
    const material = resolveMaterial(grade);
    const { tensileStrength } = material.at(2 * mm);
    const percent = (cycles) =>
      100 * finiteLifeLimit(material, 2 * mm, { cycles, shotPeened }).safety(0, tensileStrength);
    const expected = [row[0], ...row, row[3], (row[1] + row[2]) / 2];
    for (const [i, cycles] of [10, 1e4, 1e5, 1e6, 1e7, 1e9, 10 ** 5.5].entries())
      expect(percent(cycles)).toBeCloseTo(expected[i], 9);
  });

  it("claims no figure beyond the table", () => {
    const life = fatigueLifeOf(custom(1000), mm, {});
    expect([life(0, 299), life(200, 200), life(0, 501), life(670, 671), life(700, 700)]).toEqual([
      Infinity,
      Infinity,
      0,
      0,
      0,
    ]);
    expect(life(0, 300)).toBeCloseTo(1e7, 3);
    expect(life(0, 500)).toBeCloseTo(1e4, 3);
    expect(life(Number.NaN, Number.NaN)).toBeNaN();
    expect(finiteLifeLimit(custom(1000), mm, {}).safety(700, 710)).toBe(0);
  });

  it("says when it uses the row of a similar grade, and has none for bronze", () => {
    const limits = ["A228", "DH", "B159"].map((grade) => finiteLifeLimit(resolveMaterial(grade), mm, {}));
    expect(limits.map((limit) => limit?.caveats)).toEqual([[], ["similar-grade"], undefined]);
    expect(fatigueLifeOf(resolveMaterial("B159"), mm, {})).toBeUndefined();
  });
});

const wires = fc.record({
  material: fc.constantFrom(...materials),
  size: fc.integer({ min: 0, max: 100 }),
  shotPeened: fc.boolean(),
});
const sizeOf = ({ diameters: { min, max } }, percent) => min * (max / min) ** (percent / 100);

it("has a safety of 1 at the life that it predicts", () => {
  const cycle = fc.tuple(fc.integer({ min: 0, max: 20 }), fc.integer({ min: 25, max: 40 }));
  const agrees = ({ material, size, shotPeened }, [from, range]) => {
    const d = sizeOf(material, size);
    const [lower, upper] = [from, from + range].map((percent) => (percent / 100) * material.at(d).tensileStrength);
    const cycles = fatigueLifeOf(material, d, { shotPeened })?.(lower, upper);
    fc.pre(cycles > 0 && cycles < Infinity);
    expect(finiteLifeLimit(material, d, { cycles, shotPeened }).safety(lower, upper)).toBeCloseTo(1, 9);
  };
  fc.assert(fc.property(wires, cycle, agrees));
});

it.each(["en-goodman", "finite-life"])("draws the %s line through cycles of the safety asked for", (method) => {
  const isOnLine = ({ material, size, shotPeened }, level) => {
    const limit = fatigueRules[method].limit(material, sizeOf(material, size), { cycles: 1e6, shotPeened });
    fc.pre(limit !== undefined);
    const corners = limit.corners(level);
    expect([corners[0][0], corners.at(-1)[0]]).toEqual([0, corners.at(-1)[1]]);
    for (const [i, [lower, upper]] of corners.slice(1).entries())
      expect(limit.safety((lower + corners[i][0]) / 2, (upper + corners[i][1]) / 2)).toBeCloseTo(level, 9);
  };
  fc.assert(fc.property(wires, fc.constantFrom(1, 1.3, 2, 4), isOnLine));
});

it("gives each method its default safety and stress correction", () => {
  const defaults = Object.entries(fatigueRules).map(([name, rule]) => [name, rule.leastSafety, rule.stressFactor]);
  expect(defaults).toEqual([
    ["en-goodman", 1, "bergstrasser"],
    ["finite-life", 1.3, "wahl"],
    ["pulsating", 1.3, undefined],
    ["goodman-zimmerli", 1.3, undefined],
  ]);
  expect(fatigueRules.pulsating.limit(custom(2000), mm, {}).safety(200, 500)).toBeCloseTo((600 + 150) / 500, 12);
});
