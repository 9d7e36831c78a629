// Keys that Springwright knows, but that are out of place in this kind of file.
import type { AnyTypeName } from "@springwright/problems";
import { descriptions, type InputKind, typeNames } from "@springwright/problems/internal";
import type { Fields } from "./fields";
import { leavesChoiceOpen, takesKey, typeIn } from "./kinds";
import type { Complaint } from "./schema-problems";
import { everyKey, rootShape } from "./shape";

const isQuantityOf = (type: AnyTypeName, key: string): boolean =>
  (descriptions[type].quantities as readonly string[]).includes(key);

/** The key that this type has for the loads or the positions that another type gives by `key`. */
function ownLoadKey(key: string, type: AnyTypeName): string | undefined {
  const role = (["load", "position"] as const).find((each) =>
    typeNames.some((name) => descriptions[name].loading[each].key === key),
  );
  const own = role && descriptions[type].loading[role].key;
  return own === key ? undefined : own;
}

/** Why a key does not belong in this file, and what to do. */
function misplacedKey(key: string, type: AnyTypeName, kind: InputKind): string {
  if (key === "production")
    return `is not available for ${type} springs, because Springwright has no tolerances for them. Remove it. Then round the dimensions of the result, and check that spring.`;
  const other = typeNames.find((name) => name !== type && takesKey(name, kind, key));
  const instead = ownLoadKey(key, type);
  const replace = instead ? `Give ${instead} in its place.` : "Remove it.";
  const remedy = isQuantityOf(type, key) ? `To limit it, write limits: {${key}: {min: …, max: …}}.` : replace;
  const hint = other ? ` It is a key of ${other} springs: for one of those, set type: ${other}.` : "";
  return `does not belong in this ${type} ${kind}. ${remedy}${hint}`;
}

export function placementComplaints(fields: Fields, kind: InputKind): Complaint[] {
  const type = typeIn(fields);
  const { keys } = rootShape(type, kind);
  return Object.keys(fields).flatMap((key): Complaint[] => {
    if (!keys.some(({ name }) => name === key)) {
      const isKnown = isQuantityOf(type, key) || everyKey().includes(key);
      return isKnown ? [{ path: [key], problem: misplacedKey(key, type, kind), aboutKey: true }] : [];
    }
    const problem = "leaves a choice open, which only a requirement can. Give one value.";
    return kind === "spring" && leavesChoiceOpen(fields, key) ? [{ path: [key], problem }] : [];
  });
}
