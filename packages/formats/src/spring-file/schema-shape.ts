// Walks the schema, to learn which keys and forms it allows at each place in a file.
import type { FieldPath } from "@springwright/problems";
import type * as z from "zod/mini";

type Schema = z.core.$ZodType;

/** The forms that a schema allows, with options and unions opened up. */
function formsOf(schema: Schema): z.core.$ZodTypes[] {
  const form = schema as z.core.$ZodTypes;
  const { def } = form._zod;
  if (def.type === "optional") return formsOf(def.innerType);
  return def.type === "union" ? def.options.flatMap(formsOf) : [form];
}

function childrenOf({ _zod: { def } }: z.core.$ZodTypes, step: string | number): Schema[] {
  if (def.type === "array" && typeof step === "number") return [def.element];
  return def.type === "object" && Object.hasOwn(def.shape, step) ? [def.shape[step]] : [];
}

const formsAt = (schema: Schema, path: FieldPath): z.core.$ZodTypes[] =>
  path.reduce((forms, step) => forms.flatMap((form) => childrenOf(form, step)).flatMap(formsOf), formsOf(schema));

/** The keys allowed in the map at a path. */
export const keysAt = (schema: Schema, path: FieldPath): string[] =>
  formsAt(schema, path).flatMap(({ _zod: { def } }) => (def.type === "object" ? Object.keys(def.shape) : []));

/** The forms allowed at a path, in words. */
export function describeFormsAt(schema: Schema, path: FieldPath): string {
  const describe = ({ _zod: { def } }: z.core.$ZodTypes): string => {
    if (def.type === "array") return def.checks?.length ? "two values, as in [installed, working]" : "a list in [ ]";
    if (def.type !== "object") return "a single value";
    const keys = Object.keys(def.shape);
    return keys.length > 6
      ? "keys with values, each on its own line"
      : `{${keys.map((key) => `${key}: …`).join(", ")}}`;
  };
  return formsAt(schema, path).map(describe).join(", or ");
}
