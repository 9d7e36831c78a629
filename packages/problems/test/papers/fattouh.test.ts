import fc from "fast-check";
import { expect, test } from "vitest";
import { findPaper, findProblem, runProblem } from "../../src";
import { gapPerCoil } from "../../src/published/papers/fattouh/gaps";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const audit = (parameters) => findPaper("fattouh").audit({ parameters });
const springOf = ({ tables }, column) =>
  Object.fromEntries(tables.at(-1).rows.map((row) => [row[0].replace(/,.*| \(.*/, ""), row[column]]));

const inputs = fc.record({
  outerDiameter: between(12, 70),
  installedLength: between(80, 200),
  workingLength: between(40, 75),
  installedForce: between(0, 100),
  workingForce: between(120, 600),
  allowableStress: between(400, 900),
  endConstant: fc.constantFrom(0.25, 1, 4),
});

test("the worked example: the curves at 3.4 mm, point A and the next wire", () => {
  const result = audit();
  const [, Ws, Wb, Wp] = result.tables[0].rows.find(([d]) => d === 3.4);
  expect([Ws, Wb]).toEqual([expect.closeTo(155.526, 3), expect.closeTo(61.116, 3)]);
  expect(Wp).toBeCloseTo((99 * 3.4 - 2 * 3.4 ** 2) / (1 + 0.04 * 3.4), 9);
  expect(springOf(result, 1)["Wire diameter"]).toBeCloseTo(4.191, 4);
  expect(springOf(result, 2)["Wire diameter"]).toBe(4.25);
  expect(runProblem(findProblem("fattouh").create({ wires: "din-2076" })).x[0]).toBe(4.25);
});

test("the curves are the paper's eqs. 14 and 15", () => {
  fc.assert(
    fc.property(inputs, (input) => {
      const { outerDiameter: Do, installedLength: hi, allowableStress: tau, installedForce: Pi } = input;
      for (const [d, Ws, Wb] of audit(input).tables[0].rows) {
        const below = 0.75 * Math.PI * tau * (Do - d) ** 2.14 * d ** 2.86 + 79_300 * d ** 5 - 8 * Pi * (Do - d) ** 3;
        if (below > 0) expect(Ws / ((79_300 * d ** 6 * (hi - 2 * d)) / below)).toBeCloseTo(1, 7);
        else expect(Ws).toBeNull();
        const buckling = input.endConstant * Math.PI ** 2 * 206_000 * d ** 6;
        expect(Wb / (buckling / (64 * (Do - d) * 1.15 * input.workingForce * 1.5 * input.workingLength))).toBeCloseTo(
          1,
          9,
        );
      }
    }),
    { numRuns: 20 },
  );
});

test("the graphical method and the optimizer agree for any loads, and the spring's figures are consistent", () => {
  fc.assert(
    fc.property(inputs, (input) => {
      const result = audit(input);
      const solved = runProblem(findProblem("fattouh").create(input));
      expect(solved.feasible).toBe(result.summary.startsWith("Point A"));
      if (!solved.feasible) return;
      const spring = springOf(result, 1);
      expect(solved.objectives[0] / spring["Weight factor"]).toBeCloseTo(1, 4);
      expect(spring["Free height"] - input.installedForce / spring.Rate).toBeCloseTo(input.installedLength, 6);
      expect(spring["Buckling load"]).toBeGreaterThan(1.5 * input.workingForce * (1 - 1e-9));
      expect(spring["Stress under Pw"]).toBeLessThan(input.allowableStress * (1 + 1e-9));
      expect(spring["Sum of gaps at the initial height"]).toBeGreaterThan(spring["Least sum of gaps"] - 1e-9);
    }),
    { numRuns: 12 },
  );
});

test.each([
  [0.4, 5, 0.5],
  [1.6, 8, 0.15],
  [2, 10, 0.2],
  [5, 13, 0.06],
  [12, 7, 0.01],
])("table 2 gives wire of %d mm at an index of %d an x of %d", (d, index, x) => {
  expect(gapPerCoil(d, index)).toBeCloseTo(x * d * d, 12);
});

test("says that the method leaves the rate free", () => {
  // 12.53 coils of 4.25 mm wire have 15.11 N/mm, so 150 N more shortens the spring by 9.9 mm and not by 30.
  expect(audit().broken).toMatchObject([{ value: expect.closeTo(90.08, 2), limit: 70 }]);
  expect(audit({ workingLength: 89.5, workingForce: 258.6, bucklingSafety: 1.2 }).broken).toEqual([]);
});

test("a load that no wire can carry fails, and says why", () => {
  expect(audit({ workingForce: 5000 })).toMatchObject({
    ok: false,
    summary: expect.stringMatching(/6 mm fails .*stress/),
  });
});

test("the chart has the three curves, point A where two of them cross, and the wire", () => {
  const series = Object.fromEntries(audit().charts[0].series.map(({ label, points }) => [label.split(",")[0], points]));
  expect(Object.keys(series)).toEqual([
    "Feasible area",
    "Strength",
    "Buckling",
    "Proportions",
    "Point A",
    "Standard wire",
  ]);
  const [[d, weight]] = series["Point A"];
  for (const curve of [series.Strength, series.Buckling]) expect(curve).toContainEqual([d, expect.closeTo(weight, 6)]);
});
