// The best spring on one wire. Active coils always follow from the rate (Li, Wang and Liu 2017), so the coil diameter is
// the only variable unless the requirement leaves the rate or the wire size open.
import {
  type Bounds,
  coilRate,
  compressionModel,
  defaults,
  endTypes,
  meanDiameterForRate,
  type Quantity,
} from "@springwright/physics";
import { type Limit, needsBeamModel } from "../limits";
import type { CompressionRequirement, Objective } from "../model";
import type { Window } from "../search/line";
import { bestOf, type Outcome } from "../search/outcome";
import { type Effort, searchRange } from "../search/range";
import { type CoilQuery, searchCoil, type Trial } from "./coil-search";
import type { Stock } from "./stock";
import { type Winder, winderFor } from "./wind";

/** The range that fixed limits leave for a quantity, with the fallback on a side that has none. */
export function allowedRange(limits: readonly Limit[], quantity: Quantity, fallback: Window): Window {
  const fixed = (side: Limit["side"]): number[] =>
    limits.flatMap((limit) =>
      limit.quantity === quantity && limit.side === side && typeof limit.bound === "number" ? [limit.bound] : [],
    );
  const [mins, maxes] = [fixed("min"), fixed("max")];
  return [mins.length > 0 ? Math.max(...mins) : fallback[0], maxes.length > 0 ? Math.min(...maxes) : fallback[1]];
}

/** A range that is open on one side is searched this many times past its other side. */
const OPEN_RANGE = 1000;

function rangeOf(value: number | Bounds): Window {
  if (typeof value === "number") return [value, value];
  const max = value.max ?? (value.min || 1e-3) * OPEN_RANGE;
  return [value.min || max / OPEN_RANGE, max];
}

/** The rates that the requirement allows. */
export function rateRange({ forces, stroke, rate, lengths }: CompressionRequirement): Window {
  if (rate !== undefined) return rangeOf(rate);
  const [shortest, longest] = rangeOf(lengths ? lengths[0] - lengths[1] : (stroke as number | Bounds));
  return [(forces[1] - forces[0]) / longest, (forces[1] - forces[0]) / shortest];
}

/** Just short of a coil with no hole. */
export const LEAST_INDEX = 1.05;

/** The spring indexes to search. */
export function indexRange(limits: readonly Limit[]): Window {
  const [least, most] = allowedRange(limits, "springIndex", [0, Number.POSITIVE_INFINITY]);
  const tightest = Math.max(least, LEAST_INDEX);
  return [
    tightest,
    Math.max(tightest, most === Number.POSITIVE_INFINITY ? Math.max(100, 2 * tightest) : Math.min(most, 1e4)),
  ];
}

/** The stepped counts of active coils next to those that did well when the coils were free. */
function steppedCoils(rivals: readonly Trial[], step: number, deadCoils: number): number[] {
  const multiples = new Set<number>();
  for (const { totalCoils } of rivals) {
    const below = Math.floor(totalCoils / step);
    for (let offset = -1; offset <= 2; offset++) multiples.add(below + offset);
  }
  return [...multiples]
    .map((multiple) => Number((multiple * step).toPrecision(14)) - deadCoils)
    .filter((coils) => coils > 1e-9);
}

/** Returns a search of one stock item. */
export function wireSearch(
  requirement: CompressionRequirement,
  limits: readonly Limit[],
  objectives: readonly Objective[],
): (stock: Stock) => Outcome<Trial> {
  const rates = rateRange(requirement);
  const [tightest, widest] = indexRange(limits);
  const measureMiss = rates[0] < rates[1] || requirement.wires === "continuous";
  const isCostly = needsBeamModel([...limits, ...objectives]);
  const effort: Effort = isCostly ? { cells: 4, precision: 1e-5 } : { cells: 10, precision: 1e-10 };

  return ({ material, sizes }) => {
    const overSizes = (solve: (query: CoilQuery, wind: Winder) => Outcome<Trial>): Outcome<Trial> => {
      const onWire = (wireDiameter: number): Outcome<Trial> => {
        const model = compressionModel({ ...requirement, material }, wireDiameter);
        return solve(
          { model, surroundings: requirement, limits, objectives, measureMiss },
          winderFor(model, requirement, limits),
        );
      };
      return bestOf(sizes.map((range) => searchRange(onWire, range, effort)));
    };

    const withFreeCoils = overSizes((query, wind) => {
      const { wireDiameter: d, wire } = query.model;
      const atRate = (rate: number): Outcome<Trial> =>
        searchCoil(query, (D) => wind(D, coilRate(wire.shearModulus, d, D) / rate, rate), [tightest * d, widest * d]);
      return searchRange(atRate, rates, effort);
    });
    if (requirement.coilStep === undefined || !withFreeCoils.feasible) return withFreeCoils;

    const withCoils = (coils: number): Outcome<Trial> =>
      overSizes((query, wind) => {
        const { wireDiameter: d, wire } = query.model;
        const [softest, stiffest] = rates.map((rate) => meanDiameterForRate(wire.shearModulus, d, coils, rate));
        // Where no diameter gives both an allowed rate and an allowed index, the nearest one fails on its index.
        const within = (diameter: number): number => Math.min(Math.max(diameter, stiffest), softest);
        const diameters: Window = [within(tightest * d), within(widest * d)];
        return searchCoil(query, (D) => wind(D, coils, coilRate(wire.shearModulus, d, D) / coils), diameters);
      });
    const { deadCoils } = endTypes[requirement.ends ?? defaults.ends];
    const { best, rivals } = withFreeCoils;
    const spread = Math.ceil(rivals.length / (isCostly ? 4 : 16));
    const leads = [best, ...rivals.filter((_, index) => index % spread === 0)];
    return bestOf(steppedCoils(leads, requirement.coilStep, deadCoils).map(withCoils));
  };
}
