// The innermost search: one wire, and the springs on it from the smallest coil diameter allowed to the largest.
import type { Material } from "@springwright/physics";
import type { Objective } from "../results";
import { isBeamQuantity, type Limit, marginOf, needsBeamModel, noWorseThan, scoreOf } from "../verdict/limits";
import type { Trial, Winding } from "./evaluator";
import { contenders, type Line, leastViolation, narrow, sampleLine, subdivide, type Window } from "./line";
import { bestOf, compareScores, type Hit, type Outcome, TIE } from "./outcome";

/** What is asked of one wire. */
export interface CoilQuery {
  winding: Winding;
  limits: readonly Limit[];
  objectives: readonly Objective[];
  /** Whether a failed search must say how close it came, to guide an outer search. */
  measureMiss: boolean;
  isRough?: boolean;
}

/** How finely a line is searched. `cellsPerUnit` is for a line that is long on its log scale. */
const EXACT = { cells: 12, cellsPerUnit: 7, precision: 1e-13, beamPrecision: 1e-9 };
const ROUGH = { cells: 4, cellsPerUnit: 3, precision: 1e-11, beamPrecision: 1e-5 };

const finenessOf = ({ isRough }: CoilQuery): typeof EXACT => (isRough ? ROUGH : EXACT);

/** Capped, so that an infinite safety factor gives a flat region that the search can handle. */
export const marginFunction =
  (limit: Limit, material: Material) =>
  (trial: Trial): number =>
    Math.max(-1e6, Math.min(10, marginOf(limit, trial, material)));

function keepLimits(line: Line<Trial>, { winding }: CoilQuery, limits: readonly Limit[], span: Window): Window[] {
  let windows = [span];
  for (const limit of limits)
    if (windows.length > 0) windows = narrow(line, marginFunction(limit, winding.material), windows);
  return windows;
}

function violationOf({ winding }: CoilQuery, limits: readonly Limit[]): (trial: Trial) => number {
  return (trial) => limits.reduce((worst, limit) => Math.max(worst, -marginOf(limit, trial, winding.material)), 0);
}

/** The best spring in the windows. Where the first objective is flat at its best, the next one decides. */
function bestWithin(line: Line<Trial>, objectives: readonly Objective[], windows: readonly Window[]): Hit<Trial> {
  const rivals: Trial[] = [];
  let open = windows;
  for (const objective of objectives) {
    const score = (trial: Trial): number => scoreOf(objective, trial);
    const points = contenders(line, score, open).map(({ found }) => found);
    rivals.push(...points);
    const least = Math.min(...points.map(score));
    const spare = (trial: Trial): number => Math.max(-10, (least - score(trial)) / (Math.abs(least) || 1));
    const ties = (trials: Trial[]): number => trials.filter((trial) => spare(trial) > -TIE).length;
    const isFlat = ties(points) > 1 || ties(line.grid.map(({ found }) => found)) > 1;
    if (!isFlat || objective === objectives.at(-1)) break;
    open = narrow(line, (trial) => spare(trial) + TIE / 4, open);
    if (open.length === 0) break;
  }
  if (rivals.length === 0) rivals.push(line.evaluate((windows[0][0] + windows[0][1]) / 2));
  const scored = rivals.map((best) => ({ best, scores: objectives.map((objective) => scoreOf(objective, best)) }));
  const winner = scored.reduce((leader, rival) => (compareScores(rival.scores, leader.scores) < 0 ? rival : leader));
  return { feasible: true, ...winner, rivals };
}

/** Gives a spring those of the beam model's quantities that are asked about. */
export function withBeamModel({
  winding,
  limits,
  objectives,
}: Omit<CoilQuery, "measureMiss">): (trial: Trial) => Trial {
  const wanted = [...new Set([...limits, ...objectives].map(({ quantity }) => quantity))].filter(isBeamQuantity);
  const { beam } = winding;
  return (trial) => {
    const missing = wanted.filter((quantity) => trial[quantity] === undefined);
    const found = beam ? missing.map((quantity) => [quantity, beam.valueOf(quantity, trial)]) : [];
    return { ...trial, ...Object.fromEntries(found) };
  };
}

/**
 * Frequencies rise and fall with each half turn, most in springs of few turns. So if one of two springs is that close
 * to a limit, the limit may be crossed several times between them.
 */
