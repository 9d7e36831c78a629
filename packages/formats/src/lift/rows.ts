// Splits the lines of a lift table into cells, and tells the rows of numbers from the rows above them.
import { Unreadable } from "../file-error";
import { declaredDelimiter, recordsOf } from "../table/records";
import { DECIMAL_STYLE, readNumber } from "../units/number";

export interface Row {
  line: number;
  cells: string[];
}

const SAMPLED_LINES = 100;

/** A number may carry a unit. Longer text after it shows a title, such as "12 March 2024". */
function isFigure(cell: string): boolean {
  const number = readNumber(cell, DECIMAL_STYLE);
  return !(number instanceof Unreadable) && /^[\p{L}°"]{0,7}$/u.test(number.rest);
}

const isPlainNumber = (cell: string): boolean => /^[+-]?[\d.,]+$/.test(cell);
const isData = ({ cells }: Row): boolean => cells.filter(isFigure).length >= 2;
/** A spreadsheet's error, such as #DIV/0! or #N/A, is a bad cell and not a comment. */
const isComment = ({ cells }: Row): boolean => /^#(?!([A-Z/0]+[!?]|N\/?[AV])$)/.test(cells[0]);

/** An empty row, a line of dashes under the headings, or the fence around a table that was copied from Markdown. */
const isFiller = ({ cells }: Row): boolean => cells.every((cell) => /^(:?[-=_`]{3,}:?)?$/.test(cell));

/** A unit in brackets belongs to the word before it. */
export const splitAtSpaces = (line: string): string[] =>
  /\S {2,}\S/.test(line) && !/^[\s\d.,e+-]*$/i.test(line)
    ? line.trim().split(/ {2,}/)
    : (line.match(/\S+(?:\s+[([][^)\]]*[)\]])?/g) ?? []);

function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  const rows =
    delimiter === " "
      ? lines.map((text, index) => ({ line: index + 1, cells: splitAtSpaces(text.replace(/^\s*#\s*/, "#")) }))
      : [...recordsOf(lines, delimiter)].map(({ line, cells }) => ({ line, cells: cells ?? [lines[line - 1]] }));
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, 1 + cells.findLastIndex(Boolean)) }))
    .filter((row) => !isFiller(row));
}

/** The delimiter that gives the most rows of numbers. The comma is tried last, since it may be a decimal mark. */
function delimiterOf(lines: readonly string[]): string {
  const sample = lines.slice(0, SAMPLED_LINES);
  const scoreOf = (delimiter: string): number =>
    rowsOf(sample, delimiter).filter((row) => isData(row) && (delimiter !== " " || row.cells.every(isFigure))).length;
  return (
    declaredDelimiter(lines) ??
    [";", "\t", "|", " ", ","].reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best))
  );
}

/** A first row with one bad cell counts as a row of numbers, so that it is reported and not taken for a title. */
function firstDataIndex(rows: readonly Row[]): number {
  let first = rows.findIndex(
    (row) => !isComment(row) && (isData(row) || (row.cells.length > 1 && isPlainNumber(row.cells[0]))),
  );
  const hasBadAngle = (row: Row): boolean =>
    !isComment(row) && row.cells.length === rows[first].cells.length && row.cells.some(isPlainNumber);
  while (first > 0 && hasBadAngle(rows[first - 1])) first--;
  return first;
}

/** The rows of numbers, and the titles, comments and headings above them. */
export function splitLiftTable(text: string): { above: Row[]; data: Row[]; delimiter: string } {
  const lines = text.split("\n");
  const delimiter = delimiterOf(lines);
  const rows = rowsOf(lines, delimiter);
  const first = firstDataIndex(rows);
  if (first < 0) return { above: rows, data: [], delimiter };
  return { above: rows.slice(0, first), data: rows.slice(first).filter((row) => !isComment(row)), delimiter };
}
