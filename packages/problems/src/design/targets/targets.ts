// `loads`: one or two loads, each at a position. The load and the position may each be a range, so each target is a
// rectangle that the spring's load line must pass through. Positions are given a sign here so that the load rises with
// them, for every type of spring.

import type { Bounds, Pair } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { Limits } from "../input/base";
import type { Loading } from "../input/loads";
import type { Window } from "../search/line";
import { within } from "../search/line";

/** A force that a spring must give at a length. */
export interface ForceAtLength {
  length: number | Bounds;
  force: number | Bounds;
}

/** A torque that a spring must give at an angle from free. */
export interface TorqueAtAngle {
  angle: number | Bounds;
  torque: number | Bounds;
}

export const TARGETS_KEY = "loads";

export interface Target {
  /** 0 for the installed state, and 1 for the working state. */
  state: 0 | 1;
  /** Its place in the input's list. */
  index: number;
  position: Window;
  load: Window;
}

export type TargetItem = Readonly<Record<string, number | Bounds>>;

/** The keys of an item: "length" and "force". */
export const itemKeysOf = ({ position, load }: Loading): Record<"position" | "load", string> => ({
  position: position.label.toLowerCase(),
  load: load.label.toLowerCase(),
});

export const targetItemsOf = (requirement: object): readonly TargetItem[] | undefined =>
  (requirement as { [TARGETS_KEY]?: TargetItem[] })[TARGETS_KEY] ?? undefined;

/** Whether a requirement has `loads`, and is of a type that takes them. */
export const hasTargets = ({ fields }: TypeDescription, requirement: object): boolean =>
  targetItemsOf(requirement) !== undefined && fields.requirement.some(({ key }) => key === TARGETS_KEY);

/** From a position to its signed form, and back. */
export const signed = (position: number, { direction }: Loading): number =>
  direction === "falls" ? -position : position;

const windowOf = (value: number | Bounds): Window =>
  typeof value === "number" ? [value, value] : [value.min ?? 0, value.max ?? Infinity];

export const isExact = ([low, high]: Window): boolean => low === high;

/** The targets from the less loaded position to the more loaded one. A single one is the working state. */
export function targetsOf(requirement: object, loading: Loading): Target[] {
  const keys = itemKeysOf(loading);
  const boxes = (targetItemsOf(requirement) ?? []).map((item, index) => {
    const [from, to] = windowOf(item[keys.position]).map((end) => signed(end, loading));
    return { index, position: [Math.min(from, to), Math.max(from, to)] as const, load: windowOf(item[keys.load]) };
  });
  boxes.sort((a, b) => (a.position[0] < b.position[0] ? -1 : 1));
  return boxes.map((box, place) => ({ ...box, state: place === boxes.length - 1 ? 1 : 0 }));
}

export const workingTarget = (targets: readonly Target[]): Target => targets[targets.length - 1];

/** The loads that a target accepts. A single value may be missed by `tolerance`; for zero, that share of the working load. */
export function acceptedLoads(target: Target, targets: readonly Target[], tolerance: number): Window {
  if (!isExact(target.load)) return target.load;
  const [value] = target.load;
  const slack = tolerance * (value || workingTarget(targets).load[0]);
  return [Math.max(0, value - slack), value + slack];
}

/** A spring's load is `rate × (position + offset)`. A greater offset is more preload. */
export interface LoadLine {
  rate: number;
  offset: number;
}

/**
 * The position at which a spring is checked: the first within the target's range at which it reaches the target's least
 * load.
 */
export const positionOn = ({ rate, offset }: LoadLine, { position, load }: Target): number =>
  within(load[0] / rate - offset, position);

export function loadsOn(line: LoadLine, targets: readonly Target[]): Pair {
  const loadAt = (target: Target): number => Math.max(0, line.rate * (positionOn(line, target) + line.offset));
  return [targets.length > 1 ? loadAt(targets[0]) : 0, loadAt(workingTarget(targets))];
}

export function tighten(own: Bounds = {}, band: Bounds): Bounds {
  const tighter = (side: "min" | "max"): number | undefined =>
    own[side] === undefined ? band[side] : Math[side === "min" ? "max" : "min"](own[side], band[side] ?? own[side]);
  return { min: tighter("min"), max: tighter("max") };
}

/** The limits, with those for the targets' loads added. Without a tolerance, only ranges of load become limits. */
export function withTargetLimits(
  own: Limits | undefined,
  targets: readonly Target[],
  loading: Loading,
  tolerance?: number,
): Limits {
  const limits = { ...own };
  for (const target of targets) {
    if (tolerance === undefined && isExact(target.load)) continue;
    const quantity = loading.load.states[target.state];
    const [least, most] = acceptedLoads(target, targets, tolerance ?? 0);
    const { min, max } = tighten(limits[quantity], {
      min: least || undefined,
      max: most < Infinity ? most : undefined,
    });
    if (min !== undefined || max !== undefined)
      limits[quantity] = { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
  }
  return limits;
}