function hidesRipples(limit: Limit, material: Material, from: Trial, to: Trial): boolean {
  const turns = Math.min(from.activeCoils, to.activeCoils);
  if (turns > 20 || Math.abs(from.activeCoils - to.activeCoils) < 0.15) return false;
  return [from, to].some((trial) => Math.abs(marginOf(limit, trial, material)) < 0.1 / turns);
}

/** Searches with the beam model, in one window where the closed-form limits are met. */
function searchWindowWithBeamModel(query: CoilQuery, closedForms: Line<Trial>, window: Window): Outcome<Trial> {
  const { objectives, winding } = query;
  const limits = query.limits.filter(({ quantity }) => isBeamQuantity(quantity));
  const addBeamValues = withBeamModel(query);
  const [most, fewest] = window.map((at) => closedForms.evaluate(at).activeCoils);
  const cells = Math.min(8, 2 + Math.ceil(Math.abs(most - fewest)));
  const precision = finenessOf(query).beamPrecision;
  const coarse = sampleLine((at) => addBeamValues(closedForms.evaluate(at)), window, cells, precision);
  const bestSoFar = (goal: Objective): Limit =>
    noWorseThan(goal, Math.abs(Math.min(...coarse.grid.map(({ found }) => scoreOf(goal, found)))));
  const levels = [...limits, ...objectives.filter(({ quantity }) => quantity === "naturalFrequency").map(bestSoFar)];
  const line = subdivide(coarse, (from, to) => levels.some((limit) => hidesRipples(limit, winding.material, from, to)));
  const open = keepLimits(line, query, limits, window);
  if (open.length > 0) return bestWithin(line, objectives, open);
  const violation = violationOf(query, limits);
  return { feasible: false, stage: 1, violation: Math.min(...line.grid.map(({ found }) => violation(found))) };
}

/** If the best spring by the closed forms also meets the beam model's limits, one run of the model is enough. */
function searchWithBeamModel(query: CoilQuery, closedForms: Line<Trial>, windows: readonly Window[]): Outcome<Trial> {
  if (!needsBeamModel(query.objectives)) {
    const byClosedForms = bestWithin(closedForms, query.objectives, windows);
    const best = withBeamModel(query)(byClosedForms.best);
    const limits = query.limits.filter(({ quantity }) => isBeamQuantity(quantity));
    if (violationOf(query, limits)(best) === 0) return { ...byClosedForms, best };
  }
  return bestOf(windows.map((window) => searchWindowWithBeamModel(query, closedForms, window)));
}

function searchSmoothRange(
  query: CoilQuery,
  wind: (meanDiameter: number) => Trial,
  [tightest, widest]: Window,
): Outcome<Trial> {
  const span: Window = [0, Math.log(widest / tightest)];
  const evaluate = (at: number): Trial => wind(at >= span[1] ? widest : tightest * Math.exp(at));
  const { cells, cellsPerUnit, precision } = finenessOf(query);
  const line = sampleLine(evaluate, span, Math.max(cells, Math.ceil(cellsPerUnit * span[1])), precision);
  const limits = query.limits.filter(({ quantity }) => !isBeamQuantity(quantity));
  const windows = keepLimits(line, query, limits, span);
  if (windows.length === 0) {
    return {
      feasible: false,
      stage: 0,
      violation: query.measureMiss ? leastViolation(line, violationOf(query, limits), query.isRough) : 1,
    };
  }
  return needsBeamModel(query.limits) || needsBeamModel(query.objectives)
    ? searchWithBeamModel(query, line, windows)
    : bestWithin(line, query.objectives, windows);
}

/** The best spring among `wind(D)` for mean diameters in a range, which is searched from one jump to the next. */
export function searchCoil(query: CoilQuery, wind: (meanDiameter: number) => Trial, range: Window): Outcome<Trial> {
  const jumps = query.winding.jumps?.filter((diameter) => diameter >= range[0] && diameter < range[1]);
  if (!jumps) return searchSmoothRange(query, wind, range);
  const ends = [...jumps.sort((a, b) => a - b), range[1]];
  const startOf = (piece: number): number =>
    piece === 0 ? range[0] : Math.min(ends[piece], ends[piece - 1] * (1 + 1e-8));
  return bestOf(ends.map((end, piece) => searchSmoothRange(query, wind, [startOf(piece), end])));
}
