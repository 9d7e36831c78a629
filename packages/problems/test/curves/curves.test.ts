import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, design, fatigueDiagram, feasibleRegion, forceCurve, frequencyCurves } from "../../src";

const MM = 1e-3;
const MPA = 1e6;
const steel = { youngsModulus: 206e9, shearModulus: 80e9, density: 7850, tensileStrength: 1600 * MPA };
// Its rate is G d⁴ / (8 D³ n) = 10 N/mm, and it is solid at 39.25 mm.
const spring = {
  material: steel,
  wireDiameter: 4 * MM,
  meanDiameter: 32 * MM,
  activeCoils: 7.8125,
  freeLength: 80 * MM,
  forces: [100, 300],
};
const slender = { ...spring, activeCoils: 31.25, freeLength: 330 * MM, forces: [50, 100] };
const quickly = (given) => check(given, { vibration: false });

describe("the force curve", () => {
  test("marks each load point on the line", () => {
    const { marks, buckling } = forceCurve(quickly(spring));
    expect(marks.map(({ label, deflection, force }) => [label, deflection / MM, force])).toEqual([
      ["Installed", expect.closeTo(10), 100],
      ["Working", expect.closeTo(30), 300],
      ["Solid", expect.closeTo(40.75), expect.closeTo(407.5)],
    ]);
    expect(buckling).toBeNull();
  });

  test("of a volute spring is straight until first contact and then stiffens", () => {
    const volute = {
      type: "volute",
      material: steel,
      bladeWidth: 60 * MM,
      bladeThickness: 4 * MM,
      innerRadius: 30 * MM,
      activeCoils: 4,
      freeLength: 100 * MM,
    };
    const { points, marks } = forceCurve(check(volute));
    const [contact, solid] = marks;
    for (const { deflection, force } of points.slice(1)) {
      const ratio = force / deflection / (contact.force / contact.deflection);
      if (deflection <= contact.deflection) expect(ratio).toBeCloseTo(1, 9);
      else expect(ratio).toBeGreaterThan(1);
    }
    // Each turn bottoms at a force that goes as 1/r².
    expect(points.at(-1).force / contact.force).toBeCloseTo((46 / 30) ** 2, 6);
    expect(solid.deflection).toBeCloseTo(40 * MM, 9);
  });
});

describe("the fatigue diagram", () => {
  const stress = (force) => ((8.5 / 7.25) * 8 * force * 32 * MM) / (Math.PI * (4 * MM) ** 3);

  test("follows τ2 = 0.3 Rm + 0.75 τ1 by the pulsating method", () => {
    const { limit, required, cycle } = fatigueDiagram(quickly({ ...spring, fatigue: { cycles: 1e7 } }));
    expect(cycle[0] / stress(100)).toBeCloseTo(1, 9);
    expect(cycle[1] / stress(300)).toBeCloseTo(1, 9);
    expect(limit.length).toBeGreaterThan(5);
    for (const [lower, upper] of limit) expect(upper / MPA).toBeCloseTo(480 + (0.75 * lower) / MPA, 5);
    for (const [lower, upper] of required.line) expect((1.3 * upper) / MPA).toBeCloseTo(480 + (0.75 * lower) / MPA, 5);
  });

  test("runs through Zimmerli's point to the ultimate shear strength by Goodman's", () => {
    const { limit, cycle } = fatigueDiagram(quickly({ ...spring, fatigue: { method: "goodman-zimmerli" } }));
    expect(cycle[0] / stress(200)).toBeCloseTo(1, 9);
    expect(cycle[1] / stress(100)).toBeCloseTo(1, 9);
    expect(limit.at(-1)).toEqual([expect.closeTo(1072 * MPA, -2), 0]);
    for (const [mean, amplitude] of limit)
      expect(amplitude / MPA).toBeCloseTo((241 * (1072 - mean / MPA)) / (1072 - 379), 5);
  });

  test("is absent without a life or without loads", () => {
    expect(fatigueDiagram(quickly(spring))).toBeNull();
    expect(fatigueDiagram(quickly({ ...spring, forces: undefined, fatigue: {} }))).toBeNull();
  });
});

describe("frequencies against deflection", () => {
  test("fall to zero near the deflection at which Haringx has a slender spring buckle", () => {
    const { points, buckling } = frequencyCurves(slender);
    const ratio = 80 / 206;
    const length = 322 * MM;
    const root = Math.sqrt(1 - ((1 - ratio) / (0.5 + ratio)) * ((Math.PI * 32 * MM) / (0.5 * length)) ** 2);
    expect(Math.abs(buckling / (((length * 0.5) / (1 - ratio)) * (1 - root)) - 1)).toBeLessThan(0.03);
    const lowest = points.map(({ frequencies }) => frequencies[0]);
    expect(lowest).toEqual(lowest.toSorted((a, b) => b - a));
    expect([points.at(-1).deflection, lowest.at(-1)]).toEqual([buckling, 0]);
  });

  test.each(["closed-ground", "closed", "open-ground", "open"])("run until the coils close with %s ends", (ends) => {
    const { points, buckling } = frequencyCurves({ ...spring, ends }, { count: 2 });
    expect(buckling).toBeNull();
    expect(points.at(-1).deflection).toBeGreaterThan(30 * MM);
    expect(points.at(-1).frequencies).toHaveLength(2);
  });
});

