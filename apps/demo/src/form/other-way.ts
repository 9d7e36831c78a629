// Gives the same thing in another way, such as the rate in place of the stroke.
import type { Field, Fields } from "@springwright/formats";
import { fieldAt, isMap, unitsIn } from "@springwright/formats/internal";
import type { Quantity } from "@springwright/physics";
import { type ChoiceField, type FieldSpec, listOf, type NumberField } from "@springwright/problems/internal";
import { isBlank } from "../state/fields";
import { numberIn, type Present, TypedTravel, textOf } from "./typed-travel";

/** A field, and whether it is to be a range. */
export interface Way {
  field: FieldSpec;
  isRange?: boolean;
}

export interface OtherWay {
  fields: Fields;
  /** Something was typed that the new way does not hold. */
  losesInput: boolean;
}

/** The value of one of two fields, of which one is the other divided by a third. */
function byQuotient(fields: Fields, wanted: NumberField, group: readonly FieldSpec[]): string {
  const numbers = group.filter((field) => field.kind === "number");
  const quotient = numbers.find(({ divides }) => divides);
  const given = numbers.find(({ key }) => key !== wanted.key && key in fields);
  if (!quotient?.divides || !given) return "";
  const units = unitsIn(fields);
  const divisor = numberIn(fieldAt(fields, quotient.divides.by), quotient.divides.dimension, units);
  const value = numberIn(fields[given.key], given.dimension, units);
  return textOf(wanted === quotient ? value / divisor : value * divisor, wanted.dimension, units);
}

function valueAs({ field, isRange }: Way, typed: Field, present: Present): Field {
  if (isRange && isMap(typed) && (typed.min || typed.max)) return typed;
  const value = (typeof typed === "string" && typed) || present(field.key as Quantity);
  return isRange ? { min: value, max: value } : value;
}

/** The keys of a requirement's travel. The loads are among them, because `loads` holds both. */
function travelFields(fields: Fields, way: Way, present: Present): Fields {
  const travel = new TypedTravel(fields, present);
  const { key, kind } = way.field;
  if (kind === "list") return { [key]: travel.targets() };
  const { load, stroke } = travel.loading;
  const own =
    kind === "pair" ? travel.positions() : valueAs(way, key === stroke ? travel.stroke() : travel.rate(), present);
  return { [load.key]: fields[load.key] ?? travel.loads, [key]: own };
}

function newFields(fields: Fields, way: Way, group: readonly FieldSpec[], present: Present): Fields {
  const { field } = way;
  if (field.alternatives === "Travel") return travelFields(fields, way, present);
  if (field.kind === "pair") return { [field.key]: field.quantities?.map(present) ?? ["", ""] };
  return { [field.key]: valueAs(way, field.kind === "number" ? byQuotient(fields, field, group) : "", present) };
}

function hasBlank(field: Field): boolean {
  if (typeof field === "string") return field === "";
  const parts = Object.values(field);
  // A range may be open at one end.
  return "min" in field ? parts.every(hasBlank) : parts.some(hasBlank);
}

/** The form with `way` in place of the other fields of its group. */
export function inOtherWay(fields: Fields, way: Way, group: readonly FieldSpec[], present: Present): OtherWay {
  const added = newFields(fields, way, group, present);
  const typed = group.filter(({ key }) => !isBlank(fields, key));
  const removed = [...group.map(({ key }) => key), way.field.replaces];
  const kept = Object.entries(fields).filter(([key]) => !removed.includes(key));
  return {
    fields: { ...Object.fromEntries(kept), ...added },
    losesInput: typed.length > 1 || (typed.length > 0 && Object.values(added).some(hasBlank)),
  };
}

export type ChoiceForm = "fixed" | "list" | "range";

/** A dimension to choose from, in another form. A fixed one is that of the result, if there is one. */
export function choiceAs(form: ChoiceForm, fields: Fields, { key, dimension }: ChoiceField, present: Present): Field {
  const given = fields[key];
  const sizeOf = (size: Field): number => numberIn(size, dimension, unitsIn(fields));
  const typed = (isMap(given) ? [given.min, given.max] : listOf(given)).filter(Boolean);
  const found = present(key as Quantity);
  const sizes = [...new Set(typed.length > 0 ? typed : [found])].toSorted((a, b) => sizeOf(a) - sizeOf(b));
  if (form === "fixed") return found || sizes[0];
  return form === "list" ? sizes.filter(Boolean) : { min: sizes[0], max: sizes[sizes.length - 1] };
}
