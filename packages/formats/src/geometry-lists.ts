// The dimensions that are a list and not a single quantity, such as the sections of a variable spring.
import type { Dimension } from "@springwright/physics";
import type { AnySpring } from "@springwright/problems";
import { capitalized, descriptionOf, type FieldSpec, type ListField, listOf } from "@springwright/problems/internal";
import { formatMeasure, fromSi } from "./units/display";
import type { UnitSystem } from "./units/units";

type Figure = number | readonly number[];
type Item = Readonly<Record<string, Figure>>;

const isGeometryList = (field: FieldSpec): field is ListField => field.kind === "list" && field.group === "geometry";

function listsOf(spring: AnySpring): [ListField, readonly Item[]][] {
  const given = spring as object as Record<string, readonly Item[] | undefined>;
  const fields = descriptionOf(spring).fields.spring.filter(isGeometryList);
  return fields.map((field) => [field, given[field.key] ?? []]);
}

const dimensionOf = (field: FieldSpec): Dimension => ("dimension" in field ? field.dimension : "number");

function cell(field: FieldSpec, item: Item, units: UnitSystem): string {
  const figures = listOf(item[field.key]).map((value) =>
    formatMeasure({ value, dimension: dimensionOf(field) }, units),
  );
  return [...new Set(figures)].join(" to ");
}

/** Each list as a table of text. */
export const describeLists = (
  spring: AnySpring,
  units: UnitSystem,
): { title: string; headings: string[]; rows: string[][] }[] =>
  listsOf(spring).map(([{ label, item: name, fields }, items]) => ({
    title: label,
    headings: [capitalized(name), ...fields.map((field) => field.label)],
    rows: items.map((item, index) => [String(index + 1), ...fields.map((field) => cell(field, item, units))]),
  }));

function itemJson({ fields }: ListField, item: Item): Item {
  const inMetric = (field: FieldSpec, figure: Figure): Figure =>
    typeof figure === "number"
      ? fromSi(figure, dimensionOf(field), "metric")
      : figure.map((value) => fromSi(value, dimensionOf(field), "metric"));
  return Object.fromEntries(fields.map((field) => [field.key, inMetric(field, item[field.key])]));
}

/** Each list under its key, in metric units. */
export const listsJson = (spring: AnySpring): Record<string, Item[]> =>
  Object.fromEntries(listsOf(spring).map(([field, items]) => [field.key, items.map((item) => itemJson(field, item))]));
