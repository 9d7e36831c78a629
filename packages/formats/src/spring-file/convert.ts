// Rewrites a file's fields for an editor, without changing what they mean.

import type { Dimension } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import { peek } from "../choices";
import { Unreadable } from "../file-error";
import { fromSi } from "../units/display";
import { readMeasure } from "../units/measure";
import { bareScale, bareSize, type UnitSystem, unitOf } from "../units/units";
import type { Field, Fields } from "./fields";
import { kindOf, styleOf, typeIn, unitsIn } from "./kinds";
import { rootShape, type Shape, shapesAt } from "./shape";
import { withUnitDefaults } from "./unit-defaults";

function mapTextsAt(field: Field, change: (text: string, path: FieldPath) => Field, path: FieldPath): Field {
  if (typeof field === "string") return change(field, path);
  if (Array.isArray(field)) return field.map((item, index) => mapTextsAt(item, change, [...path, index]));
  return Object.fromEntries(
    Object.entries(field).map(([key, item]) => [key, mapTextsAt(item, change, [...path, key])]),
  );
}

/** Changes each value, given the forms that it may take. */
function mapTexts(fields: Fields, change: (text: string, shapes: readonly Shape[]) => Field): Fields {
  const root = rootShape(typeIn(fields));
  return mapTextsAt(fields, (text, path) => change(text, shapesAt(root, path)), []) as Fields;
}

/** The fields with each word in its standard spelling, such as `A228` for `music wire`. Unknown words stay. */
export const standardWords = (fields: Fields): Fields =>
  mapTexts(fields, (text, shapes) => {
    const words = shapes.find((shape) => shape.form === "word")?.words;
    return words ? String(peek(text, words, text)) : text;
  });

/** The fields with each single value that stands for a pair or a range written out, as a form shows it. */
export const withoutShorthands = (fields: Fields): Fields =>
  mapTexts(fields, (text, shapes) => shapes.find((shape) => shape.form === "number")?.standsFor?.(text, "0") ?? text);

/** A value in SI as a bare number, in the fewest digits that lose only the rounding error of the conversion. */
export function exactNumber(value: number, dimension: Dimension, units: UnitSystem): string {
  if (dimension === "temperature") return String(fromSi(value, dimension, units));
  const exact = value / bareSize(dimension, units);
  const short = Number(exact.toPrecision(12));
  return String(Math.abs(short - exact) <= 4e-15 * Math.abs(exact) ? short : exact);
}

/** The same spring or requirement with its numbers in another unit system. What cannot be read stays as it was typed. */
export function convertFields(fields: Fields, units: UnitSystem): Fields {
  const from = unitsIn(fields);
  if (from === units) return fields;
  const style = styleOf(fields, false);
  const converted = mapTexts(fields, (text, shapes) => {
    const number = shapes.find((shape) => shape.form === "number");
    if (!number || number.isCount) return text;
    const { dimension } = number;
    // A number with a comma is rewritten even if its unit stays, because the two systems read a comma differently.
    if (unitOf(dimension, from) === unitOf(dimension, units) && !text.includes(",")) return text;
    const value = readMeasure(text, dimension, bareScale(dimension, from), style);
    return value instanceof Unreadable ? text : exactNumber(value, dimension, units);
  });
  return withUnitDefaults({ ...converted, units }, typeIn(fields), kindOf(fields), from);
}
