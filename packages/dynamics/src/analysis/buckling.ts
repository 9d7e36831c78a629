import { elementCount } from "../beam/mesh";
import { buildModel } from "../beam/model";
import type { Rod } from "../beam/rod";
import { rodFor } from "../beam/shaped-rod";
import { alongPieces, endSlices, openPieces } from "../beam/wire";
import { closingDeflection, coilsOf, contactForceOf, deflectionUnder } from "../coils/closing";
import { asUniform, freeHeight, turnsOf } from "../coils/sections";
import { validate } from "../input/validate";
import { countBelow } from "../solver/lowest";
import type { AnyHelix, Buckled, Options } from "../types";

const scanSteps = 16;
const precision = 1e-9;
/**
 * A fraction of a column's buckling load. The rest is a margin for a spring of few turns, which is not quite a column.
 */
const safeShare = 0.6;

/**
 * Whether the load is well below a lower bound on Haringx's buckling load, so that no model need be built. The bound
 * assumes the worst: the upper end can sway, all open coils have the lever arm of the worst slice, and closed coils lie
 * where the column tilts most.
 */
export function isFarFromBuckling({ pieces, force, torsion, supports }: Rod): boolean {
  const open = openPieces(pieces);
  const free = supports === "clamped-free";
  const wire = alongPieces(open, ({ length }) => length);
  const bending = (wire * (1 + 1 / torsion)) / 2;
  const lever = Math.max(...endSlices(open).map(({ rise, radius, length }) => rise / length - force * radius ** 2));
  const tilting = pieces.filter(({ closed, from }) => closed && from > open[0].from);
  const between = tilting.filter(({ from }) => free || from < open[open.length - 1].from);
  const sway = (lever * wire) / Math.PI ** 2 + alongPieces(between, ({ rise }) => rise) / 4;
  return -force * bending * sway * (free ? 4 : 1) < safeShare;
}

/** The stiffness is exact on any mesh, so the coarsest one is used. */
function isUnstable(helix: AnyHelix, { supports }: Options, deflection: number): boolean {
  const rod = rodFor(helix, { supports, deflection });
  if (!rod.uniform && isFarFromBuckling(rod)) return false;
  return countBelow(buildModel(rod, elementCount(rod, 0, {})), 0) > 0;
}

/** Where a spring is least stable, by Haringx (1948). Beyond it, one that has only just buckled straightens again. */
const leastStable = (helix: AnyHelix): number =>
  freeHeight(helix) / (2 * (1 - helix.shearModulus / helix.youngsModulus));

const evenSteps = (furthest: number): number[] =>
  Array.from({ length: scanSteps }, (_, step) => (furthest * (step + 1)) / scanSteps);

/**
 * The deflections after which a spring may grow more stable. A shaped one does so as its coils close, so it is tried
 * just before the first contact, just before each long section touches, and in even steps from the first contact on.
 */
function weakPoints(helix: AnyHelix): number[] {
  if (asUniform(helix)) return [leastStable(helix)];
  const coils = coilsOf(helix);
  const live = coils.filter(({ gap }) => gap > 0);
  const justBefore = (force: number): number => deflectionUnder(coils, force * (1 - 1e-6)).deflection;
  const firstContact = justBefore(Math.min(...live.map(contactForceOf)));
  const shortest = turnsOf(helix) / scanSteps;
  const contacts = live.filter(({ turns }) => turns >= shortest).map((run) => justBefore(contactForceOf(run)));
  const steps = evenSteps(closingDeflection(helix)).filter((deflection) => deflection > firstContact);
  return [...new Set([leastStable(helix), firstContact, ...contacts, ...steps])];
}

const weakPointsBefore = (helix: AnyHelix, deflection: number): number[] =>
  deflection > 0 ? weakPoints(helix).filter((point) => point < deflection) : [];

/** Whether the spring buckled on its way to a deflection at which it may be stable again. */
export const buckledOnTheWay = (helix: AnyHelix, options: Options): boolean =>
  weakPointsBefore(helix, options.deflection ?? 0).some((point) => isUnstable(helix, options, point));

/** Whether the spring buckles at or before its deflection. */
export const hasBuckled = (helix: AnyHelix, options: Options): boolean =>
  isUnstable(helix, options, options.deflection ?? 0) || buckledOnTheWay(helix, options);

function firstInstability(helix: AnyHelix, options: Options, furthest: number): number | null {
  const stops = [...(asUniform(helix) ? evenSteps(furthest) : [furthest]), ...weakPointsBefore(helix, furthest)];
  let unstable = stops.sort((a, b) => a - b).find((deflection) => isUnstable(helix, options, deflection));
  if (unstable === undefined) return null;
  let stable = 0;
  while (unstable - stable > precision * unstable) {
    const middle: number = (stable + unstable) / 2;
    if (isUnstable(helix, options, middle)) unstable = middle;
    else stable = middle;
  }
  return unstable;
}

/** The report for a spring found buckled at its deflection. */
export function buckledResult(helix: AnyHelix, options: Options): Buckled {
  const { deflection = 0 } = options;
  return { buckled: true, bucklingDeflection: firstInstability(helix, options, deflection) ?? deflection };
}

/** The deflection in metres at which the spring buckles, or null if its coils close first or it is guided. */
export function bucklingDeflection(helix: AnyHelix, options: Options = {}): number | null {
  validate(helix, { ...options, deflection: 0 });
  return options.guided ? null : firstInstability(helix, options, closingDeflection(helix));
}
