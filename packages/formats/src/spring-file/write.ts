import type { Dimension } from "@springwright/physics";
import type { Requirement, Spring } from "@springwright/problems";
import { Document, isScalar, visit } from "yaml";
import { dimensionOfKey } from "../key-dimensions";
import { fromSi } from "../units/display";
import { PLAIN_STYLE } from "../units/number";
import type { UnitSystem } from "../units/units";
import type { Field, Fields } from "./fields";
import { defaultWires, FILE_VERSION, fileSchema } from "./schema";
import { keysAt } from "./schema-shape";

/** The two notations of a file. */
export type Notation = "yaml" | "json";

function fieldFrom(value: unknown, dimension: Dimension, units: UnitSystem): Field {
  if (typeof value === "number") return String(fromSi(value, dimension, units));
  if (Array.isArray(value)) return value.map((item) => fieldFrom(item, dimension, units));
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, fieldFrom(item, dimensionOfKey(key) ?? dimension, units)]),
  );
}

/** A spring or a requirement as the fields of a file, unrounded, with bare numbers in these units. */
export function fieldsOf(input: Spring | Requirement, units: UnitSystem = "metric"): Fields {
  const isCoilRequirement = input.type !== "volute" && !("wireDiameter" in input);
  // A file in inches would otherwise open with inch wires.
  const wires =
    isCoilRequirement && units === "us" ? { wires: (input as { wires?: unknown }).wires ?? defaultWires.metric } : {};
  const fields = fieldFrom({ ...input, ...wires, units }, "number", units) as Fields;
  const order = keysAt(fileSchema(units, PLAIN_STYLE), []);
  return Object.fromEntries(order.filter((key) => key in fields).map((key) => [key, fields[key]]));
}

/** Text that is a plain number or a truth value is written as one. */
function typed(field: Field, key?: string): unknown {
  if (Array.isArray(field)) return field.map((item) => typed(item));
  if (typeof field === "object")
    return Object.fromEntries(Object.entries(field).map(([name, item]) => [name, typed(item, name)]));
  if (key === "name") return field;
  if (field === "true" || field === "false") return field === "true";
  return Number.isFinite(Number(field)) && String(Number(field)) === field ? Number(field) : field;
}

/** A file's text from its fields, marked with the format version. */
export function writeFields(fields: Fields, notation: Notation = "yaml"): string {
  const content = { version: FILE_VERSION, ...(typed(fields) as object) };
  if (notation === "json") return `${JSON.stringify(content, null, 2)}\n`;
  const document = new Document(content, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_key, node) {
      const values = node.items.map((item) =>
        item && typeof item === "object" && "key" in item ? (item as { value?: unknown }).value : item,
      );
      node.flow = node !== document.contents && values.length <= 3 && values.every(isScalar);
    },
  });
  return document.toString({ flowCollectionPadding: false, lineWidth: 0 });
}

/** A spring or a requirement as a file that reads back the same. */
export const writeFile = (
  input: Spring | Requirement,
  options: { units?: UnitSystem; notation?: Notation } = {},
): string => writeFields(fieldsOf(input, options.units), options.notation);
