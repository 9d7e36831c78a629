import type { Optimizer, SearchContext, Steps } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { clamp } from "../core/space";
import { between, countFrom, notNegative, oneOf, positive, readSettings } from "../core/validation";
import { listOf, plus } from "../core/vectors";
import { initialPoints } from "../operators/sampling";

/** Settings of the particle swarm. Lengths are shares of each variable's range. */
export interface ParticleSwarmSettings {
  /** 30. */
  particles?: number;
  /** The pull c1 of a particle's own best; 2. */
  cognitive?: number;
  /** The pull c2 of the swarm's best; 2. */
  social?: number;
  /** How inertia falls: "linear" over the budget (the default), or "geometric" by `inertiaDecay` each iteration. */
  inertia?: "linear" | "geometric";
  /** 0.9. */
  maxInertia?: number;
  /** 0.4. */
  minInertia?: number;
  /** 0.98. */
  inertiaDecay?: number;
  /** 0.2. */
  maxVelocity?: number;
  /** Whether each iteration also tries a mutation of the swarm's best; true. */
  mutateBest?: boolean;
}

/** Particle swarm (Kennedy and Eberhart 1995) as used by Xiao, Liu and Xiao (2009), whose equations are cited. */
export function particleSwarm(given: ParticleSwarmSettings = {}): Optimizer {
  const settings = readSettings("particle-swarm", given, {
    particles: [30, countFrom(2)],
    cognitive: [2, notNegative],
    social: [2, notNegative],
    inertia: ["linear", oneOf("linear", "geometric")],
    maxInertia: [0.9, notNegative],
    minInertia: [0.4, notNegative],
    inertiaDecay: [0.98, between(0, 1)],
    maxVelocity: [0.2, positive],
    mutateBest: [true, oneOf(true, false)],
  });
  const { cognitive, social, maxInertia, minInertia, maxVelocity } = settings;
  return {
    name: "particle-swarm",
    summary: "Particle swarm with falling inertia and mutation of the best",
    *search(context: SearchContext): Steps<never> {
      const { compare, random, dimension } = context;
      let swarm = yield initialPoints(context, settings.particles);
      let velocities = swarm.map(() => listOf(dimension, () => maxVelocity * (2 * random.uniform() - 1)));
      let ownBests = swarm;
      let best = bestOf(swarm, compare);
      for (let iteration = 0; ; iteration++) {
        const inertia =
          settings.inertia === "geometric"
            ? Math.max(minInertia, maxInertia * settings.inertiaDecay ** iteration) // (3)
            : maxInertia - ((maxInertia - minInertia) * context.spent()) / context.budget; // (4)
        velocities = swarm.map(({ point }, particle) =>
          point.map((position, axis) => {
            const velocity =
              inertia * velocities[particle][axis] +
              cognitive * random.uniform() * (ownBests[particle].point[axis] - position) +
              social * random.uniform() * (best.point[axis] - position); // (1)
            // A particle that would leave the bounds moves only part of the way to them. Otherwise the whole swarm
            // would stay on a bound.
            const move = clamp(velocity, -maxVelocity, maxVelocity);
            const room = clamp(position + move) - position;
            return position + move < 0 || position + move > 1 ? room * random.uniform() : move;
          }),
        );
        swarm = yield swarm.map(({ point }, particle) => plus(point, velocities[particle])); // (2)
        ownBests = ownBests.map((own, particle) => bestOf([own, swarm[particle]], compare));
        best = bestOf([best, ...ownBests], compare);
        if (!settings.mutateBest) continue;
        const reach = 10 ** (-1 - 3 * random.uniform());
        const [mutant] = yield [best.point.map((position) => position + reach * random.normal())];
        best = bestOf([best, mutant], compare);
      }
    },
  };
}
