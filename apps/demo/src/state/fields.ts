// Reads and changes a file's fields, which are the state of every form.
import type { Field, Fields } from "@springwright/formats";
import { fieldAt, isMap, typeIn } from "@springwright/formats/internal";
import type { FieldPath } from "@springwright/problems";
import { descriptions } from "@springwright/problems/internal";

/** Whether a field is the named one or lies inside it. */
export const isWithin = (field: string, name: string): boolean =>
  field === name || field.startsWith(`${name}.`) || field.startsWith(`${name}[`);

export function textAt(fields: Fields, path: FieldPath): string {
  const field = fieldAt(fields, path);
  return typeof field === "string" ? field : "";
}

/** Nobody types more digits than this, so a longer number comes from a conversion. */
const MOST_TYPED_DIGITS = 11;

/** A converted number keeps all its digits, but shows only six until it is edited. */
export function shortened(field: Field): string {
  if (typeof field !== "string") return "";
  const digits = /^\d+\.\d+$/.test(field) ? field.replace(".", "").replace(/^0+/, "").length : 0;
  return digits > MOST_TYPED_DIGITS || /^\d+\.\d{8,}$/.test(field)
    ? String(Number(Number(field).toPrecision(6)))
    : field;
}

function replaced(field: Field | undefined, [step, ...rest]: FieldPath, value: Field | undefined): Field | undefined {
  if (step === undefined) return value;
  const child = replaced(fieldAt(field, [step]), rest, value);
  if (typeof step === "number") {
    const items = Array.isArray(field) ? field : [];
    // The lists of single values that a form fills in place are pairs.
    const length = Math.max(rest.length === 0 ? 2 : step + 1, items.length);
    return Array.from({ length }, (_, at) => (at === step ? child : items[at]) ?? "");
  }
  const entries = Object.entries({ ...(isMap(field) && field), [step]: child });
  return Object.fromEntries(entries.filter((entry): entry is [string, Field] => entry[1] !== undefined));
}

/** A copy with one value changed, or removed if it is undefined. */
export const setAt = (fields: Fields, path: FieldPath, value: Field | undefined): Fields =>
  replaced(fields, path, value) as Fields;

function filled(field: Field): Field | undefined {
  if (typeof field === "string") return field.trim() || undefined;
  if (Array.isArray(field)) {
    const items = field.map((item) => filled(item) ?? "");
    return items.some((item) => item !== "") ? items : undefined;
  }
  const entries = Object.entries(field).flatMap(([key, item]) => {
    const kept = filled(item);
    return kept === undefined ? [] : [[key, kept]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Whether nothing is typed in the field of this name, such as `forces[0]`. */
export const isBlank = (fields: Fields, name: string): boolean =>
  filled(fieldAt(fields, name.match(/[^.[\]]+/g) ?? []) ?? "") === undefined;

/** The fields without their empty values, which only keep a form's rows on screen. */
export function withoutBlanks(fields: Fields): Fields {
  const kept = (filled(fields) ?? {}) as Fields;
  // Left out, a switch would quietly turn off, and the standard wires would come back.
  for (const field of Object.values(descriptions[typeIn(fields)].fields).flat()) {
    const { key } = field;
    if (field.kind === "section" && field.isSwitch && isMap(fields[key])) kept[key] ??= "true";
    if (field.kind === "wires" && Array.isArray(fields[key])) kept[key] ??= [];
    const pair = kept[key];
    // As in a file, one value then stands for both.
    if (field.kind === "pair" && field.mayBeEqual && Array.isArray(pair) && pair.length === 2 && pair.includes(""))
      kept[key] = pair[0] || pair[1];
  }
  return kept;
}
