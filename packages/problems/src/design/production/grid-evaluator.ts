// What a type of spring gives to the search for the best spring that can be ordered.

import type { MaterialChoice, Quantity } from "@springwright/physics";
import { coilGridFor } from "../input/coil-angle";
import { type Loading, travelOf } from "../input/loads";
import type { Trial, Winding, WiresOnOffer } from "../search/evaluator";
import type { Window } from "../search/line";
import { rateRange } from "../search/rates";
import type { Limit } from "../verdict/limits";
import type { Batch } from "./corners";
import type { Ruler } from "./ruler";
import { evenSteps } from "./ruler";
import { DEFAULT_COIL_STEP, DEFAULT_RATE_TOLERANCE, type Production } from "./settings";

/**
 * The first limit that a spring breaks, at nominal or at a corner. The limits that depend only on the coil are tested
 * first.
 */
export type Judge<T> = (spring: T) => Limit | undefined;

/**
 * One wire under one requirement. The search chooses the outer diameter and the coils. Any dimension that is then still
 * free, such as the free length, is the type's to choose.
 */
export interface GridWinding<T extends Trial = Trial> extends Omit<Winding<T>, "wind"> {
  coils: Ruler;
  batch: Batch<T>;
  /**
   * Whether the choice of the free dimension can help to meet a limit on this side of a quantity. Such a limit cannot
   * rule out a coil before that choice.
   */
  canImprove(quantity: Quantity, side: Limit["side"]): boolean;
  /**
   * Springs that need not be on the grid, and that bound the one that is. In each quantity that `canImprove` denies,
   * one of them is at least as good.
   */
  bounding(meanDiameter: number, coils: number, rate: number): T[];
  /** The spring on the grid with this coil, if the judge passes one. */
  choose(meanDiameter: number, coils: number, rate: number, judge: Judge<T>): T | undefined;
}

/** One requirement with `production`, as the search sees it. `S` is the type's spring. */
export interface GridEvaluator<S = unknown, T extends Trial = Trial> extends WiresOnOffer {
  production: Production;
  rates: Window;
  /** Its windings have a model of the cam. */
  isUnderCam?: boolean;
  onWire(material: MaterialChoice, wireDiameter: number, limits: readonly Limit[]): GridWinding<T>;
  springOf(material: MaterialChoice, found: T): S;
}

/** The rates that a spring on the grid may have: near the one asked for, or within the range that is given. */
function gridRates(requirement: object, loading: Loading, production: Production): Window {
  const [softest, stiffest] = rateRange(requirement, loading);
  const tolerance = softest < stiffest ? 0 : (production.rateTolerance ?? DEFAULT_RATE_TOLERANCE);
  return [softest * (1 - tolerance), stiffest * (1 + tolerance)];
}

/** The wires and the rates that a requirement allows on the grid. */
export function gridChoicesOf(
  requirement: WiresOnOffer,
  loading: Loading,
  production: Production,
): Omit<GridEvaluator, "onWire" | "springOf"> {
  const { material, wires, coiling } = requirement;
  return { material, wires, coiling, production, rates: gridRates(requirement, loading, production) };
}

/** The body coils that can be ordered. An angle between the hooks or the legs fixes the fraction of a coil. */
export function bodyCoilRuler(angle: number | undefined, coilStep: number | undefined): Ruler {
  const grid = coilGridFor(angle, coilStep);
  return evenSteps(grid?.step ?? DEFAULT_COIL_STEP, grid?.offset);
}

/** The passing spring with the fewest steps, up to `most`. The stride doubles until one passes, and is then halved. */
export function withFewestSteps<T>(
  springAt: (steps: number) => T,
  most: number,
  judge: Judge<T>,
  needsMoreSteps: (broken: Limit, spring: T) => boolean,
): T | undefined {
  let [tooFew, tooMany] = [-1, most + 1];
  let best: T | undefined;
  for (let stride = 1; tooMany - tooFew > 1; stride *= 2) {
    const steps = Math.min(tooFew + stride, Math.floor((tooFew + tooMany) / 2));
    const spring = springAt(steps);
    const broken = judge(spring);
    if (broken && needsMoreSteps(broken, spring)) tooFew = steps;
    else tooMany = steps;
    if (!broken) best = spring;
  }
  return best;
}

/** The travel that is kept when the rate is not quite the one asked for; undefined if the two loads are kept. */
export function keptStroke(requirement: object, loading: Loading): number | undefined {
  const { stroke, positions } = travelOf(requirement, loading);
  if (positions) return Math.abs(positions[0] - positions[1]);
  if (typeof stroke !== "object") return stroke;
  return stroke.min === stroke.max ? stroke.min : undefined;
}
