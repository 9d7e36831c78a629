// The search over the wires under a cam. Surge only reduces margins, so the closed forms give a bound for each wire.

import { leastMass } from "../objectives";
import type { CoilEvaluator } from "../search/evaluator";
import { compareScores } from "../search/outcome";
import { mayEndEarly, type Query } from "../search/query";
import type { Stock } from "../search/stock";
import { byScore, mostTurns, planWireSearch, searchWire, type WireBest } from "../search/wire";
import type { Limit } from "../verdict/limits";
import { SurgeForecast } from "./forecast";
import { limitsAtLowSpeed, objectiveAtLowSpeed } from "./limits";
import { scoreAtLowSpeed, searchLine } from "./line-search";

/** Continuous wire is tried in coarse steps of size, and then in fine ones round the best. Both are on a log scale. */
const SIZE_STEP = { coarse: 0.02, fine: 0.0025 };

/** The wires that have a spring at low speed, from the most promising. Without an objective, the highest in frequency. */
function boundsOf(evaluator: CoilEvaluator, stocks: readonly Stock[], query: Query): WireBest[] {
  const [goal] = query.objectives;
  const plan = planWireSearch(
    { ...evaluator, coilGrid: () => undefined },
    {
      ...query,
      limits: [...limitsAtLowSpeed(query.limits), mostTurns],
      objectives: [(goal && objectiveAtLowSpeed(goal)) ?? leastMass],
      firstWillDo: false,
    },
  );
  const frequencyOf = ({ rivals }: WireBest): number => Math.max(...rivals.map((each) => Number(each.surgeFrequency)));
  const bounds = stocks.flatMap((stock) => {
    const outcome = searchWire(plan, stock);
    return outcome.feasible ? { ...outcome, stock, scores: goal ? [scoreAtLowSpeed(goal, outcome.best)] : [] } : [];
  });
  return bounds.sort((a, b) => (mayEndEarly(query) ? 0 : byScore(a, b)) || frequencyOf(b) - frequencyOf(a));
}

function searchSizes(
  evaluator: CoilEvaluator,
  stocks: readonly Stock[],
  query: Query,
  forecast: SurgeForecast,
): WireBest[] {
  const results: WireBest[] = [];
  const bounds = boundsOf(evaluator, stocks, query);
  for (const [index, { stock, scores, best, rivals }] of bounds.entries()) {
    const toBeat = results[query.count - 1]?.scores;
    if (toBeat && compareScores(scores, toBeat) > 0) break;
    const line = {
      windingWith: (more: readonly Limit[]) =>
        evaluator.onWire(stock.material, best.wireDiameter, [...query.limits, ...more]),
      rate: evaluator.rates[0],
      coilGrid: evaluator.coilGrid(stock.material),
      landmarks: [best, ...rivals],
      toBeat,
    };
    const found = searchLine(line, query, forecast);
    if (found) results.push({ ...found, stock });
    results.sort(byScore);
    query.onProgress?.(index + 1, bounds.length);
    if (found && mayEndEarly(query)) break;
  }
  return results;
}

/** Single sizes in steps down from the top of each range, where a grade is strongest for its size. */
function sizesIn({ material, sizes }: Stock, step: number, [least, most] = [0, Infinity]): Stock[] {
  return sizes.flatMap(([from, to]) => {
    const [thinnest, thickest] = [Math.max(from, least), Math.min(to, most)];
    const count = Math.max(0, 1 + Math.floor(Math.log(thickest / thinnest) / step));
    const steps = Array.from({ length: count }, (_, index) => thickest * Math.exp(-index * step));
    return steps.map((size): Stock => ({ material, sizes: [[size, size]] }));
  });
}

function searchContinuous(evaluator: CoilEvaluator, stock: Stock, asked: Query, forecast: SurgeForecast): WireBest[] {
  const query = { ...asked, count: 1 };
  const [coarse] = searchSizes(evaluator, sizesIn(stock, SIZE_STEP.coarse), query, forecast);
  if (!coarse || query.isRough || mayEndEarly(query)) return coarse ? [coarse] : [];
  const [least, most] = [-1, 1].map((side) => coarse.best.wireDiameter * Math.exp(side * SIZE_STEP.coarse));
  const near = sizesIn(stock, SIZE_STEP.fine, [least, most]);
  const fine = searchSizes(evaluator, near, { ...query, onProgress: undefined }, forecast);
  return [coarse, ...fine].sort(byScore).slice(0, 1);
}

/** The best spring on each wire that survives the cam, from better to worse. The requirement has one rate. */
export function searchUnderCam(evaluator: CoilEvaluator, stocks: readonly Stock[], query: Query): WireBest[] {
  const forecast = new SurgeForecast(query.isRough);
  if (evaluator.wires !== "continuous") return searchSizes(evaluator, stocks, query, forecast);
  return stocks.flatMap((stock) => searchContinuous(evaluator, stock, query, forecast)).sort(byScore);
}
