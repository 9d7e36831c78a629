// A misspelt key in a program's input would otherwise be ignored.
import { quantities } from "@springwright/physics";
import { editDistance, simplify } from "../text/names";
import type { FaultList, FieldPath } from "./faults";
import { type FieldSpec, itemsOf } from "./fields";
import { customMaterialFields } from "./shared-fields";

/**
 * The known key that was probably meant, if any. Short keys must match more closely, because many differ by only one
 * letter.
 */
function nearMiss(typed: string, keys: readonly string[]): string | undefined {
  const word = simplify(typed);
  return keys.find((key) => {
    const allowed = key.length >= 10 ? 2 : key.length >= 5 || key === "ends" ? 1 : 0;
    return Math.abs(word.length - key.length) <= allowed && editDistance(word, key.toLowerCase()) <= allowed;
  });
}

function nearMissFaults(list: FaultList, path: FieldPath, input: object, keys: readonly string[]): void {
  for (const [typed, value] of Object.entries(input)) {
    if (value === undefined || keys.includes(typed) || Object.hasOwn(quantities, typed)) continue;
    const meant = nearMiss(typed, keys);
    if (meant) list.add([...path, typed], undefined, `is not a known key. Did you mean ${meant}?`);
  }
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const boundKeys = ["min", "max", "step"];

/** `otherKeys` are known, though they are not among the fields. Any key that is not near a known one is ignored. */
export function keyFaults(
  list: FaultList,
  fields: readonly FieldSpec[],
  input: object,
  otherKeys: readonly string[] = [],
  base: FieldPath = [],
): void {
  const known = knownKeys(fields, otherKeys);
  if (Object.keys(input).some((key) => !known.has(key))) nearMissFaults(list, base, input, [...known]);
  for (const field of fields) {
    const value = (input as Record<string, unknown>)[field.key];
    if (!isObject(value)) continue;
    const path = [...base, field.key];
    if (field.kind === "list")
      for (const [index, item] of itemsOf(field, value)) itemKeyFaults(list, [...path, index], field.fields, item);
    if (Array.isArray(value)) continue;
    if (field.kind === "section") keyFaults(list, field.fields, value, [], path);
    else if (field.kind === "material" || field.kind === "materials")
      keyFaults(list, customMaterialFields, value, [], path);
    else if (field.kind === "costs") continue;
    else if (field.kind !== "limits") boundKeyFaults(list, path, value);
    else for (const [quantity, bounds] of Object.entries(value)) boundKeyFaults(list, [...path, quantity], bounds);
  }
}

/** In an item of a list, every unknown key is a fault. */
function itemKeyFaults(list: FaultList, path: FieldPath, fields: readonly FieldSpec[], item: object): void {
  const keys = fields.map(({ key }) => key);
  for (const [typed, value] of Object.entries(item)) {
    if (value === undefined || keys.includes(typed)) continue;
    const meant = nearMiss(typed, keys);
    const remedy = meant ? `Did you mean ${meant}?` : `Use ${keys.join(", ")}.`;
    list.add([...path, typed], undefined, `is not a known key. ${remedy}`);
  }
}

const keysOfFields = new WeakMap<readonly FieldSpec[], Set<string>>();

function knownKeys(fields: readonly FieldSpec[], otherKeys: readonly string[]): Set<string> {
  const known = keysOfFields.get(fields) ?? new Set([...fields.map(({ key }) => key), ...otherKeys]);
  keysOfFields.set(fields, known);
  return known;
}

function boundKeyFaults(list: FaultList, path: FieldPath, bounds: unknown): void {
  for (const typed of isObject(bounds) ? Object.keys(bounds) : []) {
    const word = typed.toLowerCase();
    const meant = boundKeys.find((key) => word.startsWith(key) || editDistance(word, key) <= 1);
    if (meant && !boundKeys.includes(typed))
      list.add([...path, typed], undefined, `is not a known key. Did you mean ${meant}?`);
  }
}
