// A cam's lift table, from a CSV file or from cells that were copied out of a spreadsheet.

import type { Dimension } from "@springwright/physics";
import { liftField } from "@springwright/problems/internal";
import { decodeText, fileLimits } from "../decode";
import { FileError, type FileProblem, quote, Unreadable } from "../file-error";
import { readMeasure } from "../units/measure";
import { DECIMAL_STYLE, decimalEvidence, type NumberStyle, readNumber } from "../units/number";
import { bareScale, type Scale, type UnitSystem, unitSize } from "../units/units";
import { headingsOf, liftColumns, unitSizeIn } from "./headings";
import { type Row, splitLiftTable } from "./rows";

/** A lift table as it was read. */
export interface LiftTableFile {
  /** An angle in radians and a lift in metres, in the order of the file. */
  rows: [angle: number, lift: number][];
  /** The line of each row. */
  lines: number[];
  warnings: FileProblem[];
}

/** Only in a unit smaller than this, such as µm or thou, can a lift run to thousands. */
const SMALL_UNIT = 1e-4;

/** What `1,250` and `1.250` mean in such a unit, judged by the table's other numbers. */
function groupingStyleOf(data: readonly Row[]): NumberStyle {
  const { comma, point } = decimalEvidence(data.flatMap(({ cells }) => cells));
  if (comma > 0 && point === 0) return { comma: "decimal", point: "thousands" };
  if (point > 0 && comma === 0) return { comma: "thousands", point: "decimal" };
  return { comma: "unclear", point: "unclear" };
}

function isInSmallUnit(text: string, dimension: Dimension, bare: Scale): boolean {
  const number = readNumber(text, DECIMAL_STYLE);
  return !(number instanceof Unreadable) && (unitSize(number.rest, dimension) ?? bare.size) < SMALL_UNIT;
}

function scalesOf(headings: readonly string[], places: readonly number[], units: UnitSystem, file: string): Scale[] {
  return liftField.columns.map(({ dimension }, column) => {
    const heading = headings[places[column]];
    const size = unitSizeIn(heading, dimension);
    if (size instanceof Unreadable) throw new FileError(file, [{ message: `${quote(heading)} ${size.problem}` }]);
    return size === undefined ? bareScale(dimension, units) : { size, zero: 0 };
  });
}

function readRows(
  data: readonly Row[],
  headings: string[],
  places: readonly number[],
  scales: Scale[],
  file: string,
): LiftTableFile["rows"] {
  const problems: FileProblem[] = [];
  const groupingStyle = groupingStyleOf(data);
  const rows = data.map(({ line, cells }) => {
    if (cells.length > headings.length) {
      const message = `The row has ${cells.length} cells, and the table has ${headings.length} columns. With decimal commas, separate the cells by semicolons.`;
      problems.push({ line, message });
    }
    return liftField.columns.map(({ name, dimension }, column) => {
      const text = cells[places[column]] ?? "";
      const style = isInSmallUnit(text, dimension, scales[column]) ? groupingStyle : DECIMAL_STYLE;
      const value = readMeasure(text, dimension, scales[column], style);
      if (value instanceof Unreadable) problems.push({ line, field: name, message: `${quote(text)} ${value.problem}` });
      return value;
    });
  });
  if (problems.length > 0) throw new FileError(file, problems);
  return rows as LiftTableFile["rows"];
}

/**
 * Reads a table of a cam's angle and its lift. Numbers without a unit are in degrees, and in the lengths of `units`.
 * Throws a FileError that lists every row that cannot be read. Whether the rows make a cam is judged with the spring.
 */
export function readLiftTable(
  content: string | Uint8Array,
  { file = "input", units = "metric" }: { file?: string; units?: UnitSystem } = {},
): LiftTableFile {
  const { above, data, delimiter } = splitLiftTable(decodeText(content, file, fileLimits.springFileBytes));
  if (data.length === 0)
    throw new FileError(file, [
      { message: 'has no rows of numbers. Give an angle and a lift on each line, as in "10, 0.25".' },
    ]);
  const headings = headingsOf(above, data[0].cells.length, delimiter);
  const places = liftColumns(headings);
  if (places instanceof Unreadable) throw new FileError(file, [{ message: places.problem }]);
  const width = data[0].cells.length;
  const hasLooseWords =
    places.some((place) => place >= width) || headings.slice(width).some((word) => /[([]/.test(word));
  if (delimiter === " " && hasLooseWords) {
    const message = `has the header ${quote(headings.join(" "))} above ${width} columns, and it is not clear where each name ends. Separate the names by two spaces, as in "angle (deg)  lift (mm)".`;
    throw new FileError(file, [{ message }]);
  }

  const rows = readRows(data, headings, places, scalesOf(headings, places, units, file), file);
  const unused = headings.filter((_, place) => !places.includes(place)).map(quote);
  const warnings = unused.length > 0 ? [{ message: `These columns are not used: ${unused.join(", ")}.` }] : [];
  return { rows, lines: data.map(({ line }) => line), warnings };
}
