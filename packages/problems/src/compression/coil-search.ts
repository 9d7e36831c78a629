// The innermost search: one wire, and one line of springs on it, from the tightest coil allowed to the widest.
import type { CompressionModel, CompressionValues } from "@springwright/physics";
import { isBeamQuantity, type Limit, marginOf, needsBeamModel, noWorseThan, scoreOf } from "../limits";
import type { Objective } from "../model";
import { contenders, type Line, leastViolation, narrow, sampleLine, subdivide, type Window } from "../search/line";
import { bestOf, compareScores, type Hit, type Outcome, TIE } from "../search/outcome";
import { naturalFrequency, responseAmplitude, type Surroundings, unlessRefused } from "./vibration";

/** A spring met in a search. It has the beam model's quantities only if the search needs them. */
export type Trial = CompressionValues & { naturalFrequency?: number; responseAmplitude?: number };

/** What is asked of one wire. */
export interface CoilQuery {
  model: CompressionModel;
  surroundings: Surroundings;
  limits: readonly Limit[];
  objectives: readonly Objective[];
  /** Whether a miss must say how narrow it was, to guide a search around this one. */
  measureMiss: boolean;
}

const CLOSED_FORM = { cells: 12, precision: 1e-13 };
const BEAM_PRECISION = 1e-9;

/** Capped, so that an unbounded safety factor is a plateau and not a pole. */
export const marginFunction =
  (limit: Limit, { material }: CompressionModel) =>
  (trial: Trial): number =>
    Math.max(-1e6, Math.min(10, marginOf(limit, trial, material.yieldShare)));

function keepLimits(line: Line<Trial>, { model }: CoilQuery, limits: readonly Limit[], span: Window): Window[] {
  let windows = [span];
  for (const limit of limits) if (windows.length > 0) windows = narrow(line, marginFunction(limit, model), windows);
  return windows;
}

function violationOf({ model }: CoilQuery, limits: readonly Limit[]): (trial: Trial) => number {
  return (trial) =>
    limits.reduce((worst, limit) => Math.max(worst, -marginOf(limit, trial, model.material.yieldShare)), 0);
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
  model,
  surroundings,
  limits,
  objectives,
}: Omit<CoilQuery, "measureMiss">): (trial: Trial) => Trial {
  const needed = new Set([...limits, ...objectives].map(({ quantity }) => quantity));
  const wanted = Object.entries({ naturalFrequency, responseAmplitude }).filter(([name]) =>
    needed.has(name as Objective["quantity"]),
  );
  return (trial) => {
    const found = wanted.map(([name, compute]) => [name, unlessRefused(() => compute(model, trial, surroundings))]);
    return { ...trial, ...Object.fromEntries(found) };
  };
}

/**
 * Frequencies ripple with each half turn, the more so the fewer the turns. Between two springs of which one is within a
 * ripple of a limit, it may be crossed several times.
 */
function hidesRipples(limit: Limit, from: Trial, to: Trial): boolean {
  const turns = Math.min(from.activeCoils, to.activeCoils);
  if (turns > 20 || Math.abs(from.activeCoils - to.activeCoils) < 0.15) return false;
  return [from, to].some((trial) => Math.abs(marginOf(limit, trial, 0)) < 0.1 / turns);
}

/** Searches the windows that the closed forms leave open, now with the beam model. */
function searchWithBeamModel(query: CoilQuery, closedForms: Line<Trial>, windows: readonly Window[]): Outcome<Trial> {
  const { objectives } = query;
  const limits = query.limits.filter(({ quantity }) => isBeamQuantity(quantity));
  const addBeamValues = withBeamModel(query);
  const violation = violationOf(query, limits);
  if (!needsBeamModel(objectives)) {
    const unhindered = bestWithin(closedForms, objectives, windows);
    const best = addBeamValues(unhindered.best);
    if (violation(best) === 0) return { ...unhindered, best };
  }
  return bestOf(
    windows.map((window): Outcome<Trial> => {
      const [most, fewest] = window.map((at) => closedForms.evaluate(at).activeCoils);
      const cells = Math.min(8, 2 + Math.ceil(Math.abs(most - fewest)));
      const coarse = sampleLine((at) => addBeamValues(closedForms.evaluate(at)), window, cells, BEAM_PRECISION);
      const bestSoFar = (goal: Objective): Limit =>
        noWorseThan(goal, Math.abs(Math.min(...coarse.grid.map(({ found }) => scoreOf(goal, found)))));
      const levels = [
        ...limits,
        ...objectives.filter(({ quantity }) => quantity === "naturalFrequency").map(bestSoFar),
      ];
      const line = subdivide(coarse, (from, to) => levels.some((limit) => hidesRipples(limit, from, to)));
      const open = keepLimits(line, query, limits, window);
      if (open.length > 0) return bestWithin(line, objectives, open);
      return { feasible: false, stage: 1, violation: Math.min(...line.grid.map(({ found }) => violation(found))) };
    }),
  );
}

/** The best spring among `wind(D)` for mean diameters in a range. */
export function searchCoil(
  query: CoilQuery,
  wind: (meanDiameter: number) => Trial,
  [tightest, widest]: Window,
): Outcome<Trial> {
  const span: Window = [0, Math.log(widest / tightest)];
  const evaluate = (at: number): Trial => wind(at >= span[1] ? widest : tightest * Math.exp(at));
  const cells = Math.max(CLOSED_FORM.cells, Math.ceil(7 * span[1]));
  const line = sampleLine(evaluate, span, cells, CLOSED_FORM.precision);
  const limits = query.limits.filter(({ quantity }) => !isBeamQuantity(quantity));
  const windows = keepLimits(line, query, limits, span);
  if (windows.length === 0) {
    return {
      feasible: false,
      stage: 0,
      violation: query.measureMiss ? leastViolation(line, violationOf(query, limits)) : 1,
    };
  }
  return needsBeamModel(query.limits) || needsBeamModel(query.objectives)
    ? searchWithBeamModel(query, line, windows)
    : bestWithin(line, query.objectives, windows);
}
