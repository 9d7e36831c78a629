import { quantities } from "@springwright/physics";
import type { Conflict, FieldPath } from "@springwright/problems";
import { typeNames } from "@springwright/problems/internal";
import { formatNumber, fromSi } from "../units/display";
import { unambiguous } from "../units/number";
import type { UnitSystem } from "../units/units";
import { exactNumber } from "./convert";
import { type Field, type Fields, isMap } from "./fields";
import { fieldFrom, type NumberWriter } from "./fields-of";
import { typeIn, unitsIn } from "./kinds";
import { dimensionAt, rootShape } from "./shape";

const mapIn = (field: Field | undefined): Fields => (isMap(field) ? field : {});

function withLimit(fields: Fields, { quantity, side, suggested }: Conflict, units: UnitSystem): Fields {
  if (!side || suggested === undefined) return fields;
  const value = fromSi(suggested, quantities[quantity].dimension, units);
  const bound = unambiguous(formatNumber(value, side === "min" ? "down" : "up"));
  const limits = mapIn(fields.limits);
  const own = limits[quantity];
  const bounds = typeof own === "string" ? { min: own, max: own } : mapIn(own);
  return { ...fields, limits: { ...limits, [quantity]: { ...bounds, [side]: bound } } };
}

/** A requirement's fields with a conflict's suggestion in place. A conflict without one changes nothing. */
export function applySuggestion(fields: Fields, conflict: Conflict): Fields {
  const units = unitsIn(fields);
  const root = rootShape(typeIn(fields), "requirement");
  const write: NumberWriter = (value, path) =>
    unambiguous(exactNumber(value, dimensionAt(root, path) ?? "number", units));
  const changed = { ...fields };
  for (const [key, value] of Object.entries(conflict.change ?? {})) {
    if (value === undefined) delete changed[key];
    else changed[key] = fieldFrom(value, [key], write);
  }
  return withLimit(changed, conflict, units);
}

/** A key that several types of spring have measures the same thing in each. */
function inMetric(value: unknown, path: FieldPath): unknown {
  if (typeof value === "number") {
    const dimension = typeNames.map((type) => dimensionAt(rootShape(type, "requirement"), path)).find(Boolean);
    return Number(exactNumber(value, dimension ?? "number", "metric"));
  }
  if (Array.isArray(value)) return value.map((item, index) => inMetric(item, [...path, index]));
  if (typeof value !== "object" || value === null) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inMetric(item, [...path, key])]));
}

/** A conflict's change as the keys of a metric file. A key to remove is null. */
export const changeJson = (change: NonNullable<Conflict["change"]>): Record<string, unknown> =>
  inMetric(change, []) as Record<string, unknown>;
