import fc from "fast-check";
import { expect, test } from "vitest";
import { minimize, optimizers } from "../src/index";

const scale = fc.constantFrom(0, 1e-300, 1e-9, 1, -1, 1e9, 1e160, 1e308);
const shape = fc.constantFrom(
  (x) => x[0] - 0.5,
  (x) => x[0] * x[1] - 0.1,
  (x) => Math.log(x[1]),
  (x) => 1 / x[0],
  (x) => Math.sqrt(x[0] - x[1]),
  (x) => Math.round(3 * x[1]) - 1,
  (x) => Math.exp(900 * x[0]),
);
const terms = (minLength, maxLength) => fc.array(fc.tuple(scale, shape), { minLength, maxLength });

test.each(optimizers)("$name neither fails nor misreports on overflow, poles, steps and NaN", (optimizer) => {
  const variables = [0, -1].map((min) => ({ name: "x", min, max: 1 }));
  fc.assert(
    fc.property(terms(1, optimizer.multiObjective ? 3 : 1), terms(0, 3), terms(0, 1), fc.nat(), (f, g, h, seed) => {
      const evaluate = (x) => {
        const [objectives, constraints, equalities] = [f, g, h].map((list) => list.map(([by, of]) => by * of(x)));
        return { objectives, constraints, equalities };
      };
      const { x, feasible } = minimize({ variables, evaluate }, { optimizer, seed, maxEvaluations: 300 });
      const { objectives, constraints, equalities } = evaluate(x);
      const met = constraints.every((value) => value <= 0) && equalities.every((value) => Math.abs(value) <= 1e-4);
      expect(feasible).toBe(met && objectives.every(Number.isFinite));
    }),
    { numRuns: 25 },
  );
});
