import { naturalFrequencies } from "@springwright/dynamics";
import { minimize } from "@springwright/optimizers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findConstraintConflict, findProblem, runProblem } from "../../src";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const near = (value, share) => expect.toSatisfy((found) => Math.abs(found / value - 1) <= share);

/** The constraints of one point by name. */
function constraintsAt(name, overrides, x) {
  const { problem, constraintNames } = findProblem(name).create(overrides);
  const { constraints } = problem.evaluate(x);
  return Object.fromEntries(constraintNames.map((each, index) => [each, constraints[index]]));
}

describe("the default optimizer reaches the known optimum of", () => {
  test.each([
    ["xiao-static", 7.27314, 1e-4, [1.70449, 14.4148, 7.04526], 4],
    ["fattouh", 220.94, 1e-4, [4.191, 12.579], 4],
    ["ebenezer-mass", 7.73918, 1e-4, [2.0277, 13.5621, 5, 4.0277], 1],
    ["ebenezer-frequency", 119.61, 1e-3, [2.9022, 25.702, 5, 6.141], 1],
  ])("%s", (name, optimum, tolerance, x, seeds) => {
    for (let seed = 1; seed <= seeds; seed++)
      expect(runProblem(findProblem(name).create(), { seed, maxEvaluations: 800 })).toMatchObject({
        feasible: true,
        objectives: [near(optimum, tolerance)],
        x: x.map((value) => near(value, 1e-3)),
      });
  });
});

describe("xiao", () => {
  test("is the paper's general equations, with its constants", () => {
    fc.assert(
      fc.property(
        between(1, 4),
        between(10, 30),
        between(4.5, 50),
        between(20, 90),
        between(0, 20),
        (d, D, n, F, F1) => {
          const overrides = { maxForce: F, minForce: F1 };
          const stress = (4.23 * F * D ** 0.84) / d ** 2.84;
          const deflection = (8 * F * D ** 3 * n) / (8e4 * d ** 4);
          const expected = {
            "shear stress": stress / 350 - 1,
            deflection: 1 - deflection / 10,
            "surge frequency": 1 - (3.56e5 * d) / (D * D * n) / 375,
            slenderness: ((1.5 * d) / D + 0.5 * n) / 3.7 - 1,
            "fatigue safety": 1 - ((0.33 * 1750) / stress + (0.75 * F1) / F) / 1.9,
            "coil clearance": (deflection + d * n - 0.4 * D * n) / 10,
            "least index": 1 - D / d / 4,
            "greatest index": D / d / 12 - 1,
          };
          const found = constraintsAt("xiao", overrides, [d, D, n]);
          expect(Object.keys(found)).toEqual(Object.keys(expected));
          for (const [name, value] of Object.entries(expected)) expect(found[name]).toBeCloseTo(value, 7);
          const [mass] = findProblem("xiao").create(overrides).problem.evaluate([d, D, n]).objectives;
          expect(mass).toBeCloseTo(1.92e-2 * d * d * D * (n + 2), 8);
        },
      ),
    );
  });

  test.each([1750, 1061])(
    "with %d MPa, names a conflict that a grid shows to be real and minimal",
    (tensileStrength) => {
      const instance = findProblem("xiao").create({ tensileStrength });
      expect(runProblem(instance, { maxEvaluations: 3000 }).feasible).toBe(false);
      expect(findConstraintConflict(instance)).toEqual(["deflection", "surge frequency", "fatigue safety"]);
      // For given d and D, deflection sets the fewest coils and surge the most.
      const met = new Set();
      for (let d = 1; d <= 4; d += 0.01)
        for (let D = 10; D <= 30; D += 0.02) {
          const fewest = (1e5 * d ** 4) / (40 * D ** 3);
          const most = (3.56e5 * d) / (375 * D * D);
          const lasts = (0.33 * tensileStrength * d ** 2.84) / (169.2 * D ** 0.84) >= 1.9;
          const travelsAndRings = Math.max(fewest, 4.5) <= Math.min(most, 50);
          if (travelsAndRings) met.add(lasts ? "all" : "without fatigue");
          if (lasts && fewest <= 50) met.add("without surge");
          if (lasts && most >= 4.5) met.add("without deflection");
        }
      expect([...met].sort()).toEqual(["without deflection", "without fatigue", "without surge"]);
    },
  );

  test("becomes feasible with a lower safety factor", () => {
    expect(runProblem(findProblem("xiao").create({ fatigueSafety: 1.7 }), { maxEvaluations: 1500 }).feasible).toBe(
      true,
    );
  });

  test.each([
    [{ loadClass: "II" }, 0.4 * 1700],
    [{ material: "carbon-D" }, 0.3 * 1910],
    [{ material: "carbon-B", loadClass: "III" }, 0.5 * 1470],
    [{ material: "50CrVA", loadClass: "II" }, 600],
  ])("takes the allowable stress for %o from tables 1 to 3", (overrides, allowable) => {
    const stress = (169.2 * 16 ** 0.84) / 2 ** 2.84;
    expect(constraintsAt("xiao-static", overrides, [2, 16, 5])["shear stress"]).toBeCloseTo(stress / allowable - 1, 9);
  });

  test("takes the index from table 5, and the slenderness and surge from the ends", () => {
    const overrides = { indexRange: "table", seating: "fixed-fixed", surgeEnds: "one-free" };
    expect(constraintsAt("xiao-static", overrides, [2, 16, 5])).toMatchObject({
      "least index": expect.closeTo(1 - 8 / 5),
      "greatest index": expect.closeTo(8 / 10 - 1),
      slenderness: expect.closeTo(2.6875 / 5.3 - 1, 9),
      "surge frequency": expect.closeTo(1 - (1.78e5 * 2) / (256 * 5) / 375, 9),
    });
    expect(constraintsAt("xiao-static", overrides, [3, 18, 5])["greatest index"]).toBeCloseTo(6 / 9 - 1);
  });

  test.each([
    { loadClass: "I" },
    { material: "carbon-C", indexRange: "table", maxForce: 70 },
    { maxForce: 25, deflection: 6 },
  ])("with %o, is no heavier than the best of a grid", (overrides) => {
    const instance = findProblem("xiao-static").create(overrides);
    const { maxForce = 40, deflection = 10 } = overrides;
    let lightest = Infinity;
    for (let d = 1; d <= 3; d += 0.02)
      for (let D = 10; D <= 30; D += 0.1) {
        const n = Math.max(4.5, (1.000001 * 1e4 * deflection * d ** 4) / (maxForce * D ** 3));
        const { objectives, constraints } = instance.problem.evaluate([d, D, n]);
        if (Math.max(...constraints) <= 0) lightest = Math.min(lightest, objectives[0]);
      }
    const { feasible, objectives } = runProblem(instance);
    expect(feasible).toBe(true);
    expect(objectives[0]).toBeLessThanOrEqual(lightest * (1 + 1e-9));
    expect(objectives[0]).toBeGreaterThan(0.93 * lightest);
  });
});

