import type { AnySpring, AnyTypeName, Spring } from "@springwright/problems";
import { decodeText, encodingDoubts, fileLimits } from "../decode";
import { FileError, type FileProblem, quote, Unreadable } from "../file-error";
import { decimalEvidence, type NumberStyle } from "../units/number";
import type { UnitSystem } from "../units/units";
import { columnsOf } from "./columns";
import { findHeader } from "./header";
import { type Column, type ColumnReading, layoutOf } from "./layout";
import { unitsOf } from "./list-units";
import { notesOn } from "./notes";
import type { StockListOptions } from "./options";
import { fallbackFor, type RowProblem, RowReader } from "./row";
import { shapeTest, type Table, tableOf } from "./table";
import { sampleOf } from "./values";
import { type MaterialReading, readWords } from "./words";
import type { CsvDialect } from "./write";

/** One row: its spring, or everything wrong with it. `carried` holds the cells of the columns that were not read. */
export type StockRow<S extends AnySpring = Spring> = { line: number; carried: string[]; warning?: string } & (
  | { spring: S; problems?: undefined }
  | { spring?: undefined; problems: RowProblem[] }
);

/** A stock list or a catalogue. */
export interface StockList<S extends AnySpring = Spring> {
  type: NonNullable<S["type"]>;
  /** The units of most of its headings, and so those in which its author wants results. */
  units: UnitSystem;
  /** How each column is read, and what is assumed for every row, in words. */
  assumptions: string[];
  /** How each column is read. The option `columns` changes that. */
  columns: ColumnReading[];
  /** How each name of a material is read. The option `materialMap` changes that. */
  materials: MaterialReading[];
  /** Each word that cannot be read, once, with the number of rows that have it. */
  problems: FileProblem[];
  /** Its separator and decimal mark, so that results open in the same spreadsheet program. */
  dialect: CsvDialect;
  /** The headings of the columns that were not read, made distinct. */
  carriedHeadings: string[];
  rowCount: number;
  /** Reads the rows one at a time: all of them, or those from `start` up to `end`, counted from 0. */
  rows: (start?: number, end?: number) => Generator<StockRow<S>>;
}

/** `1,250` and `1.250` are clear only if the file's other numbers agree on the decimal mark. */
function styleOf({ header, records }: Table, columns: readonly Column[]): NumberStyle {
  const numeric = columns.filter(({ words }) => !words);
  function* cellsRead(): Generator<string> {
    for (const { cells } of records) for (const { index } of numeric) yield cells?.[index] ?? "";
  }
  const { comma, point } = decimalEvidence(cellsRead());
  if (comma > 0 && point === 0) return { comma: "decimal", point: header.delimiter === "," ? "unclear" : "thousands" };
  if (point > 0 && comma === 0) return { comma: "thousands", point: "decimal" };
  return { comma: "unclear", point: point >= comma ? "decimal" : "unclear" };
}

function distinct(headings: readonly string[]): string[] {
  const taken = new Set<string>();
  return headings.map((heading) => {
    let name = heading;
    for (let copy = 2; taken.has(name); copy++) name = `${heading} (${copy})`;
    taken.add(name);
    return name;
  });
}

/** Leaves out the columns that hold nothing at all, and names those without a heading. */
const filledColumns = (readings: readonly ColumnReading[], { records }: Table): ColumnReading[] =>
  readings
    .filter(({ heading, index }) => heading !== "" || records.some(({ cells }) => cells?.[index]))
    .map((reading) => ({ ...reading, heading: reading.heading || `column ${reading.index + 1}` }));

/** As `readStockList<AnySpring>`, it lets you tell every type of spring apart by `type`. */
export function readStockList<S extends AnySpring = Spring>(
  content: string | Uint8Array,
  options?: StockListOptions,
): StockList<NoInfer<S>>;
/** Reads a CSV with a spring in each row. Throws a FileError only if no row could be read; a bad row reports itself. */
export function readStockList(content: string | Uint8Array, options?: StockListOptions): StockList;
export function readStockList(content: string | Uint8Array, options: StockListOptions = {}): StockList<AnySpring> {
  const { file = "input", material, ends, rules } = options;
  const table = tableOf(content, file, Object.keys(options.columns ?? {}));
  const { header, records } = table;
  const layout = layoutOf(header, records, options);
  if (layout.problems.length > 0) throw new FileError(file, layout.problems);
  const { type, columns, order, typeColumn } = layout;
  const { units, isDefault, bare } = unitsOf(records, columns, header.line, { ...options, file });
  const words = readWords(records, layout, { ...options, file });
  const style = styleOf(table, columns);
  const context = {
    type,
    columns,
    order,
    words,
    style,
    units,
    isDefault,
    fallback: fallbackFor(type, { material, ends, rules }),
  };
  const reader = new RowReader(context);
  const readings = filledColumns(layout.readings, table);
  const others = readings.filter(({ use }) => use === "carried");
  const shapeProblem = shapeTest(table);

  function* rows(start?: number, end?: number): Generator<StockRow<AnySpring>> {
    for (const record of records.slice(start, end)) {
      const { line, cells = [] } = record;
      const carried = others.map(({ index }) => cells[index] ?? "");
      const misshapen = shapeProblem(record);
      const otherType = words.meanings.get(typeColumn)?.get(cells[typeColumn]);
      if (misshapen) yield { line, carried, problems: [{ line, message: misshapen }] };
      else if (otherType instanceof Unreadable) {
        const message = `${quote(cells[typeColumn])} ${otherType.problem}`;
        yield { line, carried, problems: [{ line, field: header.texts[typeColumn], message, isRepeated: true }] };
      } else yield { line, carried, ...reader.read(cells, line) };
    }
  }
  return {
    type,
    units,
    assumptions: [...encodingDoubts(content).map(({ message }) => message), ...notesOn(readings, context, bare)],
    columns: readings,
    materials: words.materials,
    problems: words.problems,
    dialect: { separator: header.delimiter, decimalMark: style.point === "decimal" ? "." : "," },
    carriedHeadings: distinct(others.map(({ heading }) => heading)),
    rowCount: records.length,
    rows,
  };
}

/** What `stockListColumns` returns. */
export interface StockListColumns {
  type: AnyTypeName;
  columns: ColumnReading[];
  /** By the place of a column, up to three different values from it. */
  examples: string[][];
  /** The keys that a column of this type may give. */
  keys: string[];
  /** What is wrong with the columns, for which `readStockList` would refuse the list. */
  problems: FileProblem[];
}

/** How a list's columns would be read, even if some are lacking, so that a user can correct that with `columns`. */
export function stockListColumns(content: string | Uint8Array, options: StockListOptions = {}): StockListColumns {
  const table = tableOf(content, options.file ?? "input", Object.keys(options.columns ?? {}), true);
  const { type, readings, problems } = layoutOf(table.header, table.records, options);
  const examples = readings.map(({ index }) => [...new Set(sampleOf(table.records, index))].slice(0, 3));
  return {
    type,
    columns: filledColumns(readings, table),
    examples,
    keys: columnsOf(type).map(({ key }) => key),
    problems,
  };
}

/** Whether content starts as a stock list does, for input that has no file name to go by. */
export function looksLikeStockList(content: string | Uint8Array): boolean {
  try {
    const lines = decodeText(content.slice(0, 2 ** 16), "", fileLimits.tableBytes).split("\n");
    const header = findHeader(lines);
    return header !== undefined && !/^\s*#|:\s*[[{]|^\s*[[{]/.test(lines[header.line - 1]);
  } catch {
    return false;
  }
}
