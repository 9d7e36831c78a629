import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firefly, minimize, nsga2, OptimizationError, particleSwarm, startRun } from "../src/index";
import { box, disc, recorded } from "./support";

describe("stopping", () => {
  test("the budget is exact, and the result is the best point evaluated", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), fc.integer(), (maxEvaluations, seed) => {
        const { problem, seen } = recorded(disc);
        const result = minimize(problem, { optimizer: "firefly", maxEvaluations, seed });
        const inside = seen.filter(([a, b]) => a * a + b * b - 1 <= 0);
        expect([seen.length, result.evaluations, result.stopReason]).toEqual([
          maxEvaluations,
          maxEvaluations,
          "budget",
        ]);
        expect(result.feasible).toBe(inside.length > 0);
        if (result.feasible) expect(result.objectives[0]).toBe(Math.min(...inside.map(([a, b]) => -a - b)));
      }),
      { numRuns: 30 },
    );
  });

  test("a target stops the run at the first feasible point that reaches it", () => {
    const { problem, seen } = recorded(disc);
    const result = minimize(problem, { optimizer: "genetic", target: -1.4 });
    expect(result.stopReason).toBe("target");
    expect(seen.findIndex(([a, b]) => a + b >= 1.4 && a * a + b * b <= 1)).toBe(seen.length - 1);
  });

  test("a signal stops it in the middle of a batch, and keeps the best so far", () => {
    const controller = new AbortController();
    let calls = 0;
    const evaluate = (x) => {
      if (++calls === 7) controller.abort();
      return disc.evaluate(x);
    };
    const result = minimize({ ...disc, evaluate }, { signal: controller.signal });
    expect(result).toMatchObject({
      stopReason: "cancelled",
      evaluations: 7,
      x: [expect.any(Number), expect.any(Number)],
    });
  });

  test("a signal that is already set evaluates nothing", () => {
    expect(minimize(disc, { signal: AbortSignal.abort() })).toMatchObject({ evaluations: 0, feasible: false, x: [] });
  });

  test("progress rises to the final result, and the history only improves", () => {
    const reports = [];
    const result = minimize(disc, { maxEvaluations: 210, onProgress: (progress) => reports.push(progress) });
    const counts = reports.map(({ evaluations }) => evaluations);
    expect(counts).toEqual([...new Set(counts)].sort((a, b) => a - b));
    expect(reports.at(-1)).toMatchObject({ x: result.x, evaluations: result.evaluations, maxEvaluations: 210 });
    const values = result.history.filter(({ feasible }) => feasible).map(({ objectives }) => objectives[0]);
    expect(values).toEqual([...new Set(values)].sort((a, b) => b - a));
    expect(values.at(-1)).toBe(result.objectives[0]);
  });
});

describe("ask and tell", () => {
  test("give the same run as minimize, with evaluations made elsewhere", async () => {
    const options = { seed: 3, maxEvaluations: 777 };
    const run = startRun({ variables: disc.variables }, options);
    while (!run.done) run.tell(await Promise.all(run.ask().map(async (x) => disc.evaluate(x))));
    expect(run.result()).toEqual(minimize(disc, options));
    expect(run.ask()).toEqual([]);
  });

  test("a refused tell changes nothing, and asking for the result cancels", () => {
    const run = startRun(disc);
    const points = run.ask();
    expect(() => run.tell([...points, points[0]].map(disc.evaluate))).toThrow(/at most 16/);
    expect(() => run.tell([disc.evaluate(points[0]), { objectives: ["1"] }])).toThrow(/array of numbers/);
    expect(run.ask()).toEqual(points);
    run.tell([disc.evaluate(points[0])]);
    expect(run.ask()).toEqual(points.slice(1));
    expect(run.result()).toMatchObject({ evaluations: 1, stopReason: "cancelled", x: points[0] });
  });

  test("seeds differ, also beyond 32 bits", () => {
    const firsts = [0, 1, 2, -1, 2 ** 32 + 1].map((seed) => String(startRun(disc, { seed }).ask()[0]));
    expect(new Set(firsts).size).toBe(5);
  });
});

