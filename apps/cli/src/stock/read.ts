import { readStockList, type StockList, type StockListOptions, unitOf } from "@springwright/formats";
import { note } from "../terminal";

/** Reads a stock list, and says which units its bare numbers were taken in. */
export function readList(bytes: Uint8Array, options: StockListOptions): StockList {
  const list = readStockList(bytes, options);
  if (list.assumesUnits)
    note(
      `Numbers with no unit in ${options.file} are read as ${unitOf("length", list.units)} and ${unitOf("force", list.units)}.`,
    );
  return list;
}

export const carriedJson = ({ carriedHeadings }: StockList, carried: readonly string[]): Record<string, string> =>
  Object.fromEntries(carriedHeadings.map((heading, index) => [heading, carried[index]]));

/** The first carried column, which is usually the part number, cut to fit a table. */
export const labelOf = (carried: readonly string[]): string[] =>
  carried.slice(0, 1).map((cell) => (cell.length > 24 ? `${cell.slice(0, 23)}…` : cell));
