// How a list is read, in words.
import { type Dimension, resolveMaterial } from "@springwright/physics";
import { descriptions } from "@springwright/problems/internal";
import { printable, quote } from "../file-error";
import { unitOf } from "../units/units";
import type { ColumnReading } from "./layout";
import type { RowContext } from "./row";
import { type ListWords, type MaterialReading, quoteWithRows } from "./words";

const sentence = (opening: string, items: readonly string[], separator = ", "): string[] =>
  items.length > 0 ? [`${opening}: ${items.join(separator)}.`] : [];

function describeColumn({ heading, key, unit, by, remark }: ColumnReading): string {
  const details = [
    unit && !heading.includes(unit) && printable(unit),
    by === "values" && "by its values",
    by === "option" && "as asked",
    remark,
  ].filter(Boolean);
  return `${quote(heading)}${key ? ` is ${key}` : ""}${details.length > 0 ? ` (${details.join("; ")})` : ""}`;
}

function takenForEveryRow({ type, columns, fallback, units }: RowContext, bare: readonly Dimension[]): string[] {
  const lacks = (key: string): boolean => !columns.some((column) => column.key === key);
  const wordFor = (key: "ends" | "rules"): string | false => {
    const field = descriptions[type].fields.spring.find((own) => own.key === key);
    if (field?.kind !== "word" || !lacks(key)) return false;
    const word = String(fallback[key] ?? field.fallback);
    return `${word in field.words ? word : "the rule set's usual"} ${key}`;
  };
  return [
    lacks("material") && fallback.material && `material ${resolveMaterial(fallback.material).name}`,
    wordFor("ends"),
    wordFor("rules"),
    bare.length > 0 && `${bare.map((dimension) => unitOf(dimension, units)).join(" and ")} for numbers with no unit`,
  ].filter((text): text is string => Boolean(text));
}

const describeVague = ({ name, count, grade }: MaterialReading): string =>
  `${quoteWithRows(name, count)} could be one of several grades, and is taken as ${grade}. To choose the grade, use --material-map ${quote(`${name}=GRADE`)}.`;

function materialNotes({ materials, unusedNames }: ListWords): string[] {
  const renamed = materials.filter(({ name, grade, by }) => grade && grade !== name && by !== "vague");
  return [
    ...sentence(
      "Materials",
      renamed.map(({ name, grade }) => `${quote(name)} is ${grade}`),
    ),
    ...materials.filter(({ by }) => by === "vague").map(describeVague),
    ...sentence("No row has these materials, so --material-map is not used for them", unusedNames.map(quote)),
  ];
}

export function notesOn(readings: readonly ColumnReading[], context: RowContext, bare: readonly Dimension[]): string[] {
  const described = (use: ColumnReading["use"]): string[] =>
    readings.filter((reading) => reading.use === use && !reading.gives).map(describeColumn);
  return [
    ...sentence(`Read as ${context.type} springs`, described("read")),
    ...sentence("Compared with the calculated values", described("compared")),
    ...sentence("Taken for every row", takenForEveryRow(context, bare), "; "),
    ...sentence("Carried through, and not read", described("carried")),
    ...sentence(
      "Kept for the order",
      readings.flatMap(({ heading, gives }) => (gives ? `${quote(heading)} is ${gives}` : [])),
    ),
    ...materialNotes(context.words),
  ];
}
