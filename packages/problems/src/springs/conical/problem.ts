// The cones of one material, as a problem for an optimizer.

import { limits as beamLimits } from "@springwright/dynamics";
import type { Evaluation, RangeVariable } from "@springwright/optimizers";
import type { CompressionModel, MaterialChoice, Seating } from "@springwright/physics";
import {
  bucklingMargin,
  evaluateShaped,
  type ShapedCurve,
  type ShapedValues,
  shapedCurve,
  travelUnder,
  weakestColumns,
} from "@springwright/physics/internal";
import { pushed } from "../../design/input/loads";
import type { Objective } from "../../design/results";
import type { Window } from "../../design/search/line";
import { rangeOf, rateRange } from "../../design/search/rates";
import { withoutSurge, withShareOf } from "../../design/surge/forecast";
import { needsSurgeModel } from "../../design/surge/limits";
import { isSurgeQuantity } from "../../design/surge/quantities";
import {
  allowedRange,
  boundOf,
  isBeamQuantity,
  type Limit,
  marginOf,
  type RawValues,
  scoreOf,
} from "../../design/verdict/limits";
import { modelOn } from "../compression/evaluator";
import { surgeOf } from "../compression/surge";
import { beamValueOf, driveOf } from "../compression/vibration";
import { woundShape } from "../shaped/wound";
import type { ConicalRequirement } from "./input";
import { type Cone, windCone } from "./winding";

/** The range of each variable. A point holds them in this order, and all but the taper as logarithms. */
export interface Box {
  size: Window;
  coils: Window;
  taper: Window;
  reserve: Window;
  travel: Window;
}

export interface ConeQuery {
  requirement: ConicalRequirement;
  material: MaterialChoice;
  limits: readonly Limit[];
  objectives: readonly Objective[];
  /**
   * A buckling safety that the cones must also have with another seating, so that they do not buckle in the beam model.
   */
  stability?: { seating: Seating; safety: number };
}

export interface TriedCone extends Evaluation {
  model: CompressionModel;
  cone: Cone;
  values: ShapedValues & RawValues;
}

/**
 * How the beam model's quantities are found: by a closed-form estimate, by that estimate corrected from a cone that was
 * calculated in full, or by the model.
 */
export type BeamMethod = "estimate" | "corrected" | "exact";

/** The vibration is overestimated by this factor. Otherwise each round would end just outside the limit. */
const MORE_VIBRATION = 1.05;

/** Lets a min and an equal max both be met. It is smaller than the rounding error that `check` accepts. */
const ALLOWANCE = 4e-10;

/** The weight of each objective relative to the one before it. It is so small that it only breaks ties. */
const TIE_WEIGHT = 1e-5;

const FEWEST_COILS = 0.5;
const STEEPEST_TAPER = 10;

function travelRange({ rate, stroke, lengths }: ConicalRequirement): Window {
  return rangeOf(rate ?? stroke ?? (lengths ? lengths[0] - lengths[1] : 0));
}

/** The travel to the working force, if the spring were linear. It is the scale of the lengths. */
export const typicalTravel = (requirement: ConicalRequirement): number =>
  requirement.forces[1] / rateRange(requirement, pushed)[0];

export function wholeBox({ requirement, limits }: ConeQuery, size: Window): Box {
  const [fewest, most] = allowedRange(limits, "activeCoils", [FEWEST_COILS, beamLimits.turns]);
  const coils: Window = [Math.max(fewest, FEWEST_COILS), Math.min(Math.max(fewest, most, FEWEST_COILS), 1e4)];
  const longest = 100 * Math.max(typicalTravel(requirement), size[1]);
  const reserve: Window = requirement.lengths ? [1, 1] : [1e-4 * size[0], longest];
  return { size, coils, taper: [0, STEEPEST_TAPER], reserve, travel: travelRange(requirement) };
}

export const variablesOf = (box: Box): RangeVariable[] =>
  (["size", "coils", "taper", "reserve", "travel"] as const).map((name) => {
    const [min, max] = name === "taper" ? box.taper : box[name].map(Math.log);
    return { name, min, max };
  });

/** A fixed variable keeps its exact value. */
const within = ([low, high]: Window, logarithm: number): number => Math.min(high, Math.max(low, Math.exp(logarithm)));

/**
 * A logarithm makes the cost independent of the objective's scale. asinh acts like one, and also takes zero and
 * negative values.
 */
const costOf = (objectives: readonly Objective[], values: RawValues): number =>
  objectives.reduceRight((later, objective) => Math.asinh(1e9 * scoreOf(objective, values)) + TIE_WEIGHT * later, 0);