describe("variables", () => {
  const valuesOf = (variable) => {
    const { problem, seen } = recorded({ variables: [variable], evaluate: () => ({ objectives: [0] }) });
    expect(minimize(problem).stopReason).toBe("exhausted");
    return seen.flat();
  };

  test("steps are free of rounding and stop at the last that fits", () => {
    expect(valuesOf({ name: "a", min: -0.3, max: 0.3, step: 0.1 })).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
    expect(valuesOf({ name: "a", min: 1, max: 2.2, step: 0.5 })).toEqual([1, 1.5, 2]);
  });

  test("lists may be unsorted, and fixed variables cost one evaluation", () => {
    expect(valuesOf({ name: "a", values: [10, 2, 10, 1] })).toEqual([1, 2, 10]);
    expect(valuesOf({ name: "a", values: [4] })).toEqual([4]);
    expect(valuesOf({ name: "a", min: 4, max: 4 })).toEqual([4]);
  });

  test("a first guess is evaluated first", () => {
    for (const optimizer of ["default", "sqp", "nsga2"])
      expect(startRun(disc, { optimizer, start: [1, -1] }).ask()[0]).toEqual([1, -1]);
  });

  test("an evaluate that changes x or reuses its arrays does no harm", () => {
    const answer = { objectives: [0], constraints: [0] };
    const evaluate = (x) => {
      [answer.objectives[0], answer.constraints[0]] = [-x[0] - x[1], x[0] * x[0] + x[1] * x[1] - 1];
      x.fill(99);
      return answer;
    };
    expect(minimize({ ...disc, evaluate }, { maxEvaluations: 300 })).toEqual(minimize(disc, { maxEvaluations: 300 }));
  });
});

test.each([
  [{ objectives: [1], constraints: [0, -Infinity] }, 0],
  [{ objectives: [1], constraints: [1e-300] }, 1e-300],
  [{ objectives: [1], equalities: [-1e-4] }, 0],
  [{ objectives: [1], constraints: [2, -5], equalities: [-1.0001] }, 3],
  [{ objectives: [1], constraints: [Number.NaN] }, Infinity],
  [{ objectives: [1], equalities: [Number.NaN] }, Infinity],
  [{ objectives: [-Infinity] }, Infinity],
])("%o has the violation %d", (evaluation, violation) => {
  const result = minimize({ variables: box(1, 0, 1), evaluate: () => evaluation }, { maxEvaluations: 50 });
  expect(result).toMatchObject({ violation, feasible: violation === 0 });
});

describe("bad input is named", () => {
  const withVariable = (variable) => () => minimize({ ...disc, variables: [variable] });
  const withAnswer = (evaluate, optimizer) => () => minimize({ ...disc, evaluate }, { optimizer });
  const withSearch = (search) => () => minimize(disc, { optimizer: { name: "mine", search } });
  test.each([
    [withVariable({ name: "d", min: 2, max: 1 }), /d's min, 2, is above its max, 1/],
    [withVariable({ name: "d", min: 0, max: Infinity }), /d's max is Infinity/],
    [withVariable({ name: "d", min: 0, max: 1, step: 0 }), /d's step is 0/],
    [withVariable({ name: "d", values: [] }), /list at least one number/],
    [() => minimize({ ...disc, variables: [] }), /at least one variable/],
    [() => minimize({ variables: disc.variables }), /evaluate is undefined/],
    [() => minimize(disc, { maxEvaluations: 0 }), /maxEvaluations is 0/],
    [() => minimize(disc, { seed: 0.5 }), /seed is 0.5/],
    [() => minimize(disc, { budget: 5 }), /no setting "budget".*maxEvaluations/],
    [() => minimize(disc, { start: [0, 3] }), /x2 = 3/],
    [() => minimize(disc, { optimizer: "pso" }), /"pso".*particle-swarm/],
    [() => minimize(disc, { optimizer: firefly }), /call it first/],
    [() => nsga2({ immigration: 10 }), /nsga2's immigration is 10/],
    [() => particleSwarm({ inertia: "fast" }), /"linear" or "geometric"/],
    [withAnswer(() => 3), /must be \{objectives/],
    [withAnswer(async () => ({ objectives: [1] })), /a promise.*startRun/],
    [withAnswer(([a]) => ({ objectives: [a], constraints: a > 0 ? [0] : [] })), /same number every time/],
    [withAnswer((x) => ({ objectives: x }), "firefly"), /firefly takes one objective/],
    [withSearch(() => 1), /must be a generator/],
    [withSearch(() => [[]].values()), /mine yielded \[\]/],
    [withSearch(() => [].values()), /without yielding/],
  ])("case %#", (task, message) => {
    expect(task).toThrow(OptimizationError);
    expect(task).toThrow(message);
  });
});
