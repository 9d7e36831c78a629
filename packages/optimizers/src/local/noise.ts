import type { Point, Steps, Trial } from "../core/optimizer";
import { clamp } from "../core/space";
import { dot, listOf, norm, plus, scaled, type Vector } from "../core/vectors";
import { continuousAxes, type FencedAxis, isUsable, isWithin, localScale, valuesOf, widthOf } from "./linearization";

/** The part of a problem's values that no smooth curve explains: randomness, rounding, ripples or small steps. */
export interface Noise {
  /** Its standard deviation in the objective, then in each constraint. */
  levels: Vector;
  /** The greatest level, as a share of how much that value changes across the cube. */
  relative: number;
  /** The size of the objective where it was measured. Noise often falls with it. */
  objective: number;
}

/** One value along a line, at `places` counted in spacings. */
interface Profile {
  places: Vector;
  values: Vector;
}

/** Unevenly spaced, so that no ripple or staircase has the same period. */
const shortLine = [0, 1.13, 1.91, 3.07, 4.19, 4.87, 6];
const longLine = [2, 2.59, 3.08, 3.71, 4.42, 4.93, 5.56, 6.27, 6.81, 7.39, 8];
const firstSpacing = 1e-3;
const widestSpacing = 0.06;
/** Less relative noise than this does not harm the usual differences. */
const harmless = 1e-11;

/** The weights of a divided difference. */
const differenceWeights = (nodes: Vector): number[] =>
  nodes.map((node) => 1 / nodes.reduce((product, other) => (other === node ? product : product * (node - other)), 1));

/** The root mean square of the differences of one order, scaled so that pure noise gives its standard deviation. */
function levelOfOrder({ places, values }: Profile, order: number): number {
  const differences = listOf(places.length - order, (first) => {
    const weights = differenceWeights(places.slice(first, first + order + 1));
    return dot(weights, values.slice(first)) / norm(weights);
  });
  return norm(differences) / Math.sqrt(differences.length);
}

/** The differences of a smooth function fade as their order rises, and those of noise do not (Moré and Wild 2011). */
function noiseIn(profile: Profile): number {
  const highest = Math.min(6, profile.places.length - 2);
  const [third, ...higher] = listOf(highest - 2, (index) => levelOfOrder(profile, 3 + index));
  const persists = higher.some((level, index) => level > 0.3 * (higher[index - 1] ?? third));
  return persists ? Math.min(...higher) : 0;
}

/** How much a value would change along one side of the cube, by its slope and curvature on a diagonal of `count` axes. */
function changeAcrossCube({ places, values }: Profile, spacing: number, count: number): number {
  const picks = [0, places.length >> 1, places.length - 1];
  const [nodes, picked] = [picks.map((pick) => places[pick] * spacing), picks.map((pick) => values[pick])];
  const slope = (picked[2] - picked[0]) / (nodes[2] - nodes[0]);
  const curvature = 2 * dot(differenceWeights(nodes), picked);
  return Math.abs(slope) / Math.sqrt(count) + Math.abs(curvature) / count;
}

function noiseOf(profiles: readonly Profile[], spacing: number, count: number): Noise | undefined {
  const levels = profiles.map((profile) => noiseIn(profile) || 0);
  const shares = profiles.map((profile, index) => {
    const change = changeAcrossCube(profile, spacing, count);
    const isRounding = levels[index] <= 1e-13 * Math.abs(profile.values[0]);
    return isRounding || !(levels[index] < Infinity) ? 0 : levels[index] / Math.max(change, levels[index]);
  });
  const relative = Math.max(...shares);
  if (!(relative > harmless)) return undefined;
  return {
    levels: levels.map((level, index) => (shares[index] > harmless ? level : 0)),
    relative,
    objective: Math.abs(profiles[0].values[0]),
  };
}

/** Whether half or more of the neighbouring values are the same: the line is too short to leave a step of a staircase. */
const isPlateau = ({ values }: Profile): boolean =>
  2 * values.filter((value, index) => value === values[index + 1]).length >= values.length - 1;

/** A line that runs from a trial along a diagonal. */
interface Line {
  signs: Vector;
  spacing: number;
  places: Vector;
}

/** The points of a line, turned back along each axis on which it would leave the bounds. */
function pointsOf(axes: readonly FencedAxis[], { point }: Trial, { signs, spacing, places }: Line): Point[] {
  const reach = places[places.length - 1];
  const stride = signs.map((sign, axis) => {
    const step = sign * spacing * localScale(axes[axis], point[axis]);
    return isWithin(axes[axis], point[axis] + reach * step) ? step : -step;
  });
  return places.map((place) => plus(point, stride, place));
}

/** The objective and each constraint along a line. Empty if more than one of its points is unusable. */
function* profilesAlong(axes: readonly FencedAxis[], from: Trial, line: Line): Steps<Profile[]> {
  const points = pointsOf(axes, from, line);
  const { places } = line;
  const trials = places[0] > 0 ? yield points : [from, ...(yield points.slice(1))];
  const kept = places.filter((_, index) => isUsable(trials[index]));
  if (kept.length < places.length - 1) return [];
  const rows = trials.filter(isUsable).map(valuesOf);
  return rows[0].map((_, index) => ({ places: kept, values: rows.map((row) => row[index]) }));
}

/**
 * Estimates the noise near a usable trial, from six points on a short line; undefined where the problem is smooth. Noise
 * must show on a second line too, apart from the trial, since a single corner, jump or pole looks the same on one.
 */
export function* measureNoise(axes: readonly FencedAxis[], trial: Trial): Steps<Noise | undefined> {
  const count = continuousAxes(axes).length;
  // A late digit of each coordinate serves as a random bit.
  const signs = axes.map(({ levels }, axis) => (levels > 0 ? 0 : (-1) ** (axis + Math.floor(1e9 * trial.point[axis]))));
  let line: Line = { signs, spacing: firstSpacing, places: shortLine };
  let profiles = yield* profilesAlong(axes, trial, line);
  if (profiles.length === 0) {
    line = { ...line, signs: scaled(signs, -1) };
    profiles = yield* profilesAlong(axes, trial, line);
  }
  while (profiles.length > 0 && isPlateau(profiles[0]) && line.spacing < widestSpacing) {
    line = { ...line, spacing: Math.min(widestSpacing, 8 * line.spacing) };
    profiles = yield* profilesAlong(axes, trial, line);
  }
  const first = noiseOf(profiles, line.spacing, count);
  if (!first) return undefined;
  // The size of the noise depends on the spacing, so the second line has the spacing of the finite differences that
  // follow.
  const spacing = clamp(widthOf("central", first.relative) / 2, line.spacing, widestSpacing);
  const others = yield* profilesAlong(axes, trial, { signs: scaled(line.signs, -1), spacing, places: longLine });
  if (others.length === 0) return first;
  const second = noiseOf(others, spacing, count);
  return second && second.relative > first.relative / 100 ? second : undefined;
}
