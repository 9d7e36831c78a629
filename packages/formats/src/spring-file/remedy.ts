import { quantities } from "@springwright/physics";
import type { Conflict } from "@springwright/problems";
import { formatNumber, fromSi } from "../units/display";
import { exactNumber } from "./convert";
import type { Field, Fields } from "./fields";
import { readRequirement } from "./read";
import { writeFields } from "./write";

const mapIn = (field: Field | undefined): Fields => (typeof field === "object" && !Array.isArray(field) ? field : {});

/** A requirement's fields with a conflict's suggested value in place, as its message gives it. */
export function applySuggestion(fields: Fields, { quantity, side, suggested }: Conflict): Fields {
  if (suggested === undefined) return fields;
  const { units, requirement } = readRequirement(writeFields(fields));
  const { dimension } = quantities[quantity];
  const rounded = formatNumber(fromSi(suggested, dimension, units), side === "min" ? "down" : "up");
  // Among decimal commas, 1.234 could be read as a thousand.
  const clear = (text: string): string => text.replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
  if (side) {
    const limits = mapIn(fields.limits);
    return { ...fields, limits: { ...limits, [quantity]: { ...mapIn(limits[quantity]), [side]: clear(rounded) } } };
  }
  if (quantity === "wireDiameter") {
    const listed = Array.isArray(fields.wires) ? fields.wires : [];
    return { ...fields, wires: [...listed, clear(exactNumber(suggested, dimension, units))] };
  }
  if (requirement.type === "volute" || !requirement.lengths) return fields;
  const stroke = fromSi(requirement.lengths[0] - requirement.lengths[1], dimension, units);
  const installed = String(Number((Number(rounded) + stroke).toPrecision(12)));
  return { ...fields, lengths: [clear(installed), clear(rounded)] };
}