describe("ebenezer", () => {
  const designs = fc.tuple(between(1, 4), between(10, 30), between(5, 50), between(4, 20));

  test("is the list of section 5.1, to the rounding of its constants", () => {
    fc.assert(
      fc.property(designs, (x) => {
        const [d, D, n, P] = x.map((value, index) => (index === 2 ? value : value / 1000));
        const wire = (n + 2) * Math.hypot(Math.PI * D, P);
        const found = constraintsAt("ebenezer-frequency", {}, x);
        expect(1 + found["shear stress"]).toEqual(near((423 * D ** 0.84) / d ** 2.84 / 6e8, 1e-9));
        expect(1 - found.deflection).toEqual(near(100 / ((32.594e7 * d ** 4) / (D * D * wire)), 1e-5));
        expect(1 - found["fatigue safety"]).toEqual(near((1.56e6 * d ** 2.84) / D ** 0.84 / 1.3, 2e-4));
        expect(1 + found.slenderness).toEqual(near((P * n + 2 * d) / D / 3.7, 1e-9));
        expect(found["coil clearance"] / 100 - n * (d - P)).toEqual(near((3.068e-9 * D * D * wire) / d ** 4, 1e-4));
        expect(1 + found.mass).toEqual(near((6283.185 * d * d * wire) / 0.03, 1e-6));
      }),
      { numRuns: 30 },
    );
  });

  test("its one mesh gives the frequencies of a fine one within 0.1%", () => {
    fc.assert(
      fc.property(designs, ([d, D, n, P]) => {
        const steel = { youngsModulus: 2.1248e11, shearModulus: 83e9, density: 8000 };
        const helix = { ...steel, wireDiameter: d / 1000, meanDiameter: D / 1000, activeCoils: n, pitch: P / 1000 };
        const [first, , third] = naturalFrequencies(helix, { supports: "clamped-free", count: 3, elementsPerTurn: 6 });
        const found = constraintsAt("ebenezer-frequency", {}, [d, D, n, P]);
        expect(110 * (1 - found["first frequency"])).toEqual(near(first, 1e-3));
        expect(160 * (1 + found["third frequency"])).toEqual(near(third, 1e-3));
      }),
      { numRuns: 20 },
    );
  });

  test("the response is that of an independent model: 14.30976 mm at 25 Hz", () => {
    const found = constraintsAt("ebenezer-mass", {}, [2, 13.5, 5, 6.4]);
    expect(200 * (1 + found["response amplitude"])).toEqual(near(14.30976, 1e-3));
  });

  test("a spring that must deflect by 10 mm cannot keep its response to the same force within 5 mm", () => {
    const instance = findProblem("ebenezer-mass").create({ maxAmplitude: 5 });
    expect(runProblem(instance, { maxEvaluations: 500 }).feasible).toBe(false);
  });

  test("a spring driven far beyond its modes has frequencies but no response", () => {
    const found = constraintsAt("ebenezer-mass", { operatingFrequency: 1e6, minFrequency: 2e6 }, [2, 13.5, 5, 6.4]);
    expect(2e6 * (1 - found["first frequency"])).toBeCloseTo(179.8, 1);
    expect(found["response amplitude"]).toBeNaN();
  });

  test("overlapping coils are infeasible, not an error", () => {
    const found = constraintsAt("ebenezer-mass", {}, [4, 10, 5, 1]);
    expect(found["coil clearance"]).toBeGreaterThan(0);
    expect(Object.values(found).every(Number.isFinite)).toBe(true);
  });
});

