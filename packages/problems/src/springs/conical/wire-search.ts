// The best cone on one wire, or on a range of wire: sequential quadratic programming from each kind of cone.

import { minimize } from "@springwright/optimizers";
import type { CoilGrid } from "../../design/search/evaluator";
import { coilsAtStep } from "../../design/search/evaluator";
import { type BeamMethod, type Box, type ConeProblem, type TriedCone, variablesOf } from "./problem";

/** Where a local search ended. The spring meets the limits if its violation is zero. */
export interface Found {
  box: Box;
  x: readonly number[];
  cost: number;
  violation: number;
  beam?: BeamMethod;
}

export interface WirePlan {
  problem: ConeProblem;
  grid?: CoilGrid;
  needsBeam: boolean;
  /** The search may end at the first spring that meets the limits. */
  endsEarly: boolean;
  isRough: boolean;
  onProgress?: (done: number, total: number) => void;
}

export const isBetter = (a: Found, b: Found): boolean =>
  a.violation === b.violation ? a.cost < b.cost : a.violation < b.violation;

export const bestOf = (found: readonly Found[]): Found =>
  found.reduce((best, next) => (isBetter(next, best) ? next : best));

export const coneAt = ({ problem }: WirePlan, { box, x, beam }: Found): TriedCone => problem.tryCone(box, x, beam);

const TAPER = 2;

/** Tapers to start from: nearly a cylinder, a steep cone whose coils still stack, and a cone that nests. */
const STARTS = [0.1, 0.8, 1.05];

const clampedTo = (box: Box, x: readonly number[]): number[] =>
  variablesOf(box).map(({ min, max }, index) => Math.min(max, Math.max(min, x[index])));

/** The figures have a kink where the coils begin to nest, so a search keeps to the side on which it starts. */
function descend(plan: WirePlan, whole: Box, from: readonly number[], beam: Found["beam"]): Found {
  const box: Box = { ...whole, taper: from[TAPER] < 1 ? [0, 1 - 1e-12] : [1, whole.taper[1]] };
  const evaluate = (x: number[]): TriedCone => plan.problem.tryCone(box, x, beam);
  const maxEvaluations = plan.isRough || beam === "exact" ? 100 : 300;
  const { x, objectives, violation } = minimize(
    { variables: variablesOf(box), evaluate },
    { optimizer: "sqp", start: clampedTo(box, from), maxEvaluations, target: plan.endsEarly ? 1e9 : undefined },
  );
  return { box: whole, x, cost: objectives[0], violation, beam };
}

/** The best cone of each kind by the closed forms, from near a point. */
export function descendEach(plan: WirePlan, box: Box, near: readonly number[]): Found[] {
  const found: Found[] = [];
  const byNearness = STARTS.toSorted((a, b) => Math.abs(a - near[TAPER]) - Math.abs(b - near[TAPER]));
  for (const taper of [near[TAPER], ...byNearness.slice(plan.isRough ? 1 : 0)]) {
    found.push(descend(plan, box, near.with(TAPER, taper), plan.needsBeam ? "estimate" : undefined));
    if (plan.endsEarly && found[found.length - 1].violation === 0) break;
  }
  return found;
}

/** The estimate of the beam model's quantities is rough, so a cone that misses by less than this is tried with the model. */
const NEAR_MISS = 0.3;

/** Costs are logarithms, so this is a share of the objective. */
const LEAST_GAIN = 0.005;

const CAM_ROUNDS = { full: 6, rough: 3 };

/**
 * Surge is too slow to calculate, and too irregular, for gradients. So two steps alternate: the surge of one cone is
 * calculated, and the closed forms are optimized with that vibration held fixed.
 */
function settleUnderCam(plan: WirePlan, start: Found): Found {
  const { box } = start;
  const measured: Found[] = [];
  for (let next = start; next.violation === 0 && measured.length < CAM_ROUNDS[plan.isRough ? "rough" : "full"]; ) {
    const { objectives, constraints = [] } = plan.problem.measure(box, next.x);
    const violation = constraints.reduce((sum, constraint) => sum + Math.max(0, constraint), 0);
    measured.push({ box, x: next.x, cost: objectives[0], violation, beam: "exact" });
    if (violation === 0 && plan.endsEarly) break;
    next = descend(plan, box, next.x, "corrected");
    if (measured.some((each) => each.violation === 0 && each.cost < next.cost + LEAST_GAIN)) break;
  }
  return bestOf(measured);
}

function withBeamModel(plan: WirePlan, found: Found): Found {
  if (plan.problem.isUnderCam) return found.violation === 0 ? settleUnderCam(plan, found) : found;
  return plan.needsBeam && found.violation < NEAR_MISS ? descend(plan, found.box, found.x, "exact") : found;
}

/** The allowed counts of coils on either side of the best one. */
function onGrid(plan: WirePlan, { box, x }: Found, grid: CoilGrid): Found[] {
  const below = Math.floor((Math.exp(x[1]) - grid.offset) / grid.step + 1e-9);
  const counts = [below, below + 1].map((multiple) => coilsAtStep(grid, multiple));
  return counts
    .filter((coils) => coils > 0)
    .map((coils) => descendThoroughly(plan, { ...box, coils: [coils, coils] }, x));
}

/** A cone that breaks its limits by less than this may have stopped at a kink, beside a narrow range of springs. */
const STALLED = 0.01;

const SECOND_STARTS = [0.5, 0.95, 1.05];

/** The best of the cones near a point, with more starts if they all miss narrowly. */
function descendThoroughly(plan: WirePlan, box: Box, near: readonly number[]): Found {
  const first = bestOf(descendEach(plan, box, near));
  if (plan.isRough || first.violation === 0 || first.violation > STALLED) return first;
  const starts = [first.x, ...SECOND_STARTS.map((taper) => first.x.with(TAPER, taper))];
  return bestOf([first, ...starts.map((start) => descend(plan, box, start, first.beam))]);
}

export function searchWire(plan: WirePlan, box: Box, near: readonly number[]): Found {
  const free = withBeamModel(plan, descendThoroughly(plan, box, near));
  if (!plan.grid || free.violation > 0) return free;
  return bestOf(onGrid(plan, free, plan.grid).map((found) => withBeamModel(plan, found)));
}
