// A change of units leaves the spring as it is, so its wire and its steps stay those of the old units.
import type { Fields, UnitSystem } from "@springwright/formats";
import { fieldAt, typeIn } from "@springwright/formats/internal";
import { descriptions, wireSeriesLabels } from "@springwright/problems/internal";
import { setAt, textAt } from "./fields";

export interface UnitsOffer {
  text: string;
  label: string;
  /** The form with the defaults of the new units. */
  fields: Fields;
  done: string;
}

const words = {
  metric: { wire: "metric wire", steps: "millimetre steps", unit: "millimetres" },
  us: { wire: "US wire", steps: "inch steps", unit: "inches" },
};

const STEP_UNITS = ["production", "stepUnits"];

/** Undefined if a requirement has nothing left of the other units. A list of sizes is the user's own, and stays. */
export function unitsOffer(fields: Fields, units: UnitSystem): UnitsOffer | undefined {
  if (!descriptions[typeIn(fields)].fields.requirement.some(({ key }) => key === "wires")) return undefined;
  const other = units === "us" ? "metric" : "us";
  const series = textAt(fields, ["wires"]);
  const isSeries = Object.hasOwn(wireSeriesLabels, series) && series !== "continuous";
  const hasOtherWire = isSeries && series.startsWith("us-") === (other === "us");
  const hasOtherSteps = fieldAt(fields, STEP_UNITS) === other;
  if (!hasOtherWire && !hasOtherSteps) return undefined;
  const subject = (system: UnitSystem): string =>
    [hasOtherWire && words[system].wire, hasOtherSteps && words[system].steps].filter(Boolean).join(" and ");
  const rewired = hasOtherWire ? setAt(fields, ["wires"], undefined) : fields;
  const steps = hasOtherSteps ? ` The default steps now follow ${words[units].unit}.` : "";
  return {
    text: `Only the numbers are converted: the form still asks for ${subject(other)}.`,
    label: `Use ${subject(units)}`,
    fields: hasOtherSteps ? setAt(rewired, STEP_UNITS, undefined) : rewired,
    done: `Changed to ${subject(units)}, so the spring may differ.${steps}`,
  };
}
