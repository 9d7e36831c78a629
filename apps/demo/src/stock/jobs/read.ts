// Reads a list's rows, which stay in the worker. The page gets only a summary of how they were read.
import {
  type ColumnReading,
  csvWriter,
  FileError,
  type FileProblem,
  type MaterialReading,
  readStockList,
  type StockList,
  type StockListOptions,
  type StockRow,
  stockListColumns,
} from "@springwright/formats";
import {
  type CsvLayout,
  describeRefusal,
  type Labels,
  type ListedSpring,
  labelCells,
  labelsOf,
  shortened,
} from "@springwright/formats/internal";
import type { AnySpring, AnyTypeName } from "@springwright/problems";
import { withoutFlags } from "../wording";

/** The most rows of any one table that are sent to the page. */
export const MOST_SENT = 200;

export interface Refused {
  count: number;
  first: { line: number; label: string[]; reason: string }[];
  /** Every one of them. */
  csv: Blob;
}

export interface Reading {
  /** Absent if no header was found. */
  type?: AnyTypeName;
  columns: (ColumnReading & { examples: string[] })[];
  /** Why no row could be read. */
  problems: readonly FileProblem[];
  /** Absent if the list is refused, or is of another type than the one wanted. */
  rows?: {
    count: number;
    labels: Labels;
    csvLayout: CsvLayout;
    assumptions: string[];
    /** Unknown names first, then vague ones. */
    materials: MaterialReading[];
    materialCount: number;
    refused: Refused;
  };
}

export interface ReadList {
  reading: Reading;
  springs: ListedSpring[];
}

/** Passes on a list's rows, and says from time to time what share of them has gone by. */
export function* withProgress<T>(rows: Iterable<T>, count: number, tell: (share: number) => void): Generator<T> {
  let done = 0;
  for (const row of rows) {
    if (++done % 2000 === 0) tell(done / count);
    yield row;
  }
}

function refusedOf(rows: readonly StockRow<AnySpring>[], list: StockList<AnySpring>): Refused {
  const csv = csvWriter(list.dialect);
  const reasonOf = (row: StockRow<AnySpring>): string => withoutFlags(describeRefusal(row));
  const lines = rows.map((row) => csv.line([row.line, ...row.carried, reasonOf(row)]));
  return {
    count: rows.length,
    first: rows
      .slice(0, MOST_SENT)
      .map((row) => ({ line: row.line, label: labelCells(labelsOf(list), row.carried), reason: reasonOf(row) })),
    csv: new Blob([csv.header(["line", ...list.carriedHeadings, "reason"]), lines.join("")]),
  };
}

const doubtOf = ({ by }: MaterialReading): number => (by === undefined ? 2 : by === "vague" ? 1 : 0);

function readRows(
  list: StockList<AnySpring>,
  tell: (share: number) => void,
): Pick<Reading, "rows"> & Pick<ReadList, "springs"> {
  const springs: ListedSpring[] = [];
  const refused: StockRow<AnySpring>[] = [];
  for (const row of withProgress(list.rows(), list.rowCount, tell)) {
    if (row.spring) springs.push(row);
    else refused.push(row);
  }
  const materials = list.materials.toSorted((a, b) => doubtOf(b) - doubtOf(a) || b.count - a.count);
  const rows = {
    count: list.rowCount,
    labels: labelsOf(list),
    csvLayout: { type: list.type, dialect: list.dialect, carriedHeadings: list.carriedHeadings },
    assumptions: list.assumptions.map(withoutFlags),
    materials: materials.slice(0, MOST_SENT),
    materialCount: materials.length,
    refused: refusedOf(refused, list),
  };
  return { rows, springs };
}

export function readList(text: string, options: StockListOptions, tell: (share: number) => void): ReadList {
  const reading: Reading = { columns: [], problems: [] };
  try {
    const { type, columns, examples } = stockListColumns(text, options);
    reading.type = type;
    reading.columns = columns.map((column) => ({
      ...column,
      examples: examples[column.index].map(shortened),
    }));
    if (type !== options.usualType) return { reading, springs: [] };
    const { rows, springs } = readRows(readStockList<AnySpring>(text, options), tell);
    return { reading: { ...reading, rows }, springs };
  } catch (error) {
    if (error instanceof FileError) return { reading: { ...reading, problems: error.problems }, springs: [] };
    throw error;
  }
}
