// The exact search: the best spring on every wire on offer, for any type that has an evaluator.

import { resolveMaterial } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import type { Candidate, Objective } from "../results";
import { needsSurgeModel } from "../surge/limits";
import { searchUnderCam } from "../surge/search";
import { publishValues } from "../verdict/checks";
import {
  allowedRange,
  isBeamQuantity,
  isMet,
  type Limit,
  marginOf,
  needsBeamModel,
  type RawValues,
} from "../verdict/limits";
import { withBeamModel } from "./coil";
import type { CoilEvaluator, Trial } from "./evaluator";
import { compareScores } from "./outcome";
import { mayEndEarly, type Query } from "./query";
import { type Stock, stockOf } from "./stock";
import { byScore, mostTurns, planWireSearch, searchWire, type WireBest } from "./wire";

function searchEach(evaluator: CoilEvaluator, stocks: readonly Stock[], query: Query): WireBest[] {
  const plan = planWireSearch(evaluator, query);
  const results: WireBest[] = [];
  for (const stock of stocks) {
    const outcome = searchWire(plan, stock);
    if (outcome.feasible) results.push({ ...outcome, stock });
    if (outcome.feasible && mayEndEarly(query)) break;
  }
  return results.sort(byScore);
}

/** The lowest mode is never above the axial mode. The surge formula is close to that, unless there are few turns. */
const ceilingOverSurge = ({ activeCoils = 0 }: RawValues): number => 1.1 + 1 / activeCoils ** 2;

/** How much higher a spring's lowest mode may be with a part of a turn more or less, as a share. */
const rippleOf = ({ activeCoils }: Trial): number => 0.01 + 0.15 / activeCoils;

export const frequencyCeiling = (values: RawValues): number => Number(values.surgeFrequency) * ceilingOverSurge(values);

/** Closed-form limits that every spring meets if it meets the beam model's limits. */
export function closedFormScreens(limits: readonly Limit[]): Limit[] {
  const [leastFrequency] = allowedRange(limits, "naturalFrequency", [0, 0]);

  if (leastFrequency === 0) return [mostTurns];
  const leastSurge = (values: RawValues): number => leastFrequency / ceilingOverSurge(values);
  return [mostTurns, { quantity: "surgeFrequency", side: "min", source: "search", bound: leastSurge }];
}

/** The best score that a wire could reach in the beam model, from its best spring by the closed forms. */
function bestPossibleScore(goal: Objective, { scores, best }: WireBest): number {
  if (!isBeamQuantity(goal.quantity)) return scores[0];
  const seeksFrequency = goal.quantity === "naturalFrequency" && goal.sense === "maximize";
  return seeksFrequency ? -frequencyCeiling(best) : Number.NEGATIVE_INFINITY;
}

/**
 * A rough search with the beam model. The spring with the highest surge frequency on a wire has nearly the highest
 * natural frequency too, so one run of the model tells whether the wire is worth a search.
 */
function searchFromEstimates(evaluator: CoilEvaluator, bySurge: readonly WireBest[], query: Query): WireBest[] {
  const { limits, objectives } = query;
  const [goal] = objectives;
  const seeksFrequency = goal?.quantity === "naturalFrequency" && goal.sense === "maximize";
  let [leastFrequency] = allowedRange(limits, "naturalFrequency", [0, 0]);
  const results: WireBest[] = [];
  for (const { stock, best: stiffest } of bySurge) {
    if (frequencyCeiling(stiffest) < leastFrequency) continue;
    const winding = evaluator.onWire(stock.material, stiffest.wireDiameter, limits);
    const best = withBeamModel({ winding, limits, objectives })(stiffest);
    const meetsLimits = limits.every((limit) => isMet(limit, marginOf(limit, best, winding.material)));
    if (meetsLimits && !goal) return [{ feasible: true, scores: [], best, rivals: [], stock }];
    if (Number(best.naturalFrequency) * (1 + rippleOf(best)) < leastFrequency) continue;

    const [found] = searchEach(evaluator, [stock], query);
    if (!found) continue;
    results.push(found);
    if (mayEndEarly(query)) break;
    if (seeksFrequency) leastFrequency = Math.max(leastFrequency, Number(found.best.naturalFrequency));
  }
  return results.sort(byScore);
}

