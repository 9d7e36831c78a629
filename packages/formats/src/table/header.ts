// Finds a stock list's delimiter and its header, which may take up to three rows: names, symbols and units.
import type { AnyTypeName } from "@springwright/problems";
import { simplify, typeNames } from "@springwright/problems/internal";
import { dimensionOfUnit } from "../units/units";
import { type Heading, readHeading } from "./headings/reader";
import { declaredDelimiter, recordsOf, type TextRecord } from "./records";

export interface Header {
  delimiter: string;
  line: number;
  firstDataLine: number;
  texts: string[];
  /** The same headings in other words, from the row above or below. */
  repeated?: string[];
  units?: string[];
  /** The lines above it. */
  title: string;
}

const TITLE_LINES = 60;

const holdsNumber = (cells: readonly string[]): boolean => cells.some((cell) => /^[+-]?[.,]?\d/.test(cell));

const keysIn = (cells: readonly string[], type: AnyTypeName): (string | undefined)[] =>
  cells.map((cell) => readHeading(cell, type).spec?.key);

interface Candidate {
  delimiter: string;
  line: number;
  score: number;
}

/** The row near the top that names the most columns, under whichever delimiter and type of spring. */
function bestRow(lines: readonly string[], named: readonly string[]): Candidate | undefined {
  const declared = declaredDelimiter(lines);
  const top = lines.slice(0, TITLE_LINES).map((line) => line.slice(0, 20_000));
  const names = new Set(named.map(simplify));
  let best: Candidate | undefined;
  for (const delimiter of declared ? [declared] : [",", ";", "\t", "|"])
    for (const { line, cells = [] } of recordsOf(top, delimiter, declared ? 2 : 1)) {
      const least = best?.score ?? 1;
      if (cells.filter((cell) => /^[^\d.,+-]/.test(cell)).length <= least) continue;
      const isNamed = (index: number): boolean =>
        names.has(simplify(cells[index])) || (names.has(`#${index + 1}`) && !holdsNumber(cells));
      const score = Math.max(
        ...typeNames.map((type) => keysIn(cells, type).filter((key, index) => key || isNamed(index)).length),
      );
      if (score > least) best = { delimiter, line, score };
    }
  return best;
}

function repeats(row: TextRecord | undefined, header: readonly string[]): row is { line: number; cells: string[] } {
  const cells = row?.cells;
  if (!cells || holdsNumber(cells)) return false;
  return typeNames.some((type) => {
    const keys = keysIn(header, type);
    return keysIn(cells, type).filter((key, index) => key && key === keys[index]).length >= 2;
  });
}

const unbracket = (cell: string): string => cell.replace(/^[([]|[)\]]$/g, "");

const isUnitRow = (cells: readonly string[]): boolean =>
  !holdsNumber(cells) && cells.filter((cell) => dimensionOfUnit(unbracket(cell)) === "length").length >= 2;

/** `named` holds the headings that the user has explained. */
export function findHeader(lines: readonly string[], named: readonly string[] = []): Header | undefined {
  const best = bestRow(lines, named);
  if (!best) return undefined;
  const { delimiter } = best;
  const records = [...recordsOf(lines.slice(0, best.line + 2 * TITLE_LINES), delimiter)];
  const found = records.findIndex(({ line }) => line >= best.line);
  const cells = records[found].cells ?? [];
  const last = repeats(records[found + 1], cells) ? found + 1 : found;
  const first = last === found && repeats(records[found - 1], cells) ? found - 1 : found;
  const below = records[last + 1]?.cells;
  const units = below && isUnitRow(below) ? below.map(unbracket) : undefined;
  const repeated = first < last ? records[first].cells : undefined;
  return {
    delimiter,
    line: records[last].line,
    firstDataLine: records[last + (units ? 2 : 1)]?.line ?? best.line + 2 * TITLE_LINES + 1,
    texts: (records[last].cells ?? []).map((text, index) => text || (repeated?.[index] ?? "")),
    repeated,
    units,
    title: lines.slice(0, records[first].line - 1).join("\n"),
  };
}

/** If two header rows disagree, the one in words is trusted before the one with a symbol. */
function surer(one: Heading, other: Heading): Heading {
  const [longer, shorter] = one.text.length >= other.text.length ? [one, other] : [other, one];
  return longer.reason || (longer.spec && !(longer.isWeak && shorter.spec)) ? longer : shorter;
}

export function headingsOf({ texts, repeated, units }: Header, type: AnyTypeName): Heading[] {
  return texts.map((text, index) => {
    const [own, other] = [text, repeated?.[index] ?? ""].map((each) => readHeading(each, type));
    const heading = other.text ? surer(own, other) : own;
    return { ...heading, text, unit: own.unit ?? other.unit ?? (units?.[index] || undefined) };
  });
}