describe("yazdani", () => {
  const truePoints = [
    [2370, 14.583],
    [2590, 15.103],
    [2810, 15.464],
  ];
  const energyUpTo = (front, mass) => Math.max(...front.filter(([each]) => each <= mass).map(([, energy]) => energy));

  test("the default optimizer's front comes within 0.2% of the true points", () => {
    const front = runProblem(findProblem("yazdani").create()).front.map(({ objectives }) => objectives);
    for (const [mass, energy] of truePoints) expect(energyUpTo(front, mass)).toEqual(near(energy, 2e-3));
  });

  test("a least frequency is met", () => {
    const { problem } = findProblem("yazdani").create({ minFrequency: 46 });
    const { front } = minimize(problem, { maxEvaluations: 2000 });
    expect(front.length).toBeGreaterThan(0);
    // A blade of uniform radius would vibrate at ½ √(k/m); the taper changes that by a few percent.
    for (const {
      x: [b, h, ri, n],
      objectives,
    } of front) {
      const radius = ri + (n * h) / 2;
      const rate = (79_300 * b * h ** 3 * (1 - (0.63 * h) / b)) / (6 * Math.PI * n * radius ** 3);
      expect(0.5 * Math.sqrt((1e6 * rate) / objectives[0])).toBeGreaterThan(0.97 * 46);
    }
  });
});

test.each([
  ["xiao", { minWire: 5 }, /minWire is 5; it must be at most maxWire, which is 4/],
  ["xiao", { minForce: 50 }, /minForce is 50; it must be at most maxForce/],
  ["xiao", { shearModulus: 80 }, /shearModulus is "80"; it must be at least 500/],
  ["xiao", { loadClass: "II", allowableStress: 500 }, /allowableStress is 500, but material or loadClass/],
  ["xiao", { material: "carbon-B", tensileStrength: 1500 }, /tensileStrength is 1500, but material or loadClass/],
  ["xiao-static", { loadClass: "I", minWire: 3.6 }, /gives 65Mn from 1 to 3.4 mm/],
  ["xiao-static", { fatigueSafety: 1 }, /no parameter "fatigueSafety"/],
  ["ebenezer-mass", { youngsModulus: 50_000 }, /shearModulus is 83000; it must be below youngsModulus/],
  ["ebenezer-mass", { operatingFrequency: 200 }, /operatingFrequency is 200; it must be below minFrequency/],
  ["fattouh", { workingLength: 120 }, /workingLength is 120; it must be below installedLength/],
  ["fattouh", { outerDiameter: 900 }, /outerDiameter is 900; .* 0.35 to 323 mm/],
  ["fattouh", { outerDiameter: 1, wires: "din-2076" }, /no DIN 2076 wire/],
  ["yazdani", { freeLength: 60 }, /maxWidth is 62.5; it must be below freeLength/],
])("%s refuses %o", (name, overrides, message) => {
  expect(() => findProblem(name).create(overrides)).toThrow(message);
});
