// Keys that the schema knows, but that are out of place or contradict each other in this kind of file.
import { profileOf, type SpringTypeName } from "@springwright/problems";
import { geometryChoices } from "../geometry";
import type { Fields } from "./fields";
import { type FileKind, isOpen, keysByType } from "./kinds";
import type { Complaint } from "./schema-problems";

/** Why a key that the schema knows does not belong in this file, and what to do. */
function misplacedKey(key: string, type: SpringTypeName, kind: FileKind, isQuantity: boolean): string {
  const other = (Object.keys(keysByType) as SpringTypeName[]).find(
    (name) => name !== type && keysByType[name][kind].includes(key),
  );
  const limit = isQuantity ? `To bound it, write limits: {${key}: {min: …, max: …}}.` : "Remove it.";
  return `does not belong in a ${type} ${kind}. ${limit}${other ? ` For a ${other} spring, set type: ${other}.` : ""}`;
}

export function placementComplaints(
  fields: Fields,
  known: readonly string[],
  type: SpringTypeName,
  kind: FileKind,
): Complaint[] {
  const keys = keysByType[type];
  return Object.keys(fields).flatMap((key): Complaint[] => {
    const isQuantity = (profileOf(type).quantities as readonly string[]).includes(key);
    if (!keys[kind].includes(key)) {
      return known.includes(key) || isQuantity
        ? [{ path: [key], problem: misplacedKey(key, type, kind, isQuantity), aboutKey: true }]
        : [];
    }
    const leftOpen = kind === "spring" && keys.open.includes(key) && isOpen(fields, key);
    return leftOpen
      ? [{ path: [key], problem: "leaves a choice open, which only a requirement can. Give one value." }]
      : [];
  });
}

export function geometryComplaints(fields: Fields): Complaint[] {
  return Object.values(geometryChoices).flatMap((keys): Complaint[] => {
    const [first, ...others] = keys.filter((key) => key in fields);
    if (!first) return [{ path: [keys[0]], problem: `is missing. Give one of ${keys.join(", ")}.` }];
    return others.map((key) => ({ path: [key], problem: `and ${first} give the same dimension. Keep one of them.` }));
  });
}
