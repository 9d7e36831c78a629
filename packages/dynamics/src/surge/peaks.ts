// The worst values over a range of speeds, by branch and bound. Between two speeds, the curvature limits how far each
// harmonic of each oscillator can differ from a straight line. An interval is halved as long as it could contain a
// worse value, so even a very narrow peak is found.
import { type Criterion, consider, considerSpeed, severityOf, type WorstCase, worstAt } from "./criteria";
import type { Probe } from "./probes";
import { type Drive, type Range, SteadyState, staticRange, weightedBound } from "./steady";

/**
 * The relative accuracy of a worst value. Near zero, `finest` applies instead, as a share of the probe's static value.
 */
const tolerance = 1e-3;
const finest = 1e-5;

/** A probe that may still hold the worst case of a criterion. */
interface Candidate {
  worst: WorstCase;
  probe: Probe;
  atRest: Range;
}

interface Interval {
  low: SteadyState;
  high: SteadyState;
  /** For each oscillator: the most that it moves, and the most that it differs from the line between the two ends. */
  reaches: number[];
  slacks: number[];
}

function intervalOf(low: SteadyState, high: SteadyState): Interval {
  const { oscillators, amplitudes } = low.drive;
  const interval: Interval = { low, high, reaches: [], slacks: [] };
  for (const { frequency, damping } of oscillators) {
    const peak = Math.sqrt(Math.max(0, 1 - 2 * damping * damping));
    const lowRatio = low.speed / frequency;
    const highRatio = high.speed / frequency;
    let reach = 0;
    let slack = 0;
    for (let i = 0; i < amplitudes.length; i++) {
      // The gain is r²/d, with d = 1 − r² + 2iζr. Its size and curvature are bounded by the least |d| and the last r.
      const first = (i + 1) * lowRatio;
      const r = (i + 1) * highRatio;
      const nearest = peak < first ? first * first : peak > r ? r * r : peak * peak;
      const inverse = 1 / Math.sqrt((1 - nearest) * (1 - nearest) + 4 * damping * damping * nearest);
      const gain = r * r * inverse;
      const steepness = 2 * (r + damping) * inverse;
      const curvature = inverse * (2 + 4 * r * steepness) + 2 * gain * (inverse + steepness * steepness);
      reach += amplitudes[i] * gain;
      slack += amplitudes[i] * Math.min(2 * gain, (curvature * (r - first) * (r - first)) / 8);
    }
    interval.reaches.push(reach);
    interval.slacks.push(slack);
  }
  return interval;
}

function exceeds({ worst }: Candidate, range: Range, slack: number): boolean {
  const allowance = Number.isFinite(worst.severity) ? tolerance * Math.abs(worst.severity) : 0;
  return severityOf(worst.criterion, range, slack) > worst.severity + allowance;
}

function mayExceedNear(candidate: Candidate, state: SteadyState, slack: number): boolean {
  const { worst, probe, atRest } = candidate;
  if (!exceeds(candidate, atRest, state.reach(probe) + slack)) return false;
  const envelope = state.envelope(probe);
  if (envelope && !exceeds(candidate, envelope, slack)) return false;
  return exceeds(candidate, consider(worst, state, probe), slack);
}

/** Whether the interval may hold a worse value of this probe. The cheapest bounds are tried first. */
function mayExceed(candidate: Candidate, { low, high, reaches, slacks }: Interval): boolean {
  const { probe, atRest } = candidate;
  const inertia = probe.mass * low.drive.peakAcceleration;
  const reach = weightedBound(probe, reaches) + inertia * high.speed ** 2;
  if (!exceeds(candidate, atRest, reach)) return false;
  const slack = weightedBound(probe, slacks) + (inertia * (high.speed - low.speed) ** 2) / 4;
  const negligible = finest * Math.max(Math.abs(atRest.least), Math.abs(atRest.greatest), reach);
  // An interval this wide can seldom be ruled out, so it is halved without calculating its ends.
  if (slack > reach / 4 && slack > negligible) return true;
  if (slack > negligible) return mayExceedNear(candidate, high, slack) || mayExceedNear(candidate, low, slack);
  for (const state of [high, low]) mayExceedNear(candidate, state, 0);
  return false;
}

function search(low: SteadyState, high: SteadyState, candidates: Candidate[]): void {
  const interval = intervalOf(low, high);
  const left = candidates.filter((candidate) => mayExceed(candidate, interval));
  if (left.length === 0) return;
  const middle = new SteadyState(low.drive, (low.speed + high.speed) / 2);
  search(middle, high, left);
  search(low, middle, left);
}

/** The worst case of each criterion. `likely` speeds are tried first, which only saves time. */
export function worstOverSpeeds(
  drive: Drive,
  criteria: Criterion[],
  speeds: { min: number; max: number },
  likely: number[],
): WorstCase[] {
  const [low, high] = [speeds.min, speeds.max].map((speed) => new SteadyState(drive, speed));
  const [first, ...others] = [...likely.map((speed) => new SteadyState(drive, speed)), high];
  const cases = criteria.map((criterion) => others.reduce(considerSpeed, worstAt(criterion, first)));
  const candidates = cases.flatMap((worst) =>
    worst.criterion.probes.map((probe) => ({ worst, probe, atRest: staticRange(drive.cycle, probe) })),
  );
  search(low, high, candidates);
  return cases;
}
