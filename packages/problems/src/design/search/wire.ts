// The best spring on one wire. The coils always follow from the rate (Li, Wang and Liu 2017), so the coil diameter is
// the only variable unless the requirement leaves the rate or the wire size open.

import { limits as beamLimits } from "@springwright/dynamics";
import { leastMass } from "../objectives";
import { allowedRange, type Limit, needsBeamModel } from "../verdict/limits";
import { type CoilQuery, searchCoil } from "./coil";
import type { CoilEvaluator, CoilGrid, Trial } from "./evaluator";
import { coilsAtStep } from "./evaluator";
import type { Window } from "./line";
import { bestOf, compareScores, type Hit, type Outcome } from "./outcome";
import { mayEndEarly, type Query } from "./query";
import { type Effort, searchRange } from "./range";
import { farOutsideLimits } from "./screen";
import type { Stock } from "./stock";

/** A little above the index of a coil with no hole. */
export const LEAST_INDEX = 1.05;

const ROUGH_PRECISION = 1e-3;

/** The beam model refuses a spring with more active coils. */
export const mostTurns: Limit = { quantity: "activeCoils", side: "max", source: "search", bound: beamLimits.turns };

/** The best spring on one stock item. */
export interface WireBest extends Hit<Trial> {
  stock: Stock;
}

export const byScore = (a: WireBest, b: WireBest): number => compareScores(a.scores, b.scores);

/** The spring indexes to search. */
export function indexRange(limits: readonly Limit[]): Window {
  const [least, most] = allowedRange(limits, "springIndex", [0, Number.POSITIVE_INFINITY]);
  const tightest = Math.max(least, LEAST_INDEX);
  const widest = most === Number.POSITIVE_INFINITY ? Math.max(100, 2 * tightest) : Math.min(most, 1e4);
  return [tightest, Math.max(tightest, widest)];
}

/** What holds for every wire of one search. */
export interface WireSearch extends Omit<CoilQuery, "winding"> {
  evaluator: CoilEvaluator;
  indexes: Window;
  isCostly: boolean;
  effort: Effort;
}

export function planWireSearch(evaluator: CoilEvaluator, query: Query): WireSearch {
  const { limits, objectives, isRough = false } = query;
  const isCostly = needsBeamModel([...limits, ...objectives]);
  const { cells, precision } = isCostly ? { cells: 4, precision: 1e-5 } : { cells: 10, precision: 1e-10 };
  return {
    evaluator,
    limits,
    objectives,
    isRough,
    indexes: indexRange(limits),
    measureMiss: evaluator.rates[0] < evaluator.rates[1] || evaluator.wires === "continuous",
    isCostly,
    effort: { cells, precision: isRough ? ROUGH_PRECISION : precision, endsEarly: mayEndEarly(query), isRough },
  };
}

/** The best spring on one size of wire, with any count of coils. */
function searchFreeCoils({ evaluator, indexes, effort }: WireSearch, query: CoilQuery): Outcome<Trial> {
  const { winding } = query;
  const diameters: Window = [indexes[0] * winding.wireDiameter, indexes[1] * winding.wireDiameter];
  const atRate = (rate: number): Outcome<Trial> =>
    searchCoil(query, (D) => winding.wind(D, winding.coilsAt(D, rate), rate), diameters);
  return searchRange(atRate, evaluator.rates, effort);
}

/** The best spring on one size of wire, with this count of coils. */
function searchFixedCoils({ evaluator, indexes }: WireSearch, query: CoilQuery, coils: number): Outcome<Trial> {
  const { winding } = query;
  const [softest, stiffest] = evaluator.rates.map((rate) => winding.diameterAt(coils, rate));
  // Where no diameter gives both an allowed rate and an allowed index, the nearest one fails on its index.
  const within = (index: number): number => Math.min(Math.max(index * winding.wireDiameter, stiffest), softest);
  const diameters: Window = [within(indexes[0]), within(indexes[1])];
  return searchCoil(query, (D) => winding.wind(D, coils, winding.rateAt(D, coils)), diameters);
}

/** The best outcome over the sizes of one stock item: a single size, or ranges of continuous wire. */
function overSizes(plan: WireSearch, stock: Stock, solve: (query: CoilQuery) => Outcome<Trial>): Outcome<Trial> {
  const { evaluator, limits, objectives, measureMiss, isRough, indexes, effort } = plan;
  const onSize = (size: number): Outcome<Trial> => {
    const winding = evaluator.onWire(stock.material, size, limits);
    const miss = isRough ? farOutsideLimits(winding, limits, indexes, evaluator.rates) : undefined;
    return miss ?? solve({ winding, limits, objectives, measureMiss, isRough });
  };
  return bestOf(stock.sizes.map((range) => searchRange(onSize, range, effort)));
}

/** The allowed counts of coils that are next to the best counts of the search without steps. */
function steppedCoils({ evaluator, isCostly }: WireSearch, { best, rivals }: Hit<Trial>, grid: CoilGrid): number[] {
  const spread = Math.ceil(rivals.length / (isCostly ? 4 : 16));
  const multiples = new Set<number>();
  for (const lead of [best, ...rivals.filter((_, index) => index % spread === 0)]) {
    const below = Math.floor((Number(lead[evaluator.coils]) - grid.offset) / grid.step);
    for (let step = -1; step <= 2; step++) multiples.add(below + step);
  }
  return [...multiples].map((multiple) => coilsAtStep(grid, multiple)).filter((coils) => coils > 1e-9);
}

/** The best spring on one stock item. */
export function searchWire(plan: WireSearch, stock: Stock): Outcome<Trial> {
  const grid = plan.evaluator.coilGrid(stock.material);
  if (!grid) return overSizes(plan, stock, (query) => searchFreeCoils(plan, query));

  // The allowed counts are tried near every local optimum, so the search without steps must find all of these.
  const objectives = plan.objectives.length > 0 ? plan.objectives : [leastMass];
  const whole = { ...plan, objectives, effort: { ...plan.effort, endsEarly: false } };
  const withFreeCoils = overSizes(whole, stock, (query) => searchFreeCoils(whole, query));
  if (!withFreeCoils.feasible) return withFreeCoils;
  const counts = steppedCoils(plan, withFreeCoils, grid);
  return bestOf(counts.map((coils) => overSizes(plan, stock, (query) => searchFixedCoils(plan, query, coils))));
}
