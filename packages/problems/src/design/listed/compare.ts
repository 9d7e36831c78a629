// Compares a maker's figures with the calculated ones, when a spring is read.

import { type Quantity, quantities } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { merged } from "../input/merged";
import { type Message, measure, say } from "../text/message";
import { listedKey } from "./fields";
import { LISTED_TOLERANCE, type ListedValues, listedValuesOf } from "./values";

/** Rates that differ by less than this share differ only by rounding. */
const SAME_RATE = 0.01;

const differs = (listed: number, computed: number, share: number): boolean => Math.abs(listed / computed - 1) > share;

/**
 * Warns of each listed figure that is far from the calculated one. `spare` has the dimensions that were given although
 * they follow from the others. If one of these is a rate that differs, it is kept as the listed rate, so that the
 * verdict checks it too.
 */
export function compareListed<S extends AnySpring>(
  type: SpringType,
  spring: S,
  spare: ListedValues,
): { spring: S; warnings: Message[] } {
  const own = listedValuesOf(type, spring);
  if (!own && !Object.values(spare).some(Boolean)) return { spring, warnings: [] };
  const entries = Object.entries({ ...spare, ...own }).filter(([, value]) => value) as [Quantity, number][];
  // Makers list their figures for 20 °C.
  const plain: Record<string, unknown> = merged(spring as object, { temperature: undefined });
  for (const quantity in own) plain[listedKey(quantity as Quantity)] = undefined;
  const values = type.closedForms(plain as object as S);

  const { rate } = type.description.loading;
  const warnings = entries.flatMap(([quantity, listed]) => {
    const computed = Number(values[quantity]);
    if (!differs(listed, computed, LISTED_TOLERANCE)) return [];
    const { label, dimension } = quantities[quantity];
    const name = label.toLowerCase();
    const remedy =
      quantity === rate || !own?.[quantity] ? "Check the material, the units and the coils." : "The safer one is used.";
    return [
      say`The input gives ${/^[aeiou]/.test(name) ? "an" : "a"} ${name} of ${measure(listed, dimension)}, but the dimensions give ${measure(computed, dimension)}. ${remedy}`,
    ];
  });
  const keepsRate = spare[rate] !== undefined && differs(spare[rate], Number(values[rate]), SAME_RATE);
  return { spring: keepsRate ? { [listedKey(rate)]: spare[rate], ...spring } : spring, warnings };
}
