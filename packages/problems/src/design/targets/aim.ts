// Turns `loads` into what a search needs: the loads to aim at, the rates that can give them, and the limits on them.

import type { Bounds } from "@springwright/physics";
import type { Limits } from "../input/base";
import type { Loading } from "../input/loads";
import { DEFAULT_RATE_TOLERANCE, productionOf } from "../production/settings";
import type { Window } from "../search/line";
import { within } from "../search/line";
import type { Limit } from "../verdict/limits";
import { acceptedLoads, isExact, type Target, targetsOf, workingTarget } from "./targets";

/** Where no load has a min, the weakest spring would always win. The search then asks for this share of the max. */
export const ASSUMED_SHARE = 0.5;

export const lacksLeastLoad = (targets: readonly Target[]): boolean => targets.every(({ load }) => load[0] === 0);

/**
 * The targets, with a minimum above zero for each load that allows it. A spring must not be loose at its installed
 * position.
 */
export function aimsOf(requirement: object, loading: Loading): Target[] {
  const targets = targetsOf(requirement, loading);
  const least = lacksLeastLoad(targets)
    ? ASSUMED_SHARE * workingTarget(targets).load[1]
    : Math.max(...targets.map(({ load }) => load[0]));
  return targets.map((target) => {
    const floor = target.state === 1 ? least : 1e-6 * least;
    return { ...target, load: [within(floor, target.load), target.load[1]] };
  });
}

/** The share by which a spring that can be ordered may miss a single load. */
export function toleranceOf(requirement: object): number {
  const production = productionOf(requirement);
  return production ? (production.rateTolerance ?? DEFAULT_RATE_TOLERANCE) : 0;
}

/**
 * If the targets do not bound the rate, the deflection at the working load is kept between these multiples of the
 * working position.
 */
const OPEN_TRAVEL = { least: 1 / 300, most: 30 };

/** The range of rates with which a spring can meet two targets. */
const ratesThrough = (first: Pick<Target, "position" | "load">, second: Target): Window => [
  Math.max(0, (second.load[0] - first.load[1]) / (second.position[1] - first.position[0]) || 0),
  (second.load[1] - first.load[0]) / (second.position[0] - first.position[1]),
];

const freeState = { position: [0, 0], load: [0, 0] } as const;

/** The least rate is above the greatest if no line passes through all the targets. */
export function possibleRates(aims: readonly Target[], loading: Loading): Window {
  const windows = loading.free ? [] : aims.map((aim) => ratesThrough(freeState, aim));
  if (aims.length > 1) windows.push(ratesThrough(aims[0], aims[1]));
  return [Math.max(0, ...windows.map(([low]) => low)), Math.min(...windows.map(([, high]) => high))];
}

export function ratesToSearch(aims: readonly Target[], loading: Loading, limits: Limits = {}): Required<Bounds> {
  const [least, most] = possibleRates(aims, loading);
  if (least >= most) return { min: least, max: least };
  const { position, load } = workingTarget(aims);
  const size = Math.max(...position.map(Math.abs).filter(Number.isFinite)) || 1;
  const greatestLoad = load[1] < Infinity ? load[1] : load[0];
  const open = [load[0] / (OPEN_TRAVEL.most * size), greatestLoad / (OPEN_TRAVEL.least * size)];
  const min = least > 0 ? least : Math.min(open[0], most / 100);
  const max = most < Infinity ? most : Math.max(open[1], 100 * min);
  // The grid of a search would step over a rate that is limited to one value.
  const own = limits[loading.rate];
  if (own?.min === undefined || own.min !== own.max) return { min, max };
  const only = within(own.min, [least, most]);
  return { min: only, max: only };
}

/** With `production`, a range holds for every spring of a batch, and a single value for the nominal one. */
export function aimLimits(requirement: object, loading: Loading): Limit[] {
  const aims = aimsOf(requirement, loading);
  const stated = targetsOf(requirement, loading);
  return aims.flatMap((aim, place) => {
    const [least, most] = acceptedLoads(aim, aims, toleranceOf(requirement));
    const limit = { quantity: loading.load.states[aim.state], source: "user", isNominal: isExact(aim.load) } as const;
    const limits: Limit[] = most < Infinity ? [{ ...limit, side: "max", bound: most }] : [];
    const isAssumed = stated[place].load[0] < aim.load[0];
    if (least > 0) limits.push({ ...limit, side: "min", bound: least, isNominal: limit.isNominal || isAssumed });
    return limits;
  });
}
