import type { Basis } from "./basis";
import { endProbe, guardedGaps, type Place, type Probe } from "./probes";
import { type Range, type SteadyState, staticRange } from "./steady";
import type { SurgeOptions, SurgeQuantities } from "./types";

/** One quantity: the worst, over its probes, of a function of a probe's extremes. */
export interface Criterion {
  name: keyof SurgeQuantities<unknown>;
  probes: Probe[];
  value: (least: number, greatest: number) => number;
  /** 1 if higher values are worse, and −1 if lower ones are. */
  sign: 1 | -1;
}

/** The worst case of a criterion that has been seen so far. */
export interface WorstCase {
  criterion: Criterion;
  severity: number;
  state: SteadyState;
  probe: Probe;
}

export function criteriaOf(basis: Basis, places: Place[], { mass = 0, fatigueSafety }: SurgeOptions): Criterion[] {
  const end = [endProbe(basis, 0)];
  const stresses = places.map(({ stress }) => stress);
  const criteria: Criterion[] = [
    { name: "greatestForce", probes: end, value: (_, greatest) => greatest, sign: 1 },
    { name: "leastForce", probes: end, value: (least) => least, sign: -1 },
    { name: "contactForce", probes: mass > 0 ? [endProbe(basis, mass)] : end, value: (least) => least, sign: -1 },
    { name: "dynamicStress", probes: stresses, value: (least, greatest) => Math.max(greatest, -least), sign: 1 },
    { name: "stressRange", probes: stresses, value: (least, greatest) => greatest - least, sign: 1 },
    { name: "leastGap", probes: guardedGaps(places), value: (least) => least, sign: -1 },
  ];
  if (fatigueSafety) criteria.push({ name: "fatigueSafety", probes: stresses, value: fatigueSafety, sign: -1 });
  return criteria;
}

/** How bad a range would be if it were wider by `slack` at each end. Higher is worse. */
export const severityOf = ({ value, sign }: Criterion, { least, greatest }: Range, slack = 0): number =>
  sign * value(least - slack, greatest + slack);

/** Updates the worst case with a probe's exact range, and returns that range. */
export function consider(worst: WorstCase, state: SteadyState, probe: Probe): Range {
  const range = state.range(probe);
  const severity = severityOf(worst.criterion, range);
  if (severity > worst.severity || Number.isNaN(severity)) Object.assign(worst, { severity, state, probe });
  return range;
}

/**
 * Updates the worst case with one speed. The most likely probe is calculated first, so that bounds rule out most of the
 * others.
 */
export function considerSpeed(worst: WorstCase, state: SteadyState): WorstCase {
  const { criterion } = worst;
  const { cycle } = state.drive;
  const bounds = criterion.probes.map((probe) => severityOf(criterion, staticRange(cycle, probe), state.reach(probe)));
  consider(worst, state, criterion.probes[Math.max(0, bounds.indexOf(Math.max(...bounds)))]);
  criterion.probes.forEach((probe, index) => {
    if (bounds[index] < worst.severity) return;
    const envelope = state.envelope(probe);
    if (!envelope || severityOf(criterion, envelope) > worst.severity) consider(worst, state, probe);
  });
  return worst;
}

export const worstAt = (criterion: Criterion, state: SteadyState): WorstCase =>
  considerSpeed({ criterion, severity: Number.NEGATIVE_INFINITY, state, probe: criterion.probes[0] }, state);

export const valueIn = ({ criterion, severity }: WorstCase): number => criterion.sign * severity;

/** A record of the quantities, from their worst cases. */
export const byName = <Value>(cases: WorstCase[], pick: (worst: WorstCase) => Value): SurgeQuantities<Value> =>
  Object.fromEntries(cases.map((worst) => [worst.criterion.name, pick(worst)])) as unknown as SurgeQuantities<Value>;
