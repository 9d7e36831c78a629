// Finds the sheet of a workbook that holds springs, and gives it as CSV.

import type { AnyTypeName } from "@springwright/problems";
import readWorkbook from "read-excel-file/universal";
import type { DecodedFile } from "../encoding/decode-file";
import { FileError, quote } from "../file-error";
import { suggest } from "../names";
import { layoutOf } from "../table/layout";
import { tableOf } from "../table/table";
import { unambiguous } from "../units/number";
import { unpacked } from "./unpack";

interface Options {
  file: string;
  sheet?: string;
  usualType?: AnyTypeName;
  columns?: Readonly<Record<string, string>>;
}

interface Sheet {
  name: string;
  lines: string[];
}

function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  // A spreadsheet shows 15 digits.
  if (typeof value === "number") return unambiguous(String(Number(value.toPrecision(15))));
  const text = value instanceof Date ? `date ${value.toJSON()?.slice(0, 10)}` : String(value).replace(/\s+/g, " ");
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function sheetsOf(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(unpacked(bytes, file));
    return sheets.map(({ sheet, data }) => ({ name: sheet, lines: data.map((row) => row.map(cellText).join(",")) }));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(file, [
      { message: "is not an .xlsx workbook, or is damaged. Save it again as .xlsx, or its sheet as CSV." },
    ]);
  }
}

/** The top of a sheet is enough to tell what it holds. */
const TOP_LINES = 300;

/**
 * 0 for a sheet without a list's header, 1 with one, 2 if its columns are complete, and 3 if it is also of the type
 * wanted.
 */
function meritOf({ lines }: Sheet, { file, usualType, columns = {} }: Options): number {
  try {
    const { header, records } = tableOf(lines.slice(0, TOP_LINES).join("\n"), file, Object.keys(columns));
    const { type, problems } = layoutOf(header, records, { usualType, columns, material: "DH" });
    return 1 + (problems.length === 0 ? 1 : 0) + (type === usualType && problems.length === 0 ? 1 : 0);
  } catch (error) {
    if (error instanceof FileError) return 0;
    throw error;
  }
}

function namedSheet(sheets: readonly Sheet[], wanted: string, file: string): Sheet {
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  const remedy = suggest(
    wanted,
    sheets.map(({ name }) => name),
  );
  throw new FileError(file, [
    { field: "--sheet", message: `${quote(wanted)} is not a sheet of this workbook. ${remedy}` },
  ]);
}

export async function springSheet(
  bytes: Uint8Array,
  options: Options,
): Promise<DecodedFile & { sheet: string; sheets: string[] }> {
  const { file, sheet: wanted } = options;
  const sheets = (await sheetsOf(bytes, file))
    .map((sheet) => ({ ...sheet, merit: meritOf(sheet, options) }))
    .sort((a, b) => b.merit - a.merit || b.lines.length - a.lines.length);
  if (sheets.length === 0) throw new FileError(file, [{ message: "has no sheet. Check that it is the right file." }]);
  const { name, lines } = wanted === undefined ? sheets[0] : namedSheet(sheets, wanted, file);
  const others = wanted === undefined ? sheets.filter((sheet) => sheet.name !== name) : [];
  const names = others
    .map((sheet) => `${quote(sheet.name)}${sheet.merit > 0 ? " (also lists springs)" : ""}`)
    .join(", ");
  const unread = others.length > 0 ? ` Not read: ${names}. To read another sheet, name it (--sheet).` : "";
  const assumption = { message: `The sheet ${quote(name)} is read.${unread}` };
  return {
    text: lines.join("\n"),
    encoding: "utf-8",
    sheet: name,
    sheets: sheets.map((sheet) => sheet.name),
    assumption,
    warnings: [],
  };
}
