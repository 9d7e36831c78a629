import type { Lift } from "../lift/expand";
import { amplitudesOf, emptySeries, type Series, synthesize, truncated } from "../lift/fourier";
import type { Oscillator } from "./basis";
import type { Cycle } from "./cycle";
import type { Probe } from "./probes";

const fewestSteps = 256;
const stepsPerWave = 4;

/** The oscillators, and the lift that drives them at equal steps over the turn. */
export interface Drive {
  oscillators: Oscillator[];
  cycle: Cycle;
  series: Series;
  amplitudes: Float64Array;
  lifts: Float64Array;
  forces: Float64Array;
  /** At one turn a second; and the greatest of their sizes. */
  accelerations: Float64Array;
  peakAcceleration: number;
  /** Reused for each probe. */
  scratch: { series: Series; values: Float64Array };
}

export interface Range {
  least: number;
  greatest: number;
}

export function driveOf(oscillators: Oscillator[], cycle: Cycle, lift: Lift, harmonics: number): Drive {
  const steps = Math.max(fewestSteps, 2 ** Math.ceil(Math.log2(stepsPerWave * harmonics)));
  const stride = lift.values.length / steps;
  const lifts = new Float64Array(steps).map((_, step) => lift.values[stride * step]);
  const accelerations = lifts.map((_, step) => 4 * Math.PI ** 2 * lift.accelerations[stride * step]);
  const series = truncated(lift, harmonics);
  return {
    oscillators,
    cycle,
    series,
    amplitudes: amplitudesOf(series),
    lifts,
    forces: lifts.map(cycle.forceAtLift),
    accelerations,
    peakAcceleration: Math.max(...accelerations.map(Math.abs)),
    scratch: { series: emptySeries(harmonics), values: new Float64Array(steps) },
  };
}

const staticValue = ({ offset, perForce, cap }: Probe, force: number): number =>
  offset + perForce * Math.min(force, cap);

/** A probe's range at rest. */
export function staticRange({ installedForce, workingForce }: Cycle, probe: Probe): Range {
  const installed = staticValue(probe, installedForce);
  const working = staticValue(probe, workingForce);
  return { least: Math.min(installed, working), greatest: Math.max(installed, working) };
}

/** The most that two probes differ at rest. Both are straight lines in the force, but for a corner at their caps. */
function staticDifference({ installedForce, workingForce }: Cycle, a: Probe, b: Probe): number {
  const apart = (force: number): number => {
    const reached = Math.max(installedForce, Math.min(workingForce, force));
    return Math.abs(staticValue(a, reached) - staticValue(b, reached));
  };
  return Math.max(apart(installedForce), apart(workingForce), apart(a.cap), apart(b.cap));
}

/** The most that a probe can move, if each oscillator moves by no more than its bound. */
export function weightedBound({ weights }: Probe, bounds: number[]): number {
  let sum = 0;
  for (let j = 0; j < weights.length; j++) sum += Math.abs(weights[j]) * bounds[j];
  return sum;
}

/** The vertex of the parabola through a peak and its neighbours; the peak itself at a corner, such as a dwell's end. */
function refinedPeak(values: Float64Array, at: number): number {
  const wrap = values.length - 1;
  const [before, peak, after] = [values[(at - 1) & wrap], values[at], values[(at + 1) & wrap]];
  const bend = before - 2 * peak + after;
  const bendBefore = values[(at - 2) & wrap] - 2 * before + peak;
  const bendAfter = peak - 2 * after + values[(at + 2) & wrap];
  const agree = (other: number): boolean => other / bend > 0.25 && other / bend < 4;
  return agree(bendBefore) && agree(bendAfter) ? peak - (after - before) ** 2 / (8 * bend) : peak;
}

function rangeOf(values: Float64Array): Range {
  const wrap = values.length - 1;
  let least = values[0];
  let greatest = values[0];
  let before = values[wrap];
  for (let at = 0; at <= wrap; at++) {
    const value = values[at];
    const after = values[(at + 1) & wrap];
    if (value >= before && value > after) greatest = Math.max(greatest, refinedPeak(values, at));
    else if (value <= before && value < after) least = Math.min(least, refinedPeak(values, at));
    before = value;
  }
  return { least, greatest };
}