/**
 * Branch and bound: the closed forms give a bound for each wire, and the beam model runs only on wires that can be
 * among the best.
 */
function searchWithBeamModel(evaluator: CoilEvaluator, stocks: readonly Stock[], query: Query): WireBest[] {
  const limits = [...query.limits, ...closedFormScreens(query.limits)];
  const [goal] = query.objectives;
  const proxy: Objective =
    goal && !isBeamQuantity(goal.quantity) ? goal : { quantity: "surgeFrequency", sense: "maximize" };
  const closedForms = limits.filter(({ quantity }) => !isBeamQuantity(quantity));
  const boundsQuery = { ...query, limits: closedForms, objectives: [proxy], firstWillDo: false };
  const upperBounds = searchEach(evaluator, stocks, boundsQuery);
  if (query.isRough && proxy !== goal) return searchFromEstimates(evaluator, upperBounds, { ...query, limits });

  const results: WireBest[] = [];
  for (const bound of upperBounds) {
    const last = results[query.count - 1];
    if (last && (mayEndEarly(query) || compareScores([bestPossibleScore(goal, bound)], last.scores) > 0)) continue;
    results.push(...searchEach(evaluator, [bound.stock], { ...query, limits }));
    results.sort(byScore);
  }
  return results;
}

/** Keeps a spring clear of buckling in the beam model, where its lowest mode falls to zero. */
const stableInBeamModel: Limit = {
  quantity: "naturalFrequency",
  side: "min",
  source: "search",
  bound: ({ surgeFrequency = 0 }) => 0.02 * surgeFrequency,
};

const bucklesInBeamModel = (evaluator: CoilEvaluator, { stock, best }: WireBest): boolean =>
  evaluator.onWire(stock.material, best.wireDiameter, []).beam?.buckles(best) ?? false;

/** A search that may end early first tries the wire of `query.lead`. */
function searchFromLead(evaluator: CoilEvaluator, stocks: readonly Stock[], query: Query): WireBest[] {
  const searchAll = needsBeamModel([...query.limits, ...query.objectives]) ? searchWithBeamModel : searchEach;
  const size = query.lead?.wireDiameter;
  if (!size || !mayEndEarly(query)) return searchAll(evaluator, stocks, query);
  const isLead = ({ sizes }: Stock): boolean => sizes.some(([from, to]) => from <= size && size <= to);
  const onLead = searchAll(evaluator, stocks.filter(isLead), query);
  const others = stocks.filter((stock) => !isLead(stock));
  return onLead.length > 0 ? onLead : searchAll(evaluator, others, query);
}

/** The best spring on each wire, from better to worse. */
export function searchEveryWire<S extends AnySpring, T extends Trial>(
  evaluator: CoilEvaluator<S, T>,
  query: Query,
): Candidate<S>[] {
  const { limits, count } = query;
  const stocks = stockOf(evaluator, allowedRange(limits, "wireDiameter", [0, Number.POSITIVE_INFINITY]));
  const isUnderCam = evaluator.isUnderCam && needsSurgeModel([...limits, ...query.objectives]);
  let results = (isUnderCam ? searchUnderCam : searchFromLead)(evaluator, stocks, query).slice(0, count);
  if (results.some((result) => bucklesInBeamModel(evaluator, result))) {
    const stable = { ...query, limits: [...limits, stableInBeamModel] };
    results = searchWithBeamModel(evaluator, stocks, stable).slice(0, count);
  }
  return results.map(({ stock: { material }, best }) => ({
    spring: evaluator.springOf(material, best as T),
    material: resolveMaterial(material).name,
    values: publishValues(best),
  }));
}
