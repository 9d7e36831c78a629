// Rewrites a file's fields for an editor, without changing what they mean.

import type { Dimension } from "@springwright/physics";
import { choices, type Words } from "../choices";
import { Unreadable } from "../file-error";
import { dimensionOfKey } from "../key-dimensions";
import { readMeasure } from "../units/measure";
import { bareSize, type UnitSystem, unitOf } from "../units/units";
import type { Field, Fields } from "./fields";
import { apparentKind } from "./kinds";
import { peek, styleOf } from "./read";
import { defaultWires } from "./schema";

/** Changes each value, given the keys that lead to it. */
function mapTexts(field: Field, change: (text: string, keys: string[]) => string, keys: string[] = []): Field {
  if (typeof field === "string") return change(field, keys);
  if (Array.isArray(field)) return field.map((item) => mapTexts(item, change, keys));
  return Object.fromEntries(Object.entries(field).map(([key, item]) => [key, mapTexts(item, change, [...keys, key])]));
}

const wordsAt = new Map<string, Words<unknown>>([
  ...(["type", "units", "rules", "ends", "seating", "stressFactor", "wires"] as const).map(
    (key) => [key, choices[key]] as const,
  ),
  ["material", choices.grade],
  ["fatigue", choices.yesNo],
  ["fatigue.method", choices.fatigueMethod],
  ["fatigue.shotPeened", choices.yesNo],
  ["dynamics.supports", choices.supports],
  ["minimize", choices.quantity],
  ["maximize", choices.quantity],
]);

/** The fields with each word in its standard spelling, such as `A228` for `music wire`. Unknown words stay. */
export const standardWords = (fields: Fields): Fields =>
  mapTexts(fields, (text, keys) => {
    const words = wordsAt.get(keys.join("."));
    return words ? String(peek(text, words, text)) : text;
  }) as Fields;

/** A value in SI as a bare number, in the fewest digits that lose nothing but the dust of the conversion. */
export function exactNumber(value: number, dimension: Dimension, units: UnitSystem): string {
  const exact = value / bareSize(dimension, units);
  const short = Number(exact.toPrecision(12));
  return String(Math.abs(short - exact) <= 4e-15 * Math.abs(exact) ? short : exact);
}

/** The same spring or requirement with its numbers in another unit system. What cannot be read stays as it was typed. */
export function convertFields(fields: Fields, units: UnitSystem): Fields {
  const from = peek(fields.units, choices.units, "metric");
  if (from === units) return fields;
  const style = styleOf({ fields, isJson: false }, from);
  const converted = mapTexts(fields, (text, keys) => {
    const key = keys.findLast((name) => !["min", "max", "step"].includes(name)) ?? "";
    const dimension = dimensionOfKey(key) ?? "number";
    // A comma is spelled out even where the unit stays, since the two systems read it differently.
    const stays = unitOf(dimension, from) === unitOf(dimension, units) && !text.includes(",");
    if (stays || key === "name" || key === "cycles") return text;
    const value = readMeasure(text, dimension, bareSize(dimension, from), style);
    return value instanceof Unreadable ? text : exactNumber(value, dimension, units);
  }) as Fields;
  const type = peek(fields.type, choices.type, "compression");
  const choosesWire = type === "compression" && apparentKind(fields, type) !== "spring" && !fields.wireDiameter;
  return { ...converted, units, ...(choosesWire && !fields.wires && { wires: defaultWires[from] }) };
}