/** The periodic vibration at one speed of the cam. */
export class SteadyState {
  readonly drive: Drive;
  readonly speed: number;
  /** The harmonics of each oscillator's coordinate, one oscillator after another. */
  readonly cosines: Float64Array;
  readonly sines: Float64Array;
  /** For each oscillator, the sum of its harmonics' amplitudes. */
  private readonly bounds: number[] = [];
  private readonly ranges = new Map<Probe, Range>();
  /** The last probe of each kind whose range was asked for. */
  private readonly latest: Record<Probe["kind"], Probe | null> = { force: null, stress: null, gap: null };

  constructor(drive: Drive, speed: number) {
    this.drive = drive;
    this.speed = speed;
    const { cosines, sines } = drive.series;
    const size = drive.oscillators.length * cosines.length;
    const store = new Float64Array(2 * size);
    this.cosines = store.subarray(0, size);
    this.sines = store.subarray(size);
    let at = 0;
    for (const { frequency, damping } of drive.oscillators) {
      const firstRatio = speed / frequency;
      let bound = 0;
      for (let i = 0; i < cosines.length; i++, at++) {
        const ratio = (i + 1) * firstRatio;
        const stiff = 1 - ratio * ratio;
        const viscous = 2 * damping * ratio;
        const square = stiff * stiff + viscous * viscous;
        const gain = (ratio * ratio) / square;
        store[at] = gain * (stiff * cosines[i] - viscous * sines[i]);
        store[size + at] = gain * (stiff * sines[i] + viscous * cosines[i]);
        bound += drive.amplitudes[i] * gain * Math.sqrt(square);
      }
      this.bounds.push(bound);
    }
  }

  /** No value of the probe is further than this from its static range. Much cheaper than `range`. */
  reach(probe: Probe): number {
    return weightedBound(probe, this.bounds) + probe.mass * this.drive.peakAcceleration * this.speed ** 2;
  }

  /**
   * A range that contains this probe's range: a neighbour's range, widened by the most that the two can differ. Null if
   * no neighbour is known.
   */
  envelope(probe: Probe): Range | null {
    const known = this.latest[probe.kind];
    if (!known || known.mass !== probe.mass || this.ranges.has(probe)) return null;
    let apart = staticDifference(this.drive.cycle, probe, known);
    for (let j = 0; j < this.bounds.length; j++)
      apart += Math.abs(probe.weights[j] - known.weights[j]) * this.bounds[j];
    const { least, greatest } = this.range(known);
    return { least: least - apart, greatest: greatest + apart };
  }

  /** Writes the probe's values over the turn into `values`. */
  history(probe: Probe, values: Float64Array): Float64Array {
    const { forces, accelerations, scratch } = this.drive;
    const { offset, perForce, cap, weights } = probe;
    const { cosines, sines } = this;
    const harmonics = scratch.series.cosines.length;
    for (let i = 0; i < harmonics; i++) {
      let cosine = 0;
      let sine = 0;
      for (let j = 0, at = i; j < weights.length; j++, at += harmonics) {
        cosine += weights[j] * cosines[at];
        sine += weights[j] * sines[at];
      }
      scratch.series.cosines[i] = cosine;
      scratch.series.sines[i] = sine;
    }
    synthesize(scratch.series, values);
    const inertia = probe.mass * this.speed ** 2;
    for (let step = 0; step < values.length; step++) {
      values[step] += offset + perForce * Math.min(forces[step], cap) + inertia * accelerations[step];
    }
    return values;
  }

  range(probe: Probe): Range {
    let found = this.ranges.get(probe);
    if (!found) {
      found = rangeOf(this.history(probe, this.drive.scratch.values));
      this.ranges.set(probe, found);
    }
    this.latest[probe.kind] = probe;
    return found;
  }
}
