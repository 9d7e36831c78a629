import { existsSync } from "node:fs";
import { decodeStockList, fileLimits, loadStockSeries, type StockSeriesName, stockSeries } from "@springwright/formats";
import type { AnyTypeName } from "@springwright/problems";
import { noteDecoding, readBytes } from "../files";
import { type InputFlags, warnUnused } from "../options";
import { note } from "../terminal";
import type { ListFlags } from "./flags";

/** If a file has the name of a series, the file is read. */
function seriesNamed(path: string): StockSeriesName | undefined {
  const name = path.toLowerCase();
  return Object.hasOwn(stockSeries, name) && !existsSync(path) ? (name as StockSeriesName) : undefined;
}

/** The text of a file, of a workbook's sheet or of a built-in series. `isList` is set if it is certainly a list. */
export async function readListInput(
  path: string,
  flags: InputFlags & ListFlags,
  usualType?: AnyTypeName,
): Promise<{ text: string; file: string; isList: boolean; isSeries?: boolean }> {
  const series = seriesNamed(path);
  if (series) {
    note(`${series}: ${stockSeries[series]}.`);
    warnUnused(flags, ["sheet", "encoding"], `${series} is built in`);
    return { text: await loadStockSeries(series), file: series, isList: true, isSeries: true };
  }
  const file = path === "-" ? "stdin" : path;
  const { encoding, sheet, column: columns } = flags;
  const decoded = await decodeStockList(readBytes(path, fileLimits.tableBytes), {
    file,
    encoding,
    sheet,
    columns,
    usualType,
  });
  const isWorkbook = decoded.sheet !== undefined;
  noteDecoding(decoded, file, !isWorkbook && encoding === undefined);
  if (isWorkbook) warnUnused(flags, ["encoding"], "a workbook states its own encoding");
  else warnUnused(flags, ["sheet"], `${file} is not a workbook`);
  return { text: decoded.text, file, isList: isWorkbook || /\.[ct]sv$/i.test(path) };
}
