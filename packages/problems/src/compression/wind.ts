import {
  type CompressionModel,
  type CompressionValues,
  evaluateCoil,
  type Quantity,
  solidLength,
} from "@springwright/physics";
import { boundOf, type Limit, marginOf } from "../limits";
import type { CompressionRequirement } from "../model";
import { findCrossing } from "../search/roots";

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
  "mass",
  "outerDiameterAtSolid",
];

/** Whether a longer spring helps to keep this limit. */
const lengthens = ({ quantity, side, source }: Limit): boolean =>
  source !== "search" && (side === "min" ? growWithLength.includes(quantity) : quantity === "bucklingSafety");

/** Gives the spring of one wire with this coil diameter, these active coils, and the rate that they make. */
export type Winder = (meanDiameter: number, activeCoils: number, rate: number) => CompressionValues;

/** Unless the requirement's lengths fix it, the free length is the shortest that keeps the limits. */
export function winderFor(
  model: CompressionModel,
  { forces, lengths }: CompressionRequirement,
  limits: readonly Limit[],
): Winder {
  const { yieldShare } = model.material;
  const { wireDiameter } = model;
  const lengthening = limits.filter(lengthens);
  const clearance = lengthening.find(({ quantity }) => quantity === "clearance");
  const others = lengthening.filter((limit) => limit !== clearance);

  function lengthen(spring: CompressionValues, limit: Limit): CompressionValues {
    const { meanDiameter, activeCoils, freeLength } = spring;
    const stretched = (ratio: number): CompressionValues =>
      evaluateCoil(model, { meanDiameter, activeCoils, freeLength: freeLength * ratio }, forces);
    const margin = (ratio: number): number => Math.max(-10, marginOf(limit, stretched(ratio), yieldShare));
    const broken = { at: 1, margin: margin(1) };
    for (let ratio = 2; ratio < 1e4; ratio *= 4) {
      const kept = { at: ratio, margin: margin(ratio) };
      if (kept.margin >= 0) return stretched(findCrossing(margin, kept, broken, 1e-14));
    }
    return spring;
  }

  return (meanDiameter, activeCoils, rate) => {
    if (lengths)
      return evaluateCoil(model, { meanDiameter, activeCoils, freeLength: lengths[0] + forces[0] / rate }, forces);
    const known = { wireDiameter, meanDiameter, activeCoils, rate, workingForce: forces[1] };
    const gap = clearance ? boundOf(clearance, known, yieldShare) : 0;
    const freeLength = solidLength(model, activeCoils) + gap + forces[1] / rate;
    let spring = evaluateCoil(model, { meanDiameter, activeCoils, freeLength }, forces);
    for (const limit of others) if (marginOf(limit, spring, yieldShare) < 0) spring = lengthen(spring, limit);
    return spring;
  };
}
