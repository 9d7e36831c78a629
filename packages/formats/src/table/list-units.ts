// Decides the units of a list's numbers that have none.
import type { Dimension } from "@springwright/physics";
import { FileError, quote } from "../file-error";
import { bareSize, type UnitSystem, unitOf } from "../units/units";
import type { Column } from "./layout";
import type { TextRecord } from "./records";

export interface ListUnits {
  units: UnitSystem;
  /** They are metric only by default, so a number without a unit is unclear in a row that is in inches. */
  isDefault: boolean;
  /** The dimensions of the numbers that rely on these units. */
  bare: Dimension[];
}

export const isBareNumber = (cell = ""): boolean => /[\d¼-¾⅐-⅞]$/.test(cell) && !/[a-z][23]$/i.test(cell);

export const endsInInches = (cell = ""): boolean => /\d.*(["″”“]|''|in\.?|inch|inches)$/i.test(cell);

export const dependsOnSystem = ({ dimension }: Column): boolean =>
  unitOf(dimension, "metric") !== unitOf(dimension, "us");

/** The system of a column whose unit holds a length, by its heading or by most of its cells. */
function systemOf({ dimension, unit, index }: Column, records: readonly TextRecord[]): UnitSystem | undefined {
  if (dimension !== "length" && dimension !== "rate") return undefined;
  if (unit !== undefined) return (["metric", "us"] as const).find((system) => unit === bareSize(dimension, system));
  const count = { filled: 0, us: 0, metric: 0 };
  for (const { cells } of records) {
    const cell = cells?.[index];
    if (!cell) continue;
    count.filled++;
    if (isBareNumber(cell)) continue;
    if (endsInInches(cell)) count.us++;
    else if (/m$/i.test(cell)) count.metric++;
  }
  return (["metric", "us"] as const).find((system) => count[system] > count.filled / 2);
}

export function unitsOf(
  records: readonly TextRecord[],
  columns: readonly Column[],
  headerLine: number,
  { file, units: asked, usualUnits = "metric" }: { file: string; units?: UnitSystem; usualUnits?: UnitSystem },
): ListUnits {
  const bareColumns = columns.some(({ key }) => key === "units")
    ? []
    : columns.filter(
        (column) =>
          column.unit === undefined &&
          dependsOnSystem(column) &&
          records.some(({ cells }) => isBareNumber(cells?.[column.index])),
      );
  const bare = [...new Set(bareColumns.map(({ dimension }) => dimension))];
  if (asked) return { units: asked, isDefault: false, bare };

  const systems = columns.map((column) => systemOf(column, records));
  const unusual = usualUnits === "us" ? "metric" : "us";
  const witness = columns[systems.indexOf(unusual)];
  // A force or a rate follows the lengths. A bare length beside one in other units could be in either.
  const unclear = systems.includes(usualUnits)
    ? bareColumns[0]
    : bareColumns.find(({ dimension }) => dimension === "length");
  if (witness && unclear) {
    const message = `${quote(unclear.heading)} has no unit, though ${quote(witness.heading)} is in ${unusual === "us" ? "inches" : "mm"}. Add one to the heading, or give the units of such numbers (--units).`;
    throw new FileError(file, [{ line: headerLine, message }]);
  }
  const units = witness ? unusual : usualUnits;
  return { units, isDefault: units === "metric", bare };
}
