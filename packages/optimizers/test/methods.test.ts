import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../src/core/random";
import { dot } from "../src/core/vectors";
import { minimize, nsga2, particleSwarm, startRun } from "../src/index";
import { solveQuadratic } from "../src/local/quadratic-program";
import { levySteps, mantegnaSigma } from "../src/operators/levy";
import { survivors } from "../src/operators/survival";
import { box, disc, seeds, total } from "./support";

test("a quadratic program's solution meets the Karush-Kuhn-Tucker conditions", () => {
  const vector = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 4, maxLength: 4 });
  const constraint = fc.tuple(vector, fc.integer({ min: 1, max: 6 }));
  fc.assert(
    fc.property(fc.array(vector), vector, vector, fc.array(constraint), (roots, gradient, inside, constraints) => {
      const hessian = gradient.map((_, i) => gradient.map((_, j) => total(roots.map((r) => r[i] * r[j])) + (i === j)));
      const rows = constraints.map(([row]) => row);
      const limits = constraints.map(([row, slack]) => dot(row, inside) + slack);
      const { step, multipliers } = solveQuadratic({ hessian, gradient, rows, limits });
      rows.forEach((row, index) => {
        const slack = limits[index] - dot(row, step);
        expect(Math.min(slack, multipliers[index])).toBeCloseTo(0, 8);
      });
      for (const axis of gradient.keys())
        expect(
          dot(hessian[axis], step) +
            gradient[axis] +
            dot(
              multipliers,
              rows.map((row) => row[axis]),
            ),
        ).toBeCloseTo(0, 7);
    }),
  );
});

test("contradictory constraints have no solution", () => {
  expect(solveQuadratic({ hessian: [[1]], gradient: [0], rows: [[1], [-1]], limits: [1, -2] })).toBeUndefined();
});

test.each(["sqp", "interior-point"])(
  "%s solves problem 71 of Hock and Schittkowski (1981) from its start",
  (optimizer) => {
    const evaluate = ([a, b, c, d]) => ({
      objectives: [a * d * (a + b + c) + c],
      constraints: [25 - a * b * c * d],
      equalities: [a * a + b * b + c * c + d * d - 40],
    });
    const result = minimize(
      { variables: box(4, 1, 5), evaluate, equalityTolerance: 1e-8 },
      { optimizer, start: [1, 5, 5, 1] },
    );
    expect(result).toMatchObject({ feasible: true, stopReason: "converged" });
    expect(result.objectives[0]).toBeCloseTo(17.0140173, 5);
  },
);

test.each(["sqp", "interior-point"])("%s refuses a discrete variable unless it is fixed", (optimizer) => {
  const withWire = (values) => ({ ...disc, variables: [{ name: "wire", values }, disc.variables[1]] });
  expect(() => minimize(withWire([0.6, 0.8]), { optimizer })).toThrow(/discrete: wire/);
  expect(minimize(withWire([0.6]), { optimizer }).x[1]).toBeCloseTo(0.8, 7);
});

test("Mantegna's steps have his σ and a tail that falls with the exponent", () => {
  expect(mantegnaSigma(1)).toBeCloseTo(1, 9);
  expect(mantegnaSigma(1.5)).toBeCloseTo(0.6966, 4);
  const sizes = Array.from({ length: 200_000 }, levySteps(1.5, createRandom(1))).map(Math.abs);
  const beyond = (size) => sizes.filter((each) => each > size).length;
  expect(Math.log(beyond(5) / beyond(20)) / Math.log(4)).toBeCloseTo(1.5, 1);
});

test.each([
  ["geometric", (iteration) => 0.9 * 0.98 ** iteration],
  ["linear", (iteration) => 0.9 - (0.5 * (iteration + 1)) / 10],
])("without pulls, a particle slows by the %s inertia", (inertia, expected) => {
  const optimizer = particleSwarm({
    inertia,
    particles: 2,
    cognitive: 0,
    social: 0,
    maxVelocity: 0.01,
    mutateBest: false,
  });
  const run = startRun(disc, { optimizer, maxEvaluations: 20, start: [0, 0] });
  const path = [];
  while (!run.done) {
    path.push(run.ask()[0][0]);
    run.tell(run.ask().map(disc.evaluate));
  }
  for (const k of seeds(8)) expect((path[k + 1] - path[k]) / (path[k] - path[k - 1])).toBeCloseTo(expected(k), 8);
});

test("ranks agree with peeling off non-dominated layers, and feasible members come first", () => {
  const objectives = fc.array(fc.nat(6), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.uniqueArray(objectives, { minLength: 1, maxLength: 30, selector: String }), (points) => {
      const dominators = (point) => points.filter((other) => other !== point && other.every((v, i) => v <= point[i]));
      const depth = (point) => Math.max(-1, ...dominators(point).map(depth)) + 1;
      const trials = points.map((point) => ({ objectives: point, violation: 0 }));
      const members = survivors([{ objectives: [-1, -1, -1], violation: 1 }, ...trials], points.length);
      for (const { trial, rank } of members) expect([trial.violation, rank]).toEqual([0, depth(trial.objectives)]);
    }),
  );
});

test("immigration adds its share of newcomers after each generation", () => {
  const run = startRun(disc, { optimizer: nsga2({ population: 20, immigration: 0.25 }), maxEvaluations: 70 });
  const sizes = [];
  while (!run.done) {
    sizes.push(run.ask().length);
    run.tell(run.ask().map(disc.evaluate));
  }
  expect(sizes).toEqual([20, 20, 5, 20, 5]);
});
