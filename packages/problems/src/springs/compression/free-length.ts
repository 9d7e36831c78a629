// Unless a requirement's lengths fix it, a spring's free length is the shortest that meets the limits.
import {
  type CompressionModel,
  type CompressionValues,
  evaluateCoil,
  type Material,
  type Pair,
  type Quantity,
  solidLength,
} from "@springwright/physics";
import type { WoundValues } from "@springwright/physics/internal";
import { findCrossing } from "../../design/search/roots";
import { boundOf, isStated, type Limit, marginOf } from "../../design/verdict/limits";

/** The quantities that grow with the free length when nothing else changes. */
const growWithLength: readonly Quantity[] = [
  "clearance",
  "freeLength",
  "installedLength",
  "workingLength",
  "pitch",
  "pitchAngle",
  "solidForce",
  "solidStress",
  "maxForce",
  "minLength",
  "mass",
  "cost",
  "outerDiameterAtSolid",
  "leastBore",
];

/** Whether a longer spring helps to meet a limit on this side of a quantity. */
export const lengthHelps = (quantity: Quantity, side: Limit["side"]): boolean =>
  side === "min" ? growWithLength.includes(quantity) : quantity === "bucklingSafety";

/** Whether a spring is made longer to meet this limit. */
export const lengthens = (limit: Limit): boolean => isStated(limit) && lengthHelps(limit.quantity, limit.side);

/** The shortest longer spring that meets a limit; or the same spring, if no length does. */
function lengthened<V extends WoundValues>(
  spring: V,
  withLength: (freeLength: number) => V,
  limit: Limit,
  material: Material,
): V {
  const stretched = (ratio: number): V => withLength(spring.freeLength * ratio);
  const margin = (ratio: number): number => Math.max(-10, marginOf(limit, stretched(ratio), material));
  const broken = { at: 1, margin: margin(1) };
  for (let ratio = 2; ratio < 1e4; ratio *= 4) {
    const kept = { at: ratio, margin: margin(ratio) };
    if (kept.margin >= 0) return stretched(findCrossing(margin, kept, broken, 1e-14));
  }
  return spring;
}

/** The limit on the reserve to solid, and the other limits that a longer spring helps to meet. */
export function limitsOnLength(limits: readonly Limit[]): { clearance?: Limit; others: Limit[] } {
  const lengthening = limits.filter(lengthens);
  const clearance = lengthening.find(({ quantity }) => quantity === "clearance");
  return { clearance, others: lengthening.filter((limit) => limit !== clearance) };
}

/** The shortest spring, from this free length up, that meets the limits. */
export function shortestFrom<V extends WoundValues>(
  freeLength: number,
  withLength: (freeLength: number) => V,
  limits: readonly Limit[],
  material: Material,
): V {
  let spring = withLength(freeLength);
  for (const limit of limits)
    if (marginOf(limit, spring, material) < 0) spring = lengthened(spring, withLength, limit, material);
  return spring;
}

export function winderFor(
  model: CompressionModel,
  lengths: Pair | undefined,
  limits: readonly Limit[],
): (meanDiameter: number, activeCoils: number, rate: number, forces: Pair) => CompressionValues {
  if (lengths) {
    return (meanDiameter, activeCoils, rate, forces) =>
      evaluateCoil(model, { meanDiameter, activeCoils, freeLength: lengths[0] + forces[0] / rate }, forces);
  }
  const { material, wireDiameter } = model;
  const { clearance, others } = limitsOnLength(limits);
  return (meanDiameter, activeCoils, rate, forces) => {
    const known = { wireDiameter, meanDiameter, activeCoils, rate, workingForce: forces[1] };
    const gap = clearance ? boundOf(clearance, known, material) : 0;
    const withLength = (freeLength: number): CompressionValues =>
      evaluateCoil(model, { meanDiameter, activeCoils, freeLength }, forces);
    return shortestFrom(solidLength(model, activeCoils) + gap + forces[1] / rate, withLength, others, material);
  };
}
