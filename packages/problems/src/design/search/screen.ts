// Most wires are far too thin or too thick for a requirement. A rough search rules them out from a few springs each.
import { isBeamQuantity, type Limit, marginOf } from "../verdict/limits";
import type { Winding } from "./evaluator";
import type { Window } from "./line";
import type { Miss } from "./outcome";

/** Between two samples with this ratio, no margin is better than theirs by more than `CLEAR_MARGIN`. */
const SAMPLE_RATIO = 2.3;
const CLEAR_MARGIN = 0.25;

function samplesOf([low, high]: Window): number[] {
  const cells = Math.ceil(Math.log(high / low) / Math.log(SAMPLE_RATIO));
  if (cells === 0) return [low];
  return Array.from({ length: cells + 1 }, (_, cell) => low * (high / low) ** (cell / cells));
}

/** Rules out the wire if all its springs fail the same limit by a large margin. */
export function farOutsideLimits(
  winding: Winding,
  limits: readonly Limit[],
  indexes: Window,
  rates: Window,
): Miss | undefined {
  let broken = limits.filter(({ quantity }) => !isBeamQuantity(quantity)).map((limit) => ({ limit, by: 1e6 }));
  for (const rate of samplesOf(rates)) {
    for (const index of samplesOf(indexes)) {
      const meanDiameter = index * winding.wireDiameter;
      const spring = winding.wind(meanDiameter, winding.coilsAt(meanDiameter, rate), rate);
      for (const entry of broken) entry.by = Math.min(entry.by, -marginOf(entry.limit, spring, winding.material));
      broken = broken.filter(({ by }) => by > CLEAR_MARGIN);
      if (broken.length === 0) return undefined;
    }
  }
  return { feasible: false, stage: -1, violation: Math.max(...broken.map(({ by }) => by)) };
}
