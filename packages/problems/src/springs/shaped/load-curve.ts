import {
  bucklingMargin,
  closingForce,
  complianceUnder,
  deflectionUnder,
  forceAtDeflection,
  type ShapedCurve,
  weakestColumns,
} from "@springwright/physics/internal";
import { findCrossing } from "../../design/search/roots";
import type { LoadCurve } from "../spring-type";
import type { WoundShape } from "./wound";

const STEPS = 48;

/** The forces at which the curve has a corner, and even steps of the logarithm where a taper bends it. */
function forcesToDraw({ runs, firstContactForce, lastContactForce }: ShapedCurve): number[] {
  const corners = runs.flatMap((run) => [closingForce(run, run.widest), closingForce(run, run.narrowest)]);
  const steps = runs.some(({ start, end }) => start !== end) ? STEPS : 0;
  const ratio = lastContactForce / firstContactForce;
  return [...corners, ...Array.from({ length: steps }, (_, step) => firstContactForce * ratio ** (step / steps))];
}

function bucklingTravel({ model, curve }: WoundShape): number | undefined {
  const margin = (share: number): number =>
    bucklingMargin(model, model.seating, weakestColumns(curve, model.seating, share * curve.solidForce), 1);
  const atSolid = { at: 1, margin: margin(1) };
  if (atSolid.margin >= 0) return undefined;
  return deflectionUnder(curve, curve.solidForce * findCrossing(margin, { at: 0, margin: 1 }, atSolid, 1e-9));
}

/** Sections that close at forces this near to each other make one corner of the curve. */
const SAME_FORCE = 1e-6;

/** Without a taper, each section closes all at once, and the curve is straight in between. */
function stagesOf(curve: ShapedCurve): LoadCurve["stages"] {
  const live = curve.runs.filter(({ gap }) => gap > 0);
  if (live.some(({ start, end }) => start !== end)) return undefined;
  const closings = live.map((run) => closingForce(run, run.widest)).sort((a, b) => a - b);
  const end = Math.min(curve.solidForce, curve.lastContactForce) * (1 - 2 * SAME_FORCE);
  const corners = closings.filter((force, index) => force < end && closings[index + 1] > force * (1 + SAME_FORCE));
  return [0, ...corners].map((force) => ({
    travel: deflectionUnder(curve, force),
    rate: 1 / live.reduce((sum, run) => sum + complianceUnder(run, force * (1 + SAME_FORCE)), 0),
  }));
}

export function shapedLoadCurve(wound: WoundShape): LoadCurve {
  const { curve } = wound;
  const travel = curve.freeLength - curve.solidLength;
  const isInside = (at: number): boolean => at > 0 && at < travel * (1 - 1e-9);
  const inside = forcesToDraw(curve)
    .map((force) => deflectionUnder(curve, force))
    .filter(isInside);
  const contact = deflectionUnder(curve, curve.firstContactForce);
  return {
    travels: [0, ...new Set(inside.sort((a, b) => a - b)), travel],
    end: "Solid",
    loadAt: (deflection) => forceAtDeflection(curve, deflection),
    marks: isInside(contact) ? [{ label: "First contact", travel: contact }] : [],
    stages: stagesOf(curve),
    buckling: bucklingTravel(wound),
  };
}
