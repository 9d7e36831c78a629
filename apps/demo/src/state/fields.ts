// Reads and changes a file's fields, which are the state of every form.
import type { Field, Fields, UnitSystem } from "@springwright/formats";
import type { FieldPath, SpringTypeName } from "@springwright/problems";

export const isMap = (field: unknown): field is Fields =>
  typeof field === "object" && field !== null && !Array.isArray(field);

export const listOf = (field: Field | undefined): Field[] => (field === undefined ? [] : [field].flat());

export const unitsOf = (fields: Fields): UnitSystem => (fields.units === "us" ? "us" : "metric");

export const springTypeOf = (fields: Fields): SpringTypeName => (fields.type === "volute" ? "volute" : "compression");

/** A path as file problems spell it, such as `forces[0]` or `limits.mass.max`. */
export const nameOf = (path: FieldPath): string =>
  path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);

/** Whether a field is the named one or lies inside it. */
export const isWithin = (field: string, name: string): boolean =>
  field === name || field.startsWith(`${name}.`) || field.startsWith(`${name}[`);

export function getAt(field: Field | undefined, [step, ...rest]: FieldPath): Field | undefined {
  if (step === undefined) return field;
  return typeof field === "object" && Object.hasOwn(field, step) ? getAt((field as Fields)[step], rest) : undefined;
}

export function textAt(fields: Fields, path: FieldPath): string {
  const field = getAt(fields, path);
  return typeof field === "string" ? field : "";
}

function replaced(field: Field | undefined, [step, ...rest]: FieldPath, value: Field | undefined): Field | undefined {
  if (step === undefined) return value;
  const child = replaced(getAt(field, [step]), rest, value);
  if (typeof step === "number") {
    const items = Array.isArray(field) ? field : [];
    // The lists that a form fills in place are pairs.
    return Array.from({ length: Math.max(2, items.length) }, (_, at) => (at === step ? child : items[at]) ?? "");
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

/** The fields without the blanks that hold a form's rows open. */
export function withoutBlanks(fields: Fields): Fields {
  const kept = (filled(fields) ?? {}) as Fields;
  return {
    ...kept,
    // Left out, these two would quietly fall back to no fatigue check and to the standard wires.
    ...(isMap(fields.fatigue) && !kept.fatigue && { fatigue: "true" }),
    ...(Array.isArray(fields.wires) && !kept.wires && { wires: [] }),
  };
}
