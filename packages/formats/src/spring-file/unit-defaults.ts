// Some defaults follow a file's units, such as its wires. They are written out wherever the units would change them.
import type { AnyTypeName } from "@springwright/problems";
import { descriptions, type FieldSpec, type InputKind } from "@springwright/problems/internal";
import { choices, peek } from "../choices";
import type { UnitSystem } from "../units/units";
import { isMap } from "./fields";

type Values = Record<string, unknown>;

function filled(values: Values, fields: readonly FieldSpec[], units: UnitSystem): Values {
  const result = { ...values };
  for (const field of fields) {
    const given = values[field.key];
    if (field.fallbackByUnits) result[field.key] ??= field.fallbackByUnits[units];
    if (field.kind !== "section" || !field.fields.some(({ fallbackByUnits }) => fallbackByUnits)) continue;
    const isOn = given === true || peek(given, choices.yesNo, false);
    if (isOn || isMap(given)) result[field.key] = filled(isMap(given) ? given : {}, field.fields, units);
  }
  return result;
}

/** An input, or a file's fields, with the defaults of these units filled in. */
export const withUnitDefaults = <T extends Values>(
  values: T,
  type: AnyTypeName,
  kind: InputKind,
  units: UnitSystem,
): T => filled(values, descriptions[type].fields[kind], units) as T;
