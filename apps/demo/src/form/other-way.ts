// Gives the same thing in another way, such as the rate in place of the stroke.
import type { Field, Fields, UnitSystem } from "@springwright/formats";
import { fieldAt, isMap, unitsIn } from "@springwright/formats/internal";
import type { Dimension, Quantity } from "@springwright/physics";
import { type ChoiceField, type FieldSpec, listOf, type NumberField } from "@springwright/problems/internal";
import { isBlank } from "../state/fields";
import { numberIn, textOf } from "./numbers";
import { type Present, TypedTravel } from "./typed-travel";

/** A field, and whether it is to be a range. */
export interface Way {
  field: FieldSpec;
  isRange?: boolean;
}

export interface OtherWay {
  fields: Fields;
  /** The new way does not say the same as what was typed. */
  differs: boolean;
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
  const single = isMap(typed) && typed.min === typed.max ? typed.min : typed;
  const value = (typeof single === "string" && single) || present(field.key as Quantity);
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

const isTravel = ({ alternatives }: FieldSpec): boolean => alternatives === "Travel";

function fieldsOfWay(fields: Fields, way: Way, group: readonly FieldSpec[], present: Present): Fields {
  const { field } = way;
  if (isTravel(field)) return travelFields(fields, way, present);
  if (field.kind === "pair") return { [field.key]: field.quantities?.map(present) ?? ["", ""] };
  return { [field.key]: valueAs(way, field.kind === "number" ? byQuotient(fields, field, group) : "", present) };
}

function hasBlank(field: Field): boolean {
  if (typeof field === "string") return field === "";
  const parts = Object.values(field);
  // A range may be open at one end.
  return "min" in field ? parts.every(hasBlank) : parts.some(hasBlank);
}

function withWay(fields: Fields, way: Way, group: readonly FieldSpec[], added: Fields): Fields {
  const removed = [...group.map(({ key }) => key), way.field.replaces];
  const kept = Object.entries(fields).filter(([key]) => !removed.includes(key));
  return { ...Object.fromEntries(kept), ...added };
}

const noResult: Present = () => "";

/** Two ways of giving the travel ask for the same only if each follows from the other without a result. */
function isSameTravel(fields: Fields, from: Way, to: Way, group: readonly FieldSpec[]): boolean {
  const there = travelFields(fields, to, noResult);
  const back = travelFields(withWay(fields, to, group, there), from, noResult);
  return !hasBlank(there) && !hasBlank(back);
}

/** The form with `way` in place of the other fields of its group. */
export function inOtherWay(fields: Fields, way: Way, group: readonly FieldSpec[], present: Present): OtherWay {
  const added = fieldsOfWay(fields, way, group, present);
  const changed = withWay(fields, way, group, added);
  const [typed, ...alsoTyped] = group.filter(({ key }) => !isBlank(fields, key));
  if (!typed) return { fields: changed, differs: false };
  const from = { field: typed, isRange: isMap(fields[typed.key]) };
  const isSame = isTravel(typed) ? isSameTravel(fields, from, way, group) : !hasBlank(added);
  return { fields: changed, differs: !isSame || alsoTyped.length > 0 };
}

export type ChoiceForm = "fixed" | "list" | "range";

/** A range with more steps than this becomes a list of its two ends. */
const MOST_LISTED = 50;

/** The sizes that are typed for a dimension, with each step of a range. */
function typedSizes(given: Field | undefined, dimension: Dimension, units: UnitSystem): Field[] {
  if (!isMap(given)) return listOf(given).filter(Boolean);
  const [min, max, step] = [given.min, given.max, given.step].map((size) => numberIn(size, dimension, units));
  const count = Math.floor((max - min) / step + 1e-9) + 1;
  if (!(count >= 1 && count <= MOST_LISTED)) return [given.min, given.max].filter(Boolean);
  return Array.from({ length: count }, (_, index) => textOf(min + index * step, dimension, units));
}

/** A dimension to choose from, in another form. Of several sizes, the result's becomes the fixed one. */
export function choiceAs(form: ChoiceForm, fields: Fields, { key, dimension }: ChoiceField, present: Present): Field {
  const units = unitsIn(fields);
  const sizeOf = (size: Field): number => numberIn(size, dimension, units);
  const sizes = [...new Set(typedSizes(fields[key], dimension, units))].toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const [least = ""] = sizes;
  if (form === "fixed") return (sizes.length > 1 && present(key as Quantity)) || least;
  return form === "list" ? sizes : { min: least, max: sizes.at(-1) ?? "" };
}
