import { type Quantity, quantities } from "@springwright/physics";
import type { AnySpring, Candidate } from "@springwright/problems";
import { alternativesOf, descriptionOf, productionOf } from "@springwright/problems/internal";
import { fromSi } from "../units/display";
import type { UnitSystem } from "../units/units";
import type { Fields } from "./fields";
import { fieldsOf } from "./fields-of";

type Found = Pick<Candidate<AnySpring>, "spring" | "values">;

/** A spring's fields in the terms of a drawing: each dimension in the first of its ways, such as the outer diameter. */
export function inDrawingTerms(fields: Fields, { spring, values }: Found, units: UnitSystem): Fields {
  const described = descriptionOf(spring).fields.spring;
  const entries = Object.entries(fields).map(([key, value]) => {
    const field = described.find((each) => each.key === key && each.group === "geometry");
    const first = (field && alternativesOf(field, described)[0]?.key) as Quantity | undefined;
    if (!first || first === key) return [key, value];
    return [first, String(fromSi(Number(values[first]), quantities[first].dimension, units))];
  });
  return Object.fromEntries(entries);
}

/** The fields to save a spring with. One for production has the dimensions that are ordered. */
export function savedFields(found: Found, units: UnitSystem = "metric"): Fields {
  const fields = fieldsOf(found.spring, units);
  return productionOf(found.spring) ? inDrawingTerms(fields, found, units) : fields;
}