export class ConeProblem {
  private lastModel?: CompressionModel;
  /** The estimates and the true figures of the last cone that was tried exactly under a cam. */
  private lastExact?: { estimated: RawValues; exact: RawValues };

  constructor(private readonly query: ConeQuery) {}

  get isUnderCam(): boolean {
    const { requirement, limits, objectives } = this.query;
    return Boolean(requirement.motion) && needsSurgeModel([...limits, ...objectives]);
  }

  private modelFor(size: number): CompressionModel {
    const { requirement, material } = this.query;
    if (this.lastModel?.wireDiameter !== size) this.lastModel = modelOn(requirement, material, size);
    return this.lastModel;
  }

  /**
   * Without the beam model, the surge frequency is the estimate of the natural frequency, and the static deflection
   * that of the response amplitude.
   */
  private addBeamValues(model: CompressionModel, cone: Cone, values: ShapedValues, isExact: boolean): void {
    const { requirement, limits, objectives } = this.query;
    const asked = new Set([...limits, ...objectives].map(({ quantity }) => quantity).filter(isBeamQuantity));
    const wound = woundShape(model, { sections: [cone] }, requirement.forces);
    const travel = Number(driveOf(wound, requirement).force) / values.rate;
    if (this.isUnderCam) Object.assign(values, isExact ? surgeOf(wound, requirement).figures : withoutSurge(values));
    for (const quantity of asked) {
      if (isSurgeQuantity(quantity)) continue;
      const estimate = quantity === "naturalFrequency" ? values.surgeFrequency : travel;
      Object.assign(values, { [quantity]: isExact ? beamValueOf(quantity, wound, requirement) : estimate });
    }
  }

  /** Gives a cone the vibration of the last one that was tried exactly, and a little more. */
  private correct(values: RawValues): void {
    if (!this.lastExact) return;
    const { estimated, exact } = this.lastExact;
    Object.assign(values, withShareOf(values, estimated, exact, MORE_VIBRATION));
    for (const quantity of ["naturalFrequency", "responseAmplitude"] as const) {
      const ratio = Number(exact[quantity]) / Number(estimated[quantity]);
      if (ratio) Object.assign(values, { [quantity]: ratio * Number(values[quantity]) });
    }
  }

  /** Tries a cone exactly. Later cones that are `corrected` take their vibration from it. */
  measure(box: Box, x: readonly number[]): TriedCone {
    const tried = this.tryCone(box, x, "exact");
    this.lastExact = { estimated: this.tryCone(box, x, "estimate").values, exact: tried.values };
    return tried;
  }

  private stabilityMargin(model: CompressionModel, curve: ShapedCurve): number {
    const { stability, requirement } = this.query;
    if (!stability) return 1;
    const { seating, safety } = stability;
    return bucklingMargin(model, seating, weakestColumns(curve, seating, requirement.forces[1]), safety);
  }

  /** `beam` says how the beam model's quantities are found, if they are asked about. */
  tryCone(box: Box, [size, coils, taper, reserve, travel]: readonly number[], beam?: BeamMethod): TriedCone {
    const { requirement, limits, objectives } = this.query;
    const { forces } = requirement;
    const model = this.modelFor(within(box.size, size));
    const { cone, misses } = windCone(requirement, model, {
      coils: within(box.coils, coils),
      taper,
      reserve: within(box.reserve, reserve),
      travel: within(box.travel, travel),
    });
    const curve = shapedCurve(model, { sections: [cone] });
    const columns = weakestColumns(curve, model.seating, forces[1]);
    const values = evaluateShaped(model, curve, forces, columns);
    if (beam) this.addBeamValues(model, cone, values, beam === "exact");
    if (beam === "corrected") this.correct(values);
    const margins = limits.map((limit) =>
      limit.quantity === "bucklingSafety" && limit.side === "min"
        ? bucklingMargin(model, model.seating, columns, boundOf(limit, values, model.material)) - 1e-8
        : marginOf(limit, values, model.material) + ALLOWANCE,
    );
    // The working force must be reached before the spring is solid, and before its last active coil closes.
    const beforeSolid = curve.freeLength - curve.solidLength - travelUnder(curve.runs, forces[1]);
    margins.push(beforeSolid / model.wireDiameter, curve.lastContactForce / forces[1] - 1);
    margins.push(this.stabilityMargin(model, curve));
    const constraints = misses.concat(margins.map((margin) => -Math.asinh(Math.max(-1e6, Math.min(10, margin)))));
    return { objectives: [costOf(objectives, values)], constraints, model, cone, values };
  }
}
