// Lets a type of spring take `loads`. The type sees an ordinary requirement with a range of rates, whose evaluators it
// wraps with `aimedEvaluator` and `aimedGrid`.

import type { AnyRequirement, AnySpring } from "../../springs/inputs";
import type { SpringType, TrySearch } from "../../springs/spring-type";
import type { Loading } from "../input/loads";
import { type Message, notes, say } from "../text/message";
import type { Necessity } from "../verdict/necessities";
import { ASSUMED_SHARE, aimLimits, aimsOf, lacksLeastLoad, ratesToSearch, toleranceOf } from "./aim";
import { targetFaults } from "./input";
import { targetObstacles } from "./obstacles";
import { isExact, itemKeysOf, targetItemsOf, targetsOf, workingTarget } from "./targets";

function asPlain<R extends AnyRequirement>(requirement: AnyRequirement, loading: Loading): R {
  if (!targetItemsOf(requirement)) return requirement as R;
  const aims = aimsOf(requirement, loading);
  const loads = [0, workingTarget(aims).load[0]];
  return {
    ...requirement,
    [loading.load.key]: loads,
    [loading.rate]: ratesToSearch(aims, loading, requirement.limits),
  } as R;
}

/**
 * The targets are necessities, so that no suggestion relaxes one like a limit. Suggestions change the whole of `loads`
 * instead.
 */
function targetNecessities(requirement: object, loading: Loading): Necessity[] {
  const summary = `it misses a ${itemKeysOf(loading).load} that is asked for`;
  const explain = (): Message => say`The spring does not give the loads that are asked for.`;
  return aimLimits(requirement, loading).map((condition) => ({ code: "cannot-be-wound", summary, condition, explain }));
}

function targetAssumptions(requirement: object, loading: Loading): Message[] {
  const targets = targetsOf(requirement, loading);
  const { load } = itemKeysOf(loading);
  const percent = Number((100 * toleranceOf(requirement)).toPrecision(6));
  return notes(
    targets.length === 1 &&
      say`With one load, the spring starts free and its rate is open. To bound it, limit ${loading.rate}.`,
    lacksLeastLoad(targets) && say`No ${load} has a min, so at least ${100 * ASSUMED_SHARE}% of the max is asked for.`,
    percent > 0 &&
      targets.some((target) => isExact(target.load)) &&
      say`A single ${load} may be missed by ${percent}%.`,
  );
}

export function withTargets<S extends AnySpring, R extends AnyRequirement, Aimed extends AnyRequirement>(
  type: SpringType<S, R>,
): SpringType<S, R | Aimed> {
  const { loading, stock } = type.description;
  const plain = (requirement: R | Aimed): R => asPlain(requirement, loading);
  // A spring may have a stray key of this name.
  const isAimed = (input: object): input is Aimed => targetItemsOf(input) !== undefined && !(stock.size in input);
  return {
    ...(type as SpringType<S, R | Aimed>),
    requirementFaults(list, requirement) {
      if (!isAimed(requirement)) return type.requirementFaults(list, requirement as R);
      targetFaults(list, requirement, loading);
      const { load, position, stroke, rate } = loading;
      const unloaded = Object.fromEntries([load.key, position.key, stroke, rate].map((key) => [key, undefined]));
      type.requirementFaults(list, { ...requirement, ...unloaded } as object);
    },
    limitsOf: (input) => type.limitsOf(isAimed(input) ? plain(input) : (input as S | R)),
    necessities: (input) =>
      isAimed(input)
        ? [...type.necessities(plain(input)), ...targetNecessities(input, loading)]
        : type.necessities(input as S | R),
    search: (requirement, query) => type.search(plain(requirement), query),
    coilEvaluator: (requirement) => type.coilEvaluator(plain(requirement)),
    searchAssumptions: (requirement) => [
      ...type.searchAssumptions(plain(requirement)),
      ...(isAimed(requirement) ? targetAssumptions(requirement, loading) : []),
    ],
    obstacles(requirement, tryWith) {
      if (!isAimed(requirement)) return type.obstacles(requirement as R, tryWith);
      const tryOwnType: TrySearch<AnySpring, AnyRequirement> = (other, ...rest) =>
        other.type === requirement.type ? tryWith(other, ...rest) : undefined;
      return [
        ...targetObstacles(requirement, loading, (change) => tryWith({ ...requirement, ...change }) !== undefined),
        ...type.obstacles(plain(requirement), tryOwnType as typeof tryWith),
      ];
    },
    frontPoints: (requirement, objectives) => type.frontPoints(plain(requirement), objectives),
  };
}
