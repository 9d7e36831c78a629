// The zod schema of a file, from its shape. It takes every scalar as text, and gives SI.
import * as z from "zod/mini";
import { Unreadable } from "../file-error";
import { readMeasure } from "../units/measure";
import type { NumberStyle } from "../units/number";
import { bareScale, type UnitSystem } from "../units/units";
import { FILE_VERSION, type MapShape, type NumberShape, type Shape } from "./shape";

/** How a file writes its numbers. */
export interface NumberNotation {
  units: UnitSystem;
  style: NumberStyle;
}

function scalar(read: (text: string) => unknown): z.ZodMiniType {
  const convert = z.transform((text: string, context): unknown => {
    const value = read(text);
    if (!(value instanceof Unreadable)) return value;
    // If a field has several forms, `continue` marks this one as the form that was meant.
    context.issues.push({ code: "custom", message: value.problem, input: text, continue: true });
    return z.NEVER;
  });
  return z.pipe(z.string(), convert);
}

const readVersion = (text: string): number | Unreadable =>
  Number(text) === FILE_VERSION
    ? FILE_VERSION
    : new Unreadable(
        `is not a version that this release reads. It reads version ${FILE_VERSION}: update Springwright.`,
      );

/** In a whole number, a comma can only separate thousands. */
export const countStyle = ({ point }: NumberStyle): NumberStyle => ({
  comma: "thousands",
  point: point === "decimal" ? "unclear" : "thousands",
});

function numberSchema({ dimension, isCount, standsFor }: NumberShape, { units, style }: NumberNotation): z.ZodMiniType {
  return scalar((text) => {
    const value = readMeasure(text, dimension, bareScale(dimension, units), isCount ? countStyle(style) : style);
    return standsFor && typeof value === "number" ? standsFor(value, 0) : value;
  });
}

/** Every key that a value holds, at any depth. */
function keysIn(value: unknown, found = new Set<string>()): Set<string> {
  if (typeof value !== "object" || value === null) return found;
  for (const [key, inner] of Object.entries(value)) keysIn(inner, found.add(key));
  return found;
}

/** How a file writes its numbers, and which keys it uses. */
interface Usage extends NumberNotation {
  keys: ReadonlySet<string>;
}

/** The schema for these fields. It leaves out the optional keys that they do not use, which would take long to build. */
export const fileSchema = (root: MapShape, fields: object, notation: NumberNotation): z.ZodMiniType =>
  mapSchema(root, { ...notation, keys: keysIn(fields) });

function mapSchema({ keys }: MapShape, usage: Usage): z.ZodMiniType {
  const used = keys.filter(({ name, required }) => required || usage.keys.has(name));
  const entries = used.map(({ name, shapes, required }) => {
    const schema = anyOf(shapes, usage);
    return [name, required ? schema : z.optional(schema)];
  });
  return z.strictObject(Object.fromEntries(entries));
}

function schemaOf(shape: Shape, usage: Usage): z.ZodMiniType {
  switch (shape.form) {
    case "number":
      return numberSchema(shape, usage);
    case "map":
      return mapSchema(shape, usage);
    case "list": {
      if (shape.isRow) return z.tuple([schemaOf(shape.item[0], usage), schemaOf(shape.item[1], usage)]);
      const list = z.array(anyOf(shape.item, usage));
      return shape.parts ? list.check(z.length(2)) : list;
    }
    case "word":
      return scalar(shape.words.read);
    case "version":
      return scalar(readVersion);
    case "text":
      return z.string();
  }
}

function anyOf(shapes: readonly Shape[], usage: Usage): z.ZodMiniType {
  const schemas = shapes.map((shape) => schemaOf(shape, usage));
  return schemas.length === 1 ? schemas[0] : z.union(schemas);
}
