// Turns a type's evaluators into ones that aim at `loads`. Without that key, each is returned as it is.

import type { Goals, Limits } from "../input/base";
import type { Loading } from "../input/loads";
import { objectivesOf, thenLightest } from "../objectives";
import type { Batch } from "../production/corners";
import type { GridEvaluator, Judge } from "../production/grid-evaluator";
import { withFewestSteps } from "../production/grid-evaluator";
import { markAbove, markBelow, nearestMark, tidy } from "../production/ruler";
import { holdsWorstCase } from "../production/settings";
import type { Objective } from "../results";
import type { CoilEvaluator, Trial } from "../search/evaluator";
import { within } from "../search/line";
import type { Limit } from "../verdict/limits";
import { PreloadChoice, type Preloading, PreloadPlan } from "./preload";
import { isExact, signed, TARGETS_KEY, targetItemsOf, targetsOf, withTargetLimits } from "./targets";

/** The spring is saved with its positions, and with the ranges of its loads as limits, so that `check` asks the same. */
function placed<S extends object>(spring: S, found: Trial, loading: Loading): S {
  const { load, position } = loading;
  const targets = targetsOf(spring, loading);
  const { [TARGETS_KEY]: _targets, [load.key]: _loads, limits: own, ...rest } = spring as Record<string, unknown>;
  const positions = targets.map((target) => {
    const reached = signed(tidy(Number(found[position.states[target.state]])), loading);
    return signed(within(reached, target.position), loading);
  });
  const limits = withTargetLimits(own as Limits | undefined, targets, loading);
  return {
    ...rest,
    ...(positions.length > 1 ? { [position.key]: positions } : { [position.states[1]]: positions[0] }),
    ...(Object.keys(limits).length > 0 && { limits }),
  } as S;
}

const helpedAmong = (limits: readonly Limit[], plan: PreloadPlan): Limit[] =>
  limits.filter(({ quantity, side, source }) => source !== "search" && plan.helps(quantity, side));

export function aimedEvaluator<R extends Goals, S extends object, T extends Trial>(
  evaluator: CoilEvaluator<S, T>,
  requirement: R,
  preloading: Preloading<R, T>,
  objectives: readonly Objective[] = thenLightest(objectivesOf(requirement)),
): CoilEvaluator<S, T> {
  if (!targetItemsOf(requirement)) return evaluator;
  const plan = new PreloadPlan({ ...requirement, production: undefined }, preloading, objectives);
  return {
    ...evaluator,
    onWire(material, wireDiameter, limits) {
      const winding = evaluator.onWire(material, wireDiameter, limits);
      const preloaded = preloading.onWire(requirement, material, wireDiameter, limits);
      const helped = helpedAmong(limits, plan);
      const wind = (meanDiameter: number, coils: number, rate: number): T => {
        const choice = new PreloadChoice(plan, preloaded([meanDiameter, coils, rate]), rate, winding.material);
        const { offset, spring } = choice.least(helped);
        return plan.goal ? choice.springAt(choice.greatest(offset, limits)) : spring;
      };
      return { ...winding, wind };
    },
    springOf: (material, found) => placed(evaluator.springOf(material, found), found, preloading.loading),
  };
}

function chooseOnGrid<T extends Trial>(
  plan: PreloadPlan,
  choice: PreloadChoice<T>,
  { least, exact }: { least: number; exact?: number },
  judge: Judge<T>,
): T | undefined {
  const { ruler } = choice.coil;
  const passing = (spring: T): T | undefined => (judge(spring) ? undefined : spring);
  if (!ruler) return passing(choice.springAt(least));
  const at = (mark: number): T => choice.springAt(ruler.at(mark));
  const nearest = exact === undefined ? undefined : passing(at(nearestMark(ruler, exact)));
  if (nearest) return nearest;
  const [first, last] = [markAbove(ruler, least), markBelow(ruler, choice.range[1])];
  const isHelped = ({ quantity, side }: Limit): boolean => plan.helps(quantity, side);
  return plan.goal
    ? withFewestSteps(
        (steps) => at(last - steps),
        last - first,
        judge,
        (broken) => !isHelped(broken),
      )
    : withFewestSteps((steps) => at(first + steps), last - first, judge, isHelped);
}

/**
 * How far the weakest spring of a batch is below its least load. Adding this to the preload rules out most coils early.
 */
function shortfall<T extends Trial>(spring: T, batch: Batch<T>, leastLoads: readonly Limit[]): number {
  if (leastLoads.length === 0) return 0;
  const tolerances = batch.tolerancesOf(spring);
  const weakest = [-1, 1].map((position) =>
    batch.cornerOf(spring, tolerances, { wire: -1, diameter: 1, position, rate: -1 }, []),
  );
  const lacking = leastLoads.flatMap(({ quantity, bound }) =>
    weakest.map((values) => Number(bound) - Number(values[quantity]) || 0),
  );
  return Math.max(0, ...lacking);
}

export function aimedGrid<R extends object, S extends object, T extends Trial>(
  evaluator: GridEvaluator<S, T>,
  requirement: R,
  preloading: Preloading<R, T>,
  objectives: readonly Objective[],
): GridEvaluator<S, T> {
  if (!targetItemsOf(requirement)) return evaluator;
  const { loading } = preloading;
  const plan = new PreloadPlan(requirement, preloading, objectives);
  const hasExactPoint = !plan.goal && plan.aims.some(({ load, position }) => isExact(load) && isExact(position));
  const isLeastLoad = ({ quantity, source, isNominal }: Limit): boolean =>
    holdsWorstCase(requirement) && source === "user" && !isNominal && loading.load.states.includes(quantity);
  return {
    ...evaluator,
    onWire(material, wireDiameter, limits) {
      const winding = evaluator.onWire(material, wireDiameter, limits);
      const preloaded = preloading.onWire(requirement, material, wireDiameter, limits, evaluator.production);
      const helped = helpedAmong(limits, plan);
      const leastLoads = helped.filter(isLeastLoad);
      const choiceFor = (meanDiameter: number, coils: number, rate: number): PreloadChoice<T> =>
        new PreloadChoice(plan, preloaded([meanDiameter, coils, rate]), rate, winding.material);
      return {
        ...winding,
        // The second bounding spring has the most preload, so it bounds a goal that gains from that.
        canImprove: (quantity, side) => plan.helps(quantity, side) && quantity !== plan.goal?.quantity,
        bounding(meanDiameter, coils, rate) {
          const choice = choiceFor(meanDiameter, coils, rate);
          const { offset, spring } = choice.least(helped);
          const lacking = shortfall(spring, winding.batch, leastLoads);
          const least = lacking > 0 ? choice.springAt(offset + lacking / rate) : spring;
          return plan.goal ? [least, choice.springAt(choice.greatest(offset, limits))] : [least];
        },
        choose(meanDiameter, coils, rate, judge) {
          const choice = choiceFor(meanDiameter, coils, rate);
          const exact = hasExactPoint ? plan.offsetsAt(rate, choice.range, 0)[0] : undefined;
          return chooseOnGrid(plan, choice, { least: choice.least(helped).offset, exact }, judge);
        },
      };
    },
    springOf: (material, found) => placed(evaluator.springOf(material, found), found, loading),
  };
}
