// What each column holds, for one type of spring: by the user's option, by its heading, or by its values.
import type { AnyTypeName } from "@springwright/problems";
import { simplify } from "@springwright/problems/internal";
import { type FileProblem, quote } from "../file-error";
import { suggest } from "../names";
import { columnsOf } from "./columns";
import { type Header, headingsOf } from "./header";
import { type Heading, readHeading, unitIn } from "./headings/reader";
import { wordsOf } from "./headings/words";
import type { TextRecord } from "./records";
import { holdsHands, holdsMaterial, holdsWordsOf, sampleOf } from "./values";

export interface Assignment extends Heading {
  index: number;
  by: "heading" | "values" | "option";
  /** An option says so. */
  isPartNumber?: boolean;
}

/**
 * "ID" can mean a part number or an inner diameter. It is a diameter only if it has a unit, or no other column is one.
 */
function dropIdentifier(columns: Assignment[]): void {
  const isBareId = ({ text, unit, by }: Assignment): boolean =>
    by === "heading" && !unit && wordsOf(text).join() === "id";
  const diameters = columns.filter(({ spec }) => /^(mean|outer|inner)Diameter$/.test(spec?.key ?? ""));
  if (!diameters.every(isBareId)) for (const column of diameters.filter(isBareId)) column.spec = undefined;
}

function columnNamed(columns: readonly Assignment[], name: string): Assignment | undefined {
  const place = /^#(\d+)$/.exec(name)?.[1];
  const alike = columns.filter(({ text }) => simplify(text) === simplify(name));
  return (
    columns.find(({ text }) => text === name) ??
    (place ? columns[Number(place) - 1] : alike.length === 1 ? alike[0] : undefined)
  );
}

/** Returns what is wrong with the option, if anything is. */
function applyOption(
  columns: readonly Assignment[],
  name: string,
  meaning: string,
  type: AnyTypeName,
): string | undefined {
  const column = columnNamed(columns, name);
  if (!column)
    return `${quote(name)} is not a heading of this list. ${suggest(name, columns.map(({ text }) => text).filter(Boolean))}`;
  const { spec, unit } = readHeading(meaning, type);
  const isPartNumber = simplify(meaning) === "partnumber";
  if (!spec && !isPartNumber && !/^(ignore|none|skip|-|)$/i.test(meaning)) {
    const keys = [...columnsOf(type).map(({ key }) => key), "partNumber", "ignore"];
    return `${quote(meaning)} is not a column of ${type} springs. ${suggest(meaning, keys)}`;
  }
  const ownUnit = column.unit ?? (spec && unitIn(column.text, spec.dimension));
  Object.assign(column, {
    spec,
    unit: unit ?? ownUnit,
    by: "option",
    isWeak: false,
    isPartNumber,
    reason: spec ? undefined : "as asked",
  });
  return undefined;
}

function assignByValues(columns: readonly Assignment[], records: readonly TextRecord[], type: AnyTypeName): void {
  // A flag is left out, because yes and no could answer any heading, such as "In stock".
  const made = columnsOf(type).filter(
    (spec) => spec.words && spec.field?.kind !== "flag" && (holdsMaterial(spec) || spec.field?.isOfSpring),
  );
  for (const spec of made) {
    if (columns.some((column) => column.spec?.key === spec.key)) continue;
    const found = columns.find(
      (column) => !column.spec && column.by !== "option" && holdsWordsOf(spec, sampleOf(records, column.index)),
    );
    if (found) Object.assign(found, { spec, by: "values", unit: undefined, reason: undefined });
  }
}

export function assignColumns(
  header: Header,
  records: readonly TextRecord[],
  type: AnyTypeName,
  options: Readonly<Record<string, string>> = {},
): { assignments: Assignment[]; problems: FileProblem[] } {
  const assignments = headingsOf(header, type).map(
    (heading, index): Assignment => ({ ...heading, index, by: "heading" }),
  );
  for (const column of assignments)
    if (column.spec?.words && holdsHands(column.spec, sampleOf(records, column.index)))
      Object.assign(column, { spec: undefined, reason: "the hand of the coils" });
  const problems = Object.entries(options).flatMap(([name, meaning]) => {
    const message = applyOption(assignments, name.trim(), meaning.trim(), type);
    return message ? [{ field: "--column", message }] : [];
  });
  dropIdentifier(assignments);
  assignByValues(assignments, records, type);
  return { assignments, problems };
}