describe("the feasible region", () => {
  const need = {
    material: "DH",
    forces: [272, 680],
    stroke: 10.16 * MM,
    fatigue: {},
    limits: { outerDiameter: { max: 45 * MM } },
  };
  const isInside = ([x, y], outline) =>
    outline.filter(([x1, y1], i) => {
      const [x0, y0] = outline.at(i - 1);
      return x0 > x !== x1 > x && y < y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    }).length %
      2 ===
    1;
  const pinned = (given, [d, D]) =>
    design(
      { ...given, wires: [d], limits: { ...given.limits, meanDiameter: { min: D, max: D } } },
      { alternatives: 0 },
    );

  test("holds just the points at which a spring can be designed", () => {
    const { x, y, areas } = feasibleRegion(need, design(need).best.spring);
    const share = fc.integer({ min: 1, max: 999 }).map((each) => each / 1000);
    const seen = new Set();
    fc.assert(
      fc.property(share, share, (a, b) => {
        const [d, D] = [x[0] + a * (x[1] - x[0]), y[0] + b * (y[1] - y[0])];
        const verdicts = [0.99, 1, 1.01].map((nudge) => areas.some((area) => isInside([d, D * nudge], area)));
        fc.pre(new Set(verdicts).size === 1);
        seen.add(verdicts[0]);
        expect(pinned(need, [d, D]).ok).toBe(verdicts[0]);
      }),
      { numRuns: 40 },
    );
    expect(seen.size).toBe(2);
  });

  test("is framed closely where it is a thin strip", () => {
    const pulled = { type: "extension", material: "DH", forces: [50, 130], lengths: [110 * MM, 140 * MM] };
    const { x, y, areas } = feasibleRegion(pulled, design(pulled).best.spring);
    const sizeOf = (outline) =>
      Math.abs(outline.reduce((sum, [d, D], i) => sum + d * outline.at(i - 1)[1] - D * outline.at(i - 1)[0], 0)) / 2;
    expect(areas.reduce((sum, area) => sum + sizeOf(area), 0) / ((x[1] - x[0]) * (y[1] - y[0]))).toBeGreaterThan(0.04);
  });

  test("has boundaries on their limits, with the feasible side on the left", () => {
    const limits = { ...need.limits, wireDiameter: { max: 6 * MM } };
    const { boundaries, wires } = feasibleRegion({ ...need, limits });
    const lineOf = (name, bound) =>
      boundaries.find(({ quantity, side }) => quantity === name && side === bound).lines[0];
    for (const [d, D] of lineOf("outerDiameter", "max")) expect(d + D).toBeCloseTo(45 * MM, 7);
    for (const [d, D] of lineOf("springIndex", "min")) expect(D / d).toBeCloseTo(4, 5);
    const heading = (line, axis) => Math.sign(line.at(-1)[axis] - line[0][axis]);
    expect(heading(lineOf("outerDiameter", "max"), 0)).toBe(-1);
    expect(heading(lineOf("springIndex", "min"), 0)).toBe(1);
    expect(heading(lineOf("wireDiameter", "max"), 1)).toBe(1);
    expect(wires).toContainEqual(expect.closeTo(5 * MM, 9));
  });

  test("meets the beam model's limits too", () => {
    const stiff = { ...need, limits: { ...need.limits, naturalFrequency: { min: 300 } } };
    const { boundaries } = feasibleRegion(stiff, design(stiff, { alternatives: 0 }).best.spring);
    const [line] = boundaries.find(({ quantity }) => quantity === "naturalFrequency").lines;
    expect(pinned(need, line[line.length >> 1]).best.values.naturalFrequency).toBeCloseTo(300, 0);
  });

  test("is a line where the index is fixed, and empty where nothing fits", () => {
    expect(feasibleRegion({ ...need, limits: { springIndex: { min: 6, max: 6 } } }).areas).toHaveLength(1);
    const none = feasibleRegion({ ...need, limits: { outerDiameter: { max: 20 * MM } } });
    expect(none.areas).toEqual([]);
    expect(none.boundaries.map(({ quantity }) => quantity)).toEqual(
      expect.arrayContaining(["outerDiameter", "fatigueSafety"]),
    );
  });
});
