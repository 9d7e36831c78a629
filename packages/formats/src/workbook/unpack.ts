// Unpacks a workbook within limits, and keeps its failed formulas from reading as empty cells.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { fileLimits } from "../decode";
import { FileError } from "../file-error";

/** The reader fills in every empty cell up to the last row and the last column. */
const MOST_CELLS = 2e7;

const tooLarge = (file: string, what: string): FileError =>
  new FileError(file, [{ message: `${what}. Copy the springs to a new workbook, or save their sheet as CSV.` }]);

function xmlParts(bytes: Uint8Array, file: string): Record<string, Uint8Array> {
  let total = 0;
  // No part is unpacked beyond the size that it declares.
  return unzipSync(bytes, {
    filter({ name, originalSize, size }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += Math.max(originalSize, size);
      if (total <= fileLimits.workbookBytes) return true;
      throw tooLarge(file, `unpacks to more than the limit of ${fileLimits.workbookBytes / 2 ** 20} MB`);
    },
  });
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

function cellCount(xml: string): number {
  const filledColumns = new Set<string>();
  let lastRow = 0;
  for (const [, letters, row, slash] of xml.matchAll(/<(?:\w+:)?(?:c|row) [^<>]*?\br="([A-Z]*)(\d+)"[^<>]*?(\/?)>/g)) {
    if (!slash) filledColumns.add(letters);
    lastRow = Math.max(lastRow, Number(row));
  }
  return lastRow * [...filledColumns].reduce((most, letters) => Math.max(most, columnNumber(letters)), 10);
}

const UNSAVED_FORMULA = /<c ([^<>]*)><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(<v ?\/>|<v><\/v>)?<\/c>/g;

/** An error such as #REF!, and a formula that was saved without its value, become text, which no column takes for a number. */
function withFailuresAsText(xml: string): string {
  return xml.replaceAll(' t="e"', ' t="str"').replace(UNSAVED_FORMULA, (cell, attributes: string, value?: string) => {
    const isEmptyText = value !== undefined && attributes.includes('t="str"');
    return isEmptyText
      ? cell
      : `<c ${attributes.replace(/\bt="\w*"/, "")} t="str"><v>#FORMULA WITHOUT A SAVED VALUE</v></c>`;
  });
}

/** The same workbook, stored without compression, so that its reader unpacks nothing more. */
export function unpacked(bytes: Uint8Array, file: string): ArrayBuffer {
  const parts = xmlParts(bytes, file);
  let cells = 0;
  for (const name of Object.keys(parts)) {
    const xml = strFromU8(parts[name]);
    if (!xml.includes("sheetData")) continue;
    cells += cellCount(xml);
    if (cells > MOST_CELLS)
      throw tooLarge(file, `spreads over more than the limit of ${MOST_CELLS / 1e6} million cells`);
    parts[name] = strToU8(withFailuresAsText(xml));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}
