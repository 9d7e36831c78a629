import { elementCount, estimateEigenvalue } from "../beam/mesh";
import { buildModel, type Model } from "../beam/model";
import { type Rod, toEigenvalue, toHertz, withoutPrestress } from "../beam/rod";
import { rodFor } from "../beam/shaped-rod";
import { DynamicsError, limits, rounded } from "../errors";
import { validate } from "../input/validate";
import { dot } from "../solver/band";
import { countBelow, lowestPairs } from "../solver/lowest";
import type { AnyHelix, Options } from "../types";
import { buckledOnTheWay } from "./buckling";
import { drivenEnd, isRotation, isSamePoint, localFlexibility, type Point, unitLoad } from "./points";
import { modelFor, nodalModes, spaceFor, tooCoarse } from "./spectrum";

/** Modes are converged up to this multiple of the highest frequency, or as far as the limit allows. */
const modeReach = 1.5;
/** The least multiple that is accepted. */
const leastReach = 1.1;

/** A plate that a force drives along the axis is a sliding one. */
export const drivenOptions = <T extends Options>(options: T, input: Point): T =>
  (options.supports ?? "clamped-clamped") === "clamped-clamped" && isSamePoint(input, drivenEnd)
    ? { ...options, supports: "clamped-sliding" }
    : options;

/** A guide carries the sideways force of the prestress. */
export const drivenRod = (helix: AnyHelix, options: Options): Rod =>
  options.guided ? withoutPrestress(rodFor(helix, options)) : rodFor(helix, options);

/** The highest frequency in Hz that the limit on modes covers, rounded down. */
export function highestCovered(rod: Rod): number {
  const model = modelFor(rod, limits.modes, 0, {});
  // A buckled spring's unstable modes lie below every frequency.
  const most = limits.modes + countBelow(model, 0);
  let [below, above] = [0, estimateEigenvalue(rod, limits.modes)];
  while (countBelow(model, above) <= most) above *= 2;
  while (above - below > 1e-3 * above) {
    const middle = (below + above) / 2;
    if (countBelow(model, middle) > most) above = middle;
    else below = middle;
  }
  return rounded((0.998 * toHertz(rod, below)) / leastReach);
}

/** Whether the limit on modes covers a frequency. An estimate decides most cases without a mesh. */
export const isCovered = (rod: Rod, hertz: number): boolean =>
  toEigenvalue(rod, hertz) < estimateEigenvalue(rod, limits.modes / 5) || hertz <= highestCovered(rod);

export interface Request {
  input: Point;
  output: Point;
  /** The highest frequency that will be asked for, in Hz. */
  highest: number;
  /** The least number of modes. */
  count: number;
}

/** Motion at the output per load at the input, in SI. */
export interface Receptance {
  /** The converged modes, in Hz. */
  resonances: number[];
  /** The real and imaginary parts. */
  at: (hertz: number, damping: number) => [number, number];
}

function modesToTake(model: Model, { highest, count }: Request, options: Options): number {
  const below = countBelow(model, toEigenvalue(model.rod, modeReach * highest));
  if (below >= model.size) throw tooCoarse(model, options, `${highest} Hz`);
  return Math.min(limits.modes, Math.max(count, below));
}

/**
 * Modal superposition with a static correction: the exact static deflection, plus what each mode adds to its own static
 * part. The Lanczos sequence starts from the load, so its unconverged pairs represent the modes that are left out. Null
 * if the spring has buckled.
 */
export function receptance(helix: AnyHelix, rod: Rod, request: Request, options: Options): Receptance | null {
  const { input, output, highest, count } = request;
  const model = modelFor(rod, count, toEigenvalue(rod, modeReach * highest), options);
  const space = spaceFor(model, 0);
  if (space.factors.negativePivots > 0 || (!options.guided && buckledOnTheWay(helix, options))) return null;
  const load = unitLoad(model, input);
  if (load.every((value) => value === 0)) {
    throw new DynamicsError(
      "input",
      JSON.stringify(input),
      "the supports hold it; choose a point or direction that moves",
    );
  }
  const probe = isSamePoint(input, output) ? load : unitLoad(model, output);
  const underLoad = space.addLoad(load);
  const underProbe = probe === load ? underLoad : space.addLoad(probe);
  const taken = modesToTake(model, request, options);
  const pairs = lowestPairs(space, taken);
  const loaded = space.participations(pairs, underLoad);
  const seen = probe === load ? loaded : space.participations(pairs, underProbe);
  const resonances = nodalModes(model, space, pairs.slice(0, taken)).map(({ frequency }) => frequency);
  const flexibility = dot(probe, underLoad) + localFlexibility(model, input, output);
  const { length, force } = rod.unit;
  const unit = (isRotation(output) ? 1 : length) / (isRotation(input) ? force * length : force);

  const at = (hertz: number, damping: number): [number, number] => {
    let [real, imaginary] = [flexibility, 0];
    pairs.forEach(({ eigenvalue }, i) => {
      const ratio = hertz / toHertz(rod, eigenvalue);
      const [stiff, viscous] = [1 - ratio * ratio, 2 * damping * ratio];
      const staticPart = (loaded[i] * seen[i]) / eigenvalue;
      const gain = 1 / Math.max(stiff * stiff + viscous * viscous, Number.EPSILON ** 2);
      real += staticPart * (stiff * gain - 1);
      imaginary -= staticPart * viscous * gain;
    });
    return [unit * real, unit * imaginary];
  };
  return { resonances, at };
}

/**
 * The axial force per deflection at the upper end, in N/m, for a small further load; null if the spring has buckled.
 * Between plates, neither end turns. With `clamped-free` the force acts on the wire's tip, off the axis.
 */
export function staticRate(helix: AnyHelix, options: Options = {}): number | null {
  validate(helix, options);
  const driven = drivenOptions(options, drivenEnd);
  const rod = drivenRod(helix, driven);
  const model = buildModel(rod, elementCount(rod, 0, options));
  const space = spaceFor(model, 0);
  if (space.factors.negativePivots > 0 || (!options.guided && buckledOnTheWay(helix, driven))) return null;
  const load = unitLoad(model, drivenEnd);
  return rod.unit.force / rod.unit.length / dot(load, space.deflection(load));
}
