import type { AnyRequirement, FieldPath, GivenSpring } from "@springwright/problems";
import { descriptionOf, type InputKind, typeNameOf } from "@springwright/problems/internal";
import { fromSi } from "../units/display";
import type { UnitSystem } from "../units/units";
import type { Field, Fields } from "./fields";
import { dimensionAt, rootShape } from "./shape";
import { withUnitDefaults } from "./unit-defaults";

/** Gives the text of a number in SI, at a place in a file. */
export type NumberWriter = (value: number, path: FieldPath) => string;

export function fieldFrom(value: unknown, path: FieldPath, write: NumberWriter): Field {
  if (typeof value === "number") return write(value, path);
  if (Array.isArray(value)) return value.map((item, index) => fieldFrom(item, [...path, index], write));
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, fieldFrom(item, [...path, key], write)]));
}

/** A spring or a requirement as the fields of a file, unrounded, with bare numbers in these units. */
export function fieldsOf(input: GivenSpring | AnyRequirement, units: UnitSystem = "metric"): Fields {
  const type = typeNameOf(input);
  const { fields: described, stock } = descriptionOf(input);
  const kind: InputKind = stock.size in input ? "spring" : "requirement";
  const own: Record<string, unknown> = { ...input, units };
  const given = units === "us" ? withUnitDefaults(own, type, kind, "metric") : own;
  const root = rootShape(type);
  const write: NumberWriter = (value, path) => String(fromSi(value, dimensionAt(root, path) ?? "number", units));
  const keys = [...described[kind], ...described.requirement, ...described.spring].map(({ key }) => key);
  const written = [...new Set(["name", "type", "units", ...keys])].filter((key) => given[key] !== undefined);
  // An empty section means the same as true, which is plainer to read.
  const isBareSwitch = (key: string): boolean => key === "production" && Object.keys(given[key] ?? {}).length === 0;
  return Object.fromEntries(
    written.map((key) => [key, isBareSwitch(key) ? "true" : fieldFrom(given[key], [key], write)]),
  );
}
