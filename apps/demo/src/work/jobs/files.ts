import { convertFields, type Fields, standardWords, type UnitSystem } from "@springwright/formats";
import { kindOf, typeIn, unitsIn, withoutShorthands } from "@springwright/formats/internal";
import type { AnyTypeName } from "@springwright/problems";
import { listOf } from "@springwright/problems/internal";
import type { Mode } from "../../state/session";

/** A file's fields, and the view that they belong in. */
export interface Opened {
  view: Mode;
  type: AnyTypeName;
  fields: Fields;
}

/** What the page needs before it can show a form. */
export interface Library {
  examples: Opened[];
}

/** Judged by the keys alone, so that a file with mistakes still opens where they can be put right. */
function modeOf(fields: Fields): Mode {
  const goals = [...listOf(fields.minimize), ...listOf(fields.maximize)].length;
  if (goals > 0) return goals > 1 ? "trade-offs" : "design";
  return kindOf(fields) === "spring" ? "check" : "design";
}

export function opened(typed: Fields): Opened {
  const fields = withoutShorthands(standardWords(typed));
  return { view: modeOf(fields), type: typeIn(fields), fields };
}

const exampleFields = import.meta.glob<Fields>("../../../../../examples/*.yaml", {
  query: "?fields",
  import: "default",
  eager: true,
});

/** Each view opens on the first of its examples: this one, or else the first metric one by name. */
const leading = /\/valve-spring\.yaml$/;

export const start = (_: null): Library => ({
  examples: Object.entries(exampleFields)
    .sort(([a], [b]) => Number(leading.test(b)) - Number(leading.test(a)))
    .map(([, fields]) => opened(fields))
    .sort((a, b) => Number(unitsIn(a.fields) === "us") - Number(unitsIn(b.fields) === "us")),
});

export const convert = ({ fields, units }: { fields: Fields; units: UnitSystem }): Fields =>
  convertFields(fields, units);
