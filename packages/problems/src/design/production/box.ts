// A box is a set of springs on one wire: a range of outer diameters on the grid, and a range of rates.
import type { Objective } from "../results";
import type { Trial } from "../search/evaluator";
import type { Window } from "../search/line";
import { isBeamQuantity, marginOf, scoreOf } from "../verdict/limits";
import type { GridWinding } from "./grid-evaluator";
import { markAbove, markBelow, type Ruler } from "./ruler";
import type { Tolerances } from "./tolerances";
import type { WireJudge } from "./wire-judge";

export interface Box {
  judge: WireJudge;
  diameters: Ruler;
  /** The first and the last outer diameter, as marks of the ruler. */
  marks: Window;
  rates: Window;
}

/** One spring on the grid, before its free dimension is chosen. */
export type GridCoil = readonly [meanDiameter: number, coils: number, rate: number];

const meanDiameterAt = ({ judge, diameters }: Box, mark: number): number =>
  diameters.at(mark) - judge.winding.wireDiameter;

/**
 * The size of the box on a log scale. The rate varies with the cube of the diameter, so its range counts for a third.
 */
function extentOf(box: Box): { diameter: number; rate: number } {
  const { marks, rates } = box;
  return {
    diameter: Math.log(meanDiameterAt(box, marks[1]) / meanDiameterAt(box, marks[0])),
    rate: Math.log(rates[1] / rates[0]) / 3,
  };
}

/** A box with about this many springs, or diameters, is tried spring by spring. */
const FEW = 12;

export function isSmall(box: Box): boolean {
  const { judge, marks, rates } = box;
  const { coils } = judge.winding;
  const [most, fewest] = rates.map((rate) => coils.placeOf(judge.winding.coilsAt(meanDiameterAt(box, marks[0]), rate)));
  const diameters = marks[1] - marks[0] + 1;
  return diameters <= 4 * FEW && diameters * (most - fewest) <= FEW;
}

export function halves(box: Box): [Box, Box] {
  const { marks, rates } = box;
  const extent = extentOf(box);
  if (marks[0] < marks[1] && extent.diameter >= extent.rate) {
    const middle = Math.floor((marks[0] + marks[1]) / 2);
    return [
      { ...box, marks: [marks[0], middle] },
      { ...box, marks: [middle + 1, marks[1]] },
    ];
  }
  const middle = Math.sqrt(rates[0] * rates[1]);
  return [
    { ...box, rates: [rates[0], middle] },
    { ...box, rates: [middle, rates[1]] },
  ];
}

export function coilsIn(box: Box): GridCoil[] {
  const { winding } = box.judge;
  const found: GridCoil[] = [];
  for (let mark = box.marks[0]; mark <= box.marks[1]; mark++) {
    const meanDiameter = meanDiameterAt(box, mark);
    const last = markBelow(winding.coils, winding.coilsAt(meanDiameter, box.rates[0]));
    for (let count = markAbove(winding.coils, winding.coilsAt(meanDiameter, box.rates[1])); count <= last; count++) {
      const coils = winding.coils.at(count);
      if (coils > 1e-9) found.push([meanDiameter, coils, winding.rateAt(meanDiameter, coils)]);
    }
  }
  return found;
}

/** The bounding springs at a box's four vertices, and last at its centre. */
interface Samples {
  places: Trial[][];
  /** An allowance for curvature that the samples do not show. */
  slack: number;
}

/** In a wider box, the quantities are too far from linear for five samples to bound them. */
const WIDEST_BOUNDED = 0.6;

/** Undefined if the box cannot be bounded, and must be halved. */
export function samplesOf(box: Box): Samples | undefined {
  const { diameter, rate } = extentOf(box);
  if (diameter + rate > WIDEST_BOUNDED) return undefined;
  const { winding } = box.judge;
  const [tight, wide] = box.marks.map((mark) => meanDiameterAt(box, mark));
  const [soft, stiff] = box.rates;
  const at = (D: number, k: number): Trial[] => winding.bounding(D, Math.max(1e-6, winding.coilsAt(D, k)), k);
  const centre = at(Math.sqrt(tight * wide), Math.sqrt(soft * stiff));
  const places = [at(tight, soft), at(tight, stiff), at(wide, soft), at(wide, stiff), centre];
  return { places, slack: 0.1 * (diameter + rate) ** 2 };
}

