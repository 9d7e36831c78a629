import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { minimize } from "../src/index";
import { box, disc, seeds, total } from "./support";

const { sin, cos, sqrt, PI } = Math;
const ranges = (...bounds) => bounds.map(([min, max, step], index) => ({ name: `x${index + 1}`, min, max, step }));

// Optima: Yang, Huyck, Karamanoglu and Khan 2013 (pressure vessel); CEC 2006 (g05, g13); the rest by inspection.
const cases = {
  "a pressure vessel with plates in sixteenths": {
    optimum: 6059.714335,
    variables: ranges([0.0625, 6.1875, 0.0625], [0.0625, 6.1875, 0.0625], [10, 200], [10, 200]),
    evaluate: ([shell, head, r, l]) => ({
      objectives: [0.6224 * shell * r * l + 1.7781 * head * r * r + shell ** 2 * (3.1661 * l + 19.84 * r)],
      constraints: [0.0193 * r - shell, 0.00954 * r - head, 1_296_000 - PI * r * r * (l + (4 / 3) * r)],
    }),
  },
  "g05, with three equalities": {
    optimum: 5126.4967140071,
    variables: ranges([0, 1200], [0, 1200], [-0.55, 0.55], [-0.55, 0.55]),
    evaluate: ([a, b, c, d]) => ({
      objectives: [3 * a + 1e-6 * a ** 3 + 2 * b + (2e-6 / 3) * b ** 3],
      constraints: [c - d - 0.55, d - c - 0.55],
      equalities: [
        1000 * (sin(-c - 0.25) + sin(-d - 0.25)) + 894.8 - a,
        1000 * (sin(c - 0.25) + sin(c - d - 0.25)) + 894.8 - b,
        1000 * (sin(d - 0.25) + sin(d - c - 0.25)) + 1294.8,
      ],
    }),
  },
  "g13, with equalities and local optima": {
    optimum: 0.053941514041898,
    variables: [...box(2, -2.3, 2.3), ...box(3, -3.2, 3.2)],
    evaluate: ([a, b, c, d, e]) => ({
      objectives: [Math.exp(a * b * c * d * e)],
      equalities: [a * a + b * b + c * c + d * d + e * e - 10, b * c - 5 * d * e, a ** 3 + b ** 3 + 1],
    }),
  },
  "Rastrigin's many valleys": {
    optimum: 1,
    variables: box(4, -4, 6),
    evaluate: (x) => ({ objectives: [1 + total(x.map((v) => 10 + v * v - 10 * cos(2 * PI * v)))] }),
  },
  "an objective with corners": {
    optimum: 1,
    variables: box(4, -5, 5),
    evaluate: (x) => ({ objectives: [1 + Math.max(...x.map((v, i) => Math.abs(v - i)))] }),
  },
  "ranges of eight decades": {
    optimum: 0.03,
    variables: box(3, 1e-4, 1e4),
    evaluate: (x) => ({ objectives: [total(x)], constraints: [1e-6 / (x[0] * x[1] * x[2]) - 1] }),
  },
  "ten whole numbers": {
    optimum: 0.9,
    variables: box(10, 0, 20).map((variable) => ({ ...variable, step: 1 })),
    evaluate: (x) => ({ objectives: [total(x.map((v, i) => (v - i - 0.3) ** 2))] }),
  },
};

test.each(Object.entries(cases))("the default solves %s on every seed", (_, { optimum, ...problem }) => {
  for (const seed of seeds(5)) {
    const result = minimize(problem, { seed, target: optimum * (1 + 1e-6) });
    expect(result.stopReason).toBe("target");
    expect(result.objectives[0] / optimum).toBeCloseTo(1, 5);
  }
});

test("it is strictly feasible and exact whatever the scales of the objective and constraints", () => {
  const scale = fc.integer({ min: -9, max: 9 }).map((power) => 10 ** power);
  fc.assert(
    fc.property(scale, scale, scale, fc.nat(), (f, g1, g2, seed) => {
      const evaluate = ([a, b]) => ({
        objectives: [-f * (a + b)],
        constraints: [g1 * (a * a + b * b - 1), g2 * (a - 0.6)],
      });
      const { x } = minimize({ ...disc, evaluate }, { seed, maxEvaluations: 400 });
      expect(Math.max(...evaluate(x).constraints)).toBeLessThanOrEqual(0);
      expect(x[0] + x[1]).toBeCloseTo(1.4, 8);
    }),
    { numRuns: 30 },
  );
});

test("it tolerates noise of 1e-9, and stops by itself", () => {
  const noise = (x, salt) => 1e-9 * sin(1e12 * (x[0] + salt * x[1]));
  const evaluate = (x) => ({
    objectives: [(-x[0] - x[1]) * (1 + noise(x, 2))],
    constraints: [x[0] ** 2 + x[1] ** 2 - 1 + noise(x, 3)],
  });
  for (const seed of seeds(5)) {
    const result = minimize({ ...disc, evaluate }, { seed });
    expect(result).toMatchObject({ feasible: true, stopReason: "converged" });
    expect(result.objectives[0]).toBeCloseTo(-sqrt(2), 6);
  }
});

test("it gives up on an impossible problem at the least violation", () => {
  const evaluate = ([a, b]) => ({ objectives: [a], constraints: [3 - a * b, a + b - 2] });
  const result = minimize({ variables: box(2, 0, 5), evaluate });
  expect(result).toMatchObject({ feasible: false, stopReason: "stalled" });
  expect(result.violation).toBeCloseTo(2 * sqrt(3) - 2, 3);
});

describe("with several objectives", () => {
  // The front is the quarter of the unit circle.
  const quarter = {
    variables: box(2, 0, 2),
    evaluate: ([a, b]) => ({ objectives: [a, 1000 * b], constraints: [1 - a * a - b * b] }),
  };

  test.each([
    ["default", 1e-3],
    ["nsga2", 2e-2],
  ])("%s returns a sorted feasible front and its compromise point", (optimizer, gap) => {
    const { front, x } = minimize(quarter, { optimizer, maxEvaluations: 6000, frontSize: 30 });
    const [firsts, seconds] = [0, 1].map((axis) => front.map((member) => member.x[axis]));
    expect(front).toHaveLength(30);
    expect(firsts).toEqual(firsts.toSorted((a, b) => a - b));
    expect(seconds).toEqual(seconds.toSorted((a, b) => b - a));
    expect(Math.max(firsts[0], seconds.at(-1))).toBeLessThan(gap);
    const radii = front.map((member) => Math.hypot(...member.x));
    expect(Math.min(...radii)).toBeGreaterThan(1 - 1e-15);
    expect(total(radii) / 30).toBeLessThan(1 + 3 * gap);
    expect(front.map((member) => member.x)).toContainEqual(x);
  });

  test("objectives that agree give a front of one point, and no feasible point gives none", () => {
    const variables = [{ name: "a", min: 1, max: 2 }];
    const agreeing = minimize({ variables, evaluate: ([a]) => ({ objectives: [a, a * a] }) }, { maxEvaluations: 500 });
    expect(agreeing.front.map(({ x }) => x)).toEqual([[1]]);
    const evaluate = ([a]) => ({ objectives: [a, -a], constraints: [3 - a] });
    expect(minimize({ variables, evaluate }, { maxEvaluations: 500 })).toMatchObject({
      front: [],
      feasible: false,
      x: [2],
    });
  });
});
