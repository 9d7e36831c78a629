// Compression springs that can be ordered: whole steps of outer diameter, total coils and free length.

import {
  type CompressionModel,
  type CompressionValues,
  evaluateCoil,
  type MaterialChoice,
  type Pair,
} from "@springwright/physics";
import { pushed } from "../../design/input/loads";
import {
  type GridEvaluator,
  type GridWinding,
  gridChoicesOf,
  type Judge,
  keptStroke,
  withFewestSteps,
} from "../../design/production/grid-evaluator";
import { evenSteps, markAbove, nearestMark, type Ruler, rulerFor, stepAt, tidy } from "../../design/production/ruler";
import { DEFAULT_COIL_STEP, forSpring, type Production } from "../../design/production/settings";
import type { Limit } from "../../design/verdict/limits";
import { compressionBatch } from "./batch";
import { modelOn, springOf, windingOf } from "./evaluator";
import { lengthens, lengthHelps, winderFor } from "./free-length";
import type { CompressionCase, CompressionRequirement } from "./input";

type FreeLength = Pick<GridWinding<CompressionValues>, "canImprove" | "bounding" | "choose">;

/** The requirement's lengths are kept. The free length is the nearest to the one that gives its installed force. */
function nearestFreeLength(
  model: CompressionModel,
  forces: Pair,
  [installed, working]: Pair,
  ruler: Ruler,
): FreeLength {
  const springAt = (meanDiameter: number, activeCoils: number, rate: number, freeLength: number): CompressionValues =>
    evaluateCoil(model, { meanDiameter, activeCoils, freeLength }, [
      rate * Math.max(0, freeLength - installed),
      rate * (freeLength - working),
    ]);
  const shortest = ruler.at(markAbove(ruler, installed));
  return {
    canImprove: () => false,
    bounding(meanDiameter, coils, rate) {
      const exact = installed + forces[0] / rate;
      const half = stepAt(ruler, exact) / 2;
      return [exact - half, exact + half].map((length) =>
        springAt(meanDiameter, coils, rate, Math.max(shortest, length)),
      );
    },
    choose(meanDiameter, coils, rate, judge) {
      const nearest = ruler.at(nearestMark(ruler, installed + forces[0] / rate));
      const spring = springAt(meanDiameter, coils, rate, Math.max(shortest, nearest));
      return judge(spring) ? undefined : spring;
    },
  };
}

/** The free length is raised to at most this multiple of the length that the nominal limits need. */
const MOST_STRETCH = 100;

/** The shortest spring that passes, from the mark `first` up. */
function shortestPassing(
  springAt: (mark: number) => CompressionValues,
  first: number,
  judge: Judge<CompressionValues>,
): CompressionValues | undefined {
  const longest = MOST_STRETCH * springAt(first).freeLength;
  const mustBeLonger = (broken: Limit, { freeLength }: CompressionValues): boolean =>
    lengthens(broken) && freeLength < longest;
  return withFewestSteps((steps) => springAt(first + steps), Number.POSITIVE_INFINITY, judge, mustBeLonger);
}

/** The free length is the shortest that meets the limits. If a stroke is kept, the working force follows from the rate. */
function shortestFreeLength(
  model: CompressionModel,
  requirement: CompressionRequirement,
  limits: readonly Limit[],
  ruler: Ruler,
): FreeLength {
  const { forces } = requirement;
  const stroke = keptStroke(requirement, pushed);
  const forcesAt = (rate: number): Pair => (stroke === undefined ? forces : [forces[0], forces[0] + rate * stroke]);
  const wind = winderFor(model, undefined, limits);
  return {
    canImprove: lengthHelps,
    bounding: (meanDiameter, coils, rate) => [wind(meanDiameter, coils, rate, forcesAt(rate))],
    choose(meanDiameter, activeCoils, rate, judge) {
      const loads = forcesAt(rate);
      const springAt = (mark: number): CompressionValues =>
        evaluateCoil(model, { meanDiameter, activeCoils, freeLength: ruler.at(mark) }, loads);
      return shortestPassing(
        springAt,
        markAbove(ruler, wind(meanDiameter, activeCoils, rate, loads).freeLength),
        judge,
      );
    },
  };
}

function gridWindingOf(
  requirement: CompressionRequirement,
  production: Production,
  model: CompressionModel,
  limits: readonly Limit[],
): GridWinding<CompressionValues> {
  const { forces, lengths, coilStep = DEFAULT_COIL_STEP } = requirement;
  const ruler = rulerFor(production, "lengthStep");
  return {
    ...windingOf(requirement, model, limits),
    ...(lengths
      ? nearestFreeLength(model, forces, lengths, ruler)
      : shortestFreeLength(model, requirement, limits, ruler)),
    coils: evenSteps(coilStep, -model.ends.deadCoils),
    batch: compressionBatch(model, requirement),
  };
}

function orderedSpringOf(
  requirement: CompressionRequirement,
  production: Production,
  material: MaterialChoice,
  found: CompressionValues,
): CompressionCase {
  const { forces: _asked, ...spring } = springOf(requirement, material, found);
  const { lengths } = requirement;
  return {
    ...spring,
    meanDiameter: tidy(found.meanDiameter),
    activeCoils: tidy(found.activeCoils),
    freeLength: tidy(found.freeLength),
    ...(lengths ? { lengths } : { forces: [found.installedForce, found.workingForce] }),
    production: forSpring(production),
  };
}

export const compressionGrid = (
  requirement: CompressionRequirement,
  production: Production,
): GridEvaluator<CompressionCase, CompressionValues> => ({
  ...gridChoicesOf(requirement, pushed, production),
  isUnderCam: Boolean(requirement.motion),
  onWire: (material, wireDiameter, limits) =>
    gridWindingOf(requirement, production, modelOn(requirement, material, wireDiameter), limits),
  springOf: (material, found) => orderedSpringOf(requirement, production, material, found),
});
