import type { Optimizer, Point, SearchContext, Steps } from "../core/optimizer";
import { between, countFrom, notNegative, readSettings } from "../core/validation";
import { minus, norm } from "../core/vectors";
import { initialPoints } from "../operators/sampling";

/** Settings of the firefly algorithm. Lengths are shares of each variable's range. */
export interface FireflySettings {
  /** 20. */
  fireflies?: number;
  /** The size α of the random step at the start; 0.5. */
  randomness?: number;
  /** The share of α that is left when the budget is spent; 1e-4. */
  finalRandomness?: number;
  /** β0; 0.2. */
  attractiveness?: number;
  /** γ; 1. */
  absorption?: number;
}

/** The firefly algorithm (Yang 2008) with the settings and equation numbers of Ebenezer and others. */
export function firefly(given: FireflySettings = {}): Optimizer {
  const { fireflies, randomness, finalRandomness, attractiveness, absorption } = readSettings("firefly", given, {
    fireflies: [20, countFrom(2)],
    randomness: [0.5, notNegative],
    finalRandomness: [1e-4, between(0, 1)],
    attractiveness: [0.2, notNegative],
    absorption: [1, notNegative],
  });
  return {
    name: "firefly",
    summary: "Firefly algorithm: each moves towards every brighter one",
    *search(context: SearchContext): Steps<never> {
      const { compare, random } = context;
      let swarm = yield initialPoints(context, fireflies);
      while (true) {
        const alpha = randomness * finalRandomness ** (context.spent() / context.budget);
        const towards = (point: Point, light: Point): Point => {
          const beta = attractiveness * Math.exp(-absorption * norm(minus(light, point)) ** 2); // (43), (44)
          return point.map((value, axis) => value + beta * (light[axis] - value) + alpha * (random.uniform() - 0.5)); // (45)
        };
        const dimmestFirst = swarm.toSorted((a, b) => compare(b, a));
        swarm = yield swarm.map((fly) => {
          const lights = dimmestFirst.filter((other) => compare(other, fly) < 0).map(({ point }) => point);
          // With none brighter, only the random step is left.
          return (lights.length > 0 ? lights : [fly.point]).reduce(towards, fly.point);
        });
      }
    },
  };
}
