// What a list's other columns say against the way in which it is being read.
import { defaults, evaluateCompression, resolveMaterial } from "@springwright/physics";
import type { Spring } from "@springwright/problems";
import { quote, Unreadable } from "../file-error";
import { formatQuantity } from "../units/display";
import { readMeasure } from "../units/measure";
import { bareSize, unitOf } from "../units/units";
import type { Column, Layout } from "./layout";
import { type RowContext, unitsOfRow } from "./row";

/** Makers state a rate to about this. */
const RATE_TOLERANCE = 0.1;

/** A listed rate far from the computed one points to a wrong material, unit or count of coils. */
export function rateDoubt(
  spring: Spring,
  cells: readonly string[],
  { index, unit }: Column,
  context: RowContext,
): string | undefined {
  const units = unitsOfRow(cells, context);
  const listed = readMeasure(cells[index] ?? "", "rate", unit ?? bareSize("rate", units), context.style);
  if (spring.type === "volute" || listed instanceof Unreadable) return undefined;
  const { rate } = evaluateCompression(spring);
  if (Math.abs(listed / rate - 1) <= RATE_TOLERANCE) return undefined;
  return `The list gives a rate of ${formatQuantity("rate", listed, units)}, but the dimensions give ${formatQuantity("rate", rate, units)}. Check the material, the units and the coils.`;
}

/** Catalogues mix in springs that the formulas do not cover. */
export const isTypeHeading = (heading: string): boolean => /^(spring )?(type|kind)$|^(feder)?(art|typ)$/i.test(heading);

export const otherTypeProblem = (cell: string): string | undefined =>
  /tension|torsion|conical|zug|kegel|schenkel/i.test(cell)
    ? `${quote(cell)} is not a type of spring that can be checked. Leave the row out.`
    : undefined;

/** What is taken for granted of every row, in words. */
export function assumptionsOf(
  { columns }: Layout,
  { fallback, units }: RowContext,
  unread: readonly string[],
  assumesUnits: boolean,
): string[] {
  const lacks = (key: string): boolean => !columns.some((column) => column.key === key);
  const taken = [
    lacks("material") && fallback.material && `material ${resolveMaterial(fallback.material).name}`,
    lacks("ends") && lacks("bladeWidth") && `${fallback.ends ?? defaults.ends} ends`,
    lacks("rules") && `${fallback.rules ?? defaults.rules} rules`,
    assumesUnits && `${unitOf("length", units)} and ${unitOf("force", units)} for numbers with no unit`,
  ].filter(Boolean);
  return [
    ...(taken.length > 0 ? [`Taken for every row: ${taken.join("; ")}.`] : []),
    ...(unread.length > 0
      ? [
          `Carried through, and not read: ${unread.slice(0, 12).map(quote).join(", ")}${unread.length > 12 ? ", …" : "."}`,
        ]
      : []),
  ];
}
