// A stock list's text as a header and records.
import { decodeText, fileLimits } from "../decode";
import { FileError, quote } from "../file-error";
import { findHeader, type Header } from "./header";
import { recordsOf, type TextRecord } from "./records";

export interface Table {
  header: Header;
  records: TextRecord[];
}

const NO_HEADER =
  'has no header row that names a spring\'s dimensions. Start it with one such as "material,d,OD,Nt,L0", or say what its headings mean (--column).';

/** Whether a row is a comment, or a header that is repeated because two lists were joined. */
function isNoSpring(cells: readonly string[], { texts, repeated, units }: Header): boolean {
  if (cells[0].startsWith("#") && cells.filter(Boolean).length < Math.min(texts.length, 4)) return true;
  const isSame = (row?: readonly string[]): boolean =>
    row?.every((text, index) => text === (cells[index] ?? "")) === true;
  return isSame(texts) || isSame(repeated) || isSame(units);
}

/** Names every column by its place, so that the widest row of text is taken as the header. */
const everyPlace = Array.from({ length: 100 }, (_, index) => `#${index + 1}`);

/** `named` holds the headings that the user has explained. With `takesAny`, the header need name no known column. */
export function tableOf(content: string | Uint8Array, file: string, named: readonly string[], takesAny = false): Table {
  const lines = decodeText(content, file, fileLimits.tableBytes).split("\n");
  const header = findHeader(lines, named) ?? (takesAny ? findHeader(lines, everyPlace) : undefined);
  if (!header) throw new FileError(file, [{ message: NO_HEADER }]);
  const records: TextRecord[] = [];
  for (const record of recordsOf(lines, header.delimiter, header.firstDataLine)) {
    if (record.cells && isNoSpring(record.cells, header)) continue;
    if (records.push(record) <= fileLimits.tableRows) continue;
    throw new FileError(file, [
      { message: `has more than the limit of ${fileLimits.tableRows.toLocaleString("en")} rows. Split it.` },
    ]);
  }
  if (records.length === 0)
    throw new FileError(file, [{ line: header.line, message: "has a header but no springs. Add a row for each." }]);
  return { header, records };
}

/** Makes a test of whether a row's cells stand under their headings. It returns what is wrong, if anything is. */
export function shapeTest({
  header: { texts, delimiter },
  records,
}: Table): (record: TextRecord) => string | undefined {
  const width = texts.findLastIndex((text) => text !== "") + 1;
  const usualWidth = records.reduce(
    (least, { cells }) => (cells && cells.length >= width ? Math.min(least, cells.length) : least),
    Infinity,
  );
  return ({ cells }) => {
    if (!cells) return "The row has a quote that is not closed. Close it, and double any quote inside the text.";
    if (cells.length <= texts.length) return undefined;
    // An unquoted decimal comma pushes every later cell along, perhaps only into an empty last one.
    const overflows = cells.slice(texts.length).some(Boolean) || (delimiter === "," && cells.length > usualWidth);
    return overflows
      ? `The row has ${cells.length} cells under ${texts.length} headings. Put quotes around any cell that holds a ${quote(delimiter)}.`
      : undefined;
  };
}
