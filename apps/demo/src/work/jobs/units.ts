// The Metric and US switch of a form.
import { convertFields, type Fields, FileError, type UnitSystem } from "@springwright/formats";
import { fieldAt, interpretFields, typeIn, unitsIn } from "@springwright/formats/internal";
import type { FieldPath } from "@springwright/problems";
import { descriptions, type FieldSpec } from "@springwright/problems/internal";
import { isBlank, setAt, withoutBlanks } from "../../state/fields";
import { newFields } from "../../state/new-form";
import type { Mode } from "../../state/session";

interface UnitDefault {
  path: FieldPath;
  byUnits: Record<UnitSystem, string>;
}

const unitDefaultsOf = (described: readonly FieldSpec[], base: FieldPath = []): UnitDefault[] =>
  described.flatMap((field) => {
    const path = [...base, field.key];
    if (field.kind === "section") return unitDefaultsOf(field.fields, path);
    return field.fallbackByUnits ? [{ path, byUnits: field.fallbackByUnits }] : [];
  });

/** Whether a requirement has all that it needs. One with only a typing mistake counts too. */
function isFilledIn(fields: Fields): boolean {
  try {
    interpretFields(withoutBlanks(fields), "requirement");
    return true;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return !error.problems.some(({ field }) => field && isBlank(fields, field));
  }
}

/**
 * A requirement that is filled in keeps the wire and the steps of its old units, so that its spring stays the same. Any
 * other form takes the defaults of the new units.
 */
export function changeUnits({ fields, units, mode }: { fields: Fields; units: UnitSystem; mode: Mode }): Fields {
  const type = typeIn(fields);
  const isUntouched = JSON.stringify(fields) === JSON.stringify(newFields(mode, type, unitsIn(fields)));
  if (isUntouched) return newFields(mode, type, units);
  const keepsDefaults = mode !== "check" && isFilledIn(fields);
  let converted = convertFields(fields, units);
  for (const { path, byUnits } of unitDefaultsOf(descriptions[type].fields.requirement)) {
    const value = fieldAt(converted, path);
    const wasAdded = value !== undefined && fieldAt(fields, path) === undefined;
    if (value === byUnits[units] || (wasAdded && !keepsDefaults)) converted = setAt(converted, path, undefined);
  }
  return converted;
}
