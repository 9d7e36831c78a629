// From a table with uneven angles and noise to the harmonics that can be trusted.
import { amplitudesOf, analyse, type Series, truncated } from "./fourier";
import { liftRange, type Rows, sameAngle, sameLift, turn } from "./table-faults";

interface Knot {
  angle: number;
  lift: number;
}

/** A harmonic is signal if it is this many times the noise. */
const signalToNoise = 3;
/** Harmonics under this share of the stroke are rounding error. */
const finest = 1e-9;
/**
 * This many harmonics are always kept. Noise does little harm in them, and a coarse table cannot separate it from the
 * lift.
 */
const fewestHarmonics = 16;
/** Noise that adds this share to the acceleration does no harm either. */
const harmlessNoise = 0.01;

/** The angle from a knot to the next, round the turn. */
const stepAfter = (knots: Knot[], index: number): number =>
  index === knots.length - 1 ? knots[0].angle + turn - knots[index].angle : knots[index + 1].angle - knots[index].angle;

const isLevel = (knots: Knot[], index: number, stroke: number): boolean =>
  Math.abs(knots[(index + 1) % knots.length].lift - knots[index].lift) <= sameLift * stroke;

/** The step in which half of the follower's travel is tabulated. Dwells are not counted, since they need no rows. */
function typicalStep(knots: Knot[]): number {
  const steps = knots.map(({ lift }, index) => ({
    angle: stepAfter(knots, index),
    travel: Math.abs(knots[(index + 1) % knots.length].lift - lift),
  }));
  steps.sort((a, b) => a.angle - b.angle);
  let left = steps.reduce((sum, { travel }) => sum + travel, 0) / 2;
  let index = 0;
  while (left > steps[index].travel) left -= steps[index++].travel;
  return steps[index].angle;
}

/** Rows much closer than the rest are averaged: their noise would make a spline oscillate. */
function merged(knots: Knot[], closest: number): Knot[] {
  const groups: Knot[][] = [];
  for (const knot of knots) {
    const group = groups.at(-1);
    if (group && knot.angle - group[0].angle < closest) group.push(knot);
    else groups.push([knot]);
  }
  return groups.map((group) => ({
    angle: group.reduce((sum, { angle }) => sum + angle, 0) / group.length,
    lift: group.reduce((sum, { lift }) => sum + lift, 0) / group.length,
  }));
}

/** A dwell that is given by its ends alone gets rows between them, or a spline would bulge there. */
function withDwellsFilled(knots: Knot[], step: number, stroke: number): Knot[] {
  return knots.flatMap((knot, index) => {
    const length = stepAfter(knots, index);
    if (length < 3 * step || !isLevel(knots, index, stroke)) return [knot];
    const parts = Math.min(1000, Math.round(length / step));
    const climb = knots[(index + 1) % knots.length].lift - knot.lift;
    return Array.from({ length: parts }, (_, part) => ({
      angle: knot.angle + (length * part) / parts,
      lift: knot.lift + (climb * part) / parts,
    }));
  });
}

/** The second derivatives of the periodic cubic spline. Each sweep at least halves the error. */
function curvaturesOf(knots: Knot[]): Float64Array {
  const count = knots.length;
  const curvatures = new Float64Array(count);
  for (let sweep = 0; sweep < 40; sweep++) {
    for (let i = 0; i < count; i++) {
      const [before, after] = [(i + count - 1) % count, (i + 1) % count];
      const [left, right] = [stepAfter(knots, before), stepAfter(knots, i)];
      const bend = (knots[after].lift - knots[i].lift) / right - (knots[i].lift - knots[before].lift) / left;
      curvatures[i] = (6 * bend - left * curvatures[before] - right * curvatures[after]) / (2 * (left + right));
    }
  }
  return curvatures;
}

/** The periodic cubic spline through the knots, at equal steps from the angle 0. */
function resampled(knots: Knot[], samples: number): Float64Array {
  const curvatures = curvaturesOf(knots);
  const values = new Float64Array(samples);
  let sample = Math.ceil((knots[0].angle / turn) * samples);
  const end = sample + samples;
  knots.forEach((knot, i) => {
    const after = (i + 1) % knots.length;
    const length = stepAfter(knots, i);
    for (; sample < end; sample++) {
      const b = ((sample * turn) / samples - knot.angle) / length;
      if (b > 1 && after > 0) break;
      const a = 1 - b;
      const sag = (((a ** 3 - a) * curvatures[i] + (b ** 3 - b) * curvatures[after]) * length ** 2) / 6;
      values[((sample % samples) + samples) % samples] = a * knot.lift + b * knots[after].lift + sag;
    }
  });
  return values;
}

const rootMeanSquare = (values: Float64Array): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);

/**
 * How many harmonics are well above the noise. Noise is equally strong in all harmonics, while those of a cam fall
 * quickly. So the highest harmonics that the table resolves give the level of the noise.
 */
function harmonicsAboveNoise(amplitudes: Float64Array, stroke: number): number {
  const { length } = amplitudes;
  const noise = Math.max(finest * stroke, rootMeanSquare(amplitudes.subarray(Math.floor(0.7 * length))));
  const least = signalToNoise * noise;
  // A cam's spectrum has gaps, so the search ends only after many weak harmonics in a row.
  const run = Math.max(8, Math.ceil(length / 8));
  // Harmonic n enters the acceleration n² times, so the squared noise of h harmonics adds up as h⁵/5.
  const acceleration = Math.hypot(...amplitudes.slice(0, fewestHarmonics).map((value, i) => value * (i + 1) ** 2));
  const harmless = Math.floor((5 * ((harmlessNoise * acceleration) / noise) ** 2) ** 0.2);
  let kept = Math.min(length, Math.max(fewestHarmonics, harmless));
  for (let n = kept + 1; n <= length && n <= kept + run; n++) if (amplitudes[n - 1] > least) kept = n;
  return kept;
}

/** The harmonics of a valid table, up to `most`: as many as are `asked` for, or else those above its noise. */
export function tableSeries(table: Rows, samples: number, most: number, asked: number | undefined): Series {
  const { stroke } = liftRange(table);
  const rows = table.map(([angle, lift]) => ({ angle, lift }));
  if (stepAfter(rows, rows.length - 1) < sameAngle) rows.pop();
  const step = typicalStep(rows);
  const knots = withDwellsFilled(merged(rows, Math.max(step / 3, turn / samples)), step, stroke);
  const resolved = Math.max(1, Math.min(most, Math.floor(turn / (2 * step) - 0.5)));
  const series = analyse(resampled(knots, samples), asked ?? resolved);
  return truncated(series, asked ?? harmonicsAboveNoise(amplitudesOf(series), stroke));
}
