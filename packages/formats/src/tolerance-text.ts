import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import type { Measure, Tolerances } from "@springwright/problems";
import { formatMeasure, fromSi } from "./units/display";
import type { UnitSystem } from "./units/units";

type ToleranceName = Exclude<keyof Tolerances, "grade">;

/** The tolerances that are not plus or minus on a quantity of the same name. */
const ofShape: Partial<Record<ToleranceName, { label: string; dimension: Dimension }>> = {
  squareness: { label: "Squareness", dimension: "length" },
  parallelism: { label: "Parallelism", dimension: "length" },
};

export const toleranceKind = (name: ToleranceName): { label: string; dimension: Dimension } =>
  ofShape[name] ?? quantities[name as Quantity];

export const toleranceEntries = ({ grade: _grade, ...figures }: Tolerances): [ToleranceName, number | null][] =>
  Object.entries(figures) as [ToleranceName, number | null][];

const TOLERANCE_DIGITS = 3;

/** The significant digits that leave three decimals of an inch from 0.01 up, four from 0.0005 up, and else two digits. */
const inchDigits = (inches: number): number =>
  inches < 0.0005 ? 2 : (inches < 0.01 ? 4 : 3) + Math.floor(Math.log10(inches) + 1e-9) + 1;

/** A tolerance as a drawing has it. The standards are metric, so in US units it is rounded down, and never gets wider. */
export function toleranceMeasure(value: number, dimension: Dimension, units: UnitSystem): Measure {
  if (units === "metric" || dimension === "angle") return { value, dimension, digits: TOLERANCE_DIGITS };
  const digits = dimension === "length" ? inchDigits(fromSi(value, dimension, units)) : TOLERANCE_DIGITS;
  return { value, dimension, digits, round: "down" };
}

/** Each tolerance that has a value, as its label and a text such as "±0.35 mm". */
export function describeTolerances(
  tolerances: Tolerances,
  units: UnitSystem,
): { name: ToleranceName; label: string; text: string }[] {
  return toleranceEntries(tolerances).flatMap(([name, value]) => {
    if (value === null) return [];
    const { label, dimension } = toleranceKind(name);
    const text = `${ofShape[name] ? "≤ " : "±"}${formatMeasure(toleranceMeasure(value, dimension, units), units)}`;
    return [{ name, label: name === "meanDiameter" ? "Coil diameter" : label, text }];
  });
}
