import { isWithin } from "../bands";
import { MM } from "../constants";
import type { CoilBody } from "./coil";

/** The springs that EN 15800 covers, if they are cold coiled. */
export const toleranceScope = {
  wireDiameter: { min: 0.07 * MM, max: 16 * MM },
  meanDiameter: { min: 0.63 * MM, max: 200 * MM },
  springIndex: { min: 4, max: 20 },
  activeCoils: { min: 2, max: Number.POSITIVE_INFINITY },
  freeLength: { min: 0, max: 630 * MM },
} as const;

/** A quantity that EN 15800 covers only within a range. */
export type ScopedQuantity = keyof typeof toleranceScope;

/**
 * The quantities that put a spring outside the scope, so that its tolerances are estimates. The scopes of DIN 2097 and
 * DIN 2194 are not known, so that of EN 15800 is used. Give a free length for a compression spring only.
 */
export function outsideToleranceScope(spring: CoilBody, freeLength = 0): ScopedQuantity[] {
  const { wireDiameter, meanDiameter, activeCoils } = spring;
  const outside: ScopedQuantity[] = [];
  if (!isWithin(toleranceScope.wireDiameter, wireDiameter)) outside.push("wireDiameter");
  if (!isWithin(toleranceScope.meanDiameter, meanDiameter)) outside.push("meanDiameter");
  if (!isWithin(toleranceScope.springIndex, meanDiameter / wireDiameter)) outside.push("springIndex");
  if (!isWithin(toleranceScope.activeCoils, activeCoils)) outside.push("activeCoils");
  if (!isWithin(toleranceScope.freeLength, freeLength)) outside.push("freeLength");
  return outside;
}