/** The tolerance tables are step functions, so a quantity that holds a tolerance may jump by this much of itself. */
const JUMP: Partial<Record<Objective["quantity"], number>> = { leastBore: 0.03, greatestRod: 0.05 };

/**
 * An upper bound on a smooth figure in a box: its greatest sample, plus three times the difference between the centre
 * and the mean of the vertices. That is enough for a convex or a concave figure, with or without kinks.
 */
function ceilingOf({ places, slack }: Samples, figure: (spring: Trial) => number): number {
  let [greatest, least, sum, centre] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY, 0, 0];
  for (const springs of places) {
    sum += centre;
    centre = Number.NEGATIVE_INFINITY;
    for (const spring of springs) centre = Math.max(centre, figure(spring));
    greatest = Math.max(greatest, centre);
    least = Math.min(least, centre);
  }
  if (greatest - least < 1e-13 || !Number.isFinite(greatest)) return greatest;
  return greatest + 3 * Math.abs(centre - sum / 4) + slack;
}

/** Most margins are powers of the dimensions. On this scale they are nearly straight. */
function logMargin(margin: number, side: "min" | "max"): number {
  const ratio = side === "min" ? 1 + margin : 1 - margin;
  const logRatio = Math.log(Math.min(1e12, Math.max(1e-12, ratio)));
  return side === "min" ? logRatio : -logRatio;
}

/** Natural frequencies rise and fall with each half turn, by about this share divided by the number of turns. */
const rippleOf = ({ places }: Samples): number => 0.15 / Math.min(...places.map(([spring]) => spring.activeCoils));

const allowanceFor = (quantity: Objective["quantity"], samples: Samples): number =>
  isBeamQuantity(quantity) ? rippleOf(samples) : (JUMP[quantity] ?? 0);

/** The smallest value of each tolerance among the samples. No spring between them has a smaller one. */
function leastTolerances({ batch }: GridWinding, { places }: Samples): Tolerances {
  const [least, ...others] = places
    .flat()
    .map((spring) => batch.tolerancesOf(spring) as object as Record<string, number>);
  for (const other of others) for (const key in least) least[key] = Math.min(least[key], other[key]);
  return least as object as Tolerances;
}

const measured = (judge: WireJudge, samples: Samples, wanted: readonly Pick<Objective, "quantity">[]): Samples => ({
  ...samples,
  places: samples.places.map((springs) => springs.map((spring) => judge.withBeamValues(spring, wanted))),
});

/** Whether some limit is broken everywhere in a box. Costly limits are tried only once they have ruled a spring out. */
export function isRuledOut(judge: WireJudge, samples: Samples): boolean {
  const { winding, decisive, knownCorners, knownBeamLimits } = judge;
  const isBroken = (limit: (typeof decisive)[number], within: Samples, margin: (spring: Trial) => number): boolean =>
    ceilingOf(within, (spring) => logMargin(margin(spring), limit.side)) + allowanceFor(limit.quantity, within) < -1e-9;
  const breaks = (limits: typeof decisive, within: Samples): boolean =>
    limits.some((limit) => isBroken(limit, within, (spring) => marginOf(limit, spring, winding.material)));

  if (breaks(decisive, samples)) return true;
  if (knownBeamLimits.length > 0 && breaks(knownBeamLimits, measured(judge, samples, knownBeamLimits))) return true;
  if (knownCorners.length === 0) return false;
  const tolerances = leastTolerances(winding, samples);
  return knownCorners.some((each) =>
    isBroken(each.limit, samples, (spring) => judge.marginAt(spring, tolerances, each)),
  );
}

/** For each objective, a lower bound on the scores in the box. */
export function scoreBounds(judge: WireJudge, samples: Samples, objectives: readonly Objective[]): number[] {
  const within = objectives.some(({ quantity }) => isBeamQuantity(quantity))
    ? measured(judge, samples, objectives)
    : samples;
  return objectives.map((objective) => {
    const { quantity, sense } = objective;
    if (judge.winding.canImprove(quantity, sense === "minimize" ? "max" : "min")) return Number.NEGATIVE_INFINITY;
    const sign = sense === "minimize" ? -1 : 1;
    const size = (spring: Trial): number => Math.max(1e-30, Math.abs(scoreOf(objective, spring)));
    const ceiling = ceilingOf(within, (spring) => sign * Math.log(size(spring))) + allowanceFor(quantity, within);
    return -sign * Math.exp(sign * ceiling);
  });
}
