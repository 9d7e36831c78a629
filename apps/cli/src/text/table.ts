import { printable } from "@springwright/formats";
import { paint, type Style } from "../terminal";

/** A row of a table, perhaps in a style. */
export type Row = readonly string[] | { cells: readonly string[]; style?: Style };

/** Cells under headings, for the terminal and for a report alike. */
export interface Cells {
  headings: string[];
  rows: string[][];
}

/** Lines of aligned columns. `align` has a letter a column, l or r; columns beyond it go right. */
export function columns(rows: readonly Row[], align = "l"): string[] {
  const styled = rows.map((row) => ("cells" in row ? row : { cells: row, style: undefined }));
  const widths: number[] = [];
  for (const { cells } of styled)
    for (const [index, cell] of cells.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  const pad = (cell: string, index: number): string =>
    align[index] === "l" ? cell.padEnd(widths[index]) : cell.padStart(widths[index]);
  return styled.map(({ cells, style }) =>
    paint(
      style,
      cells
        .map((cell, index) => pad(printable(cell), index))
        .join("  ")
        .trimEnd(),
    ),
  );
}

/** Lines of aligned columns under their headings. */
export const table = (headings: readonly string[], rows: readonly Row[], align = "l"): string[] =>
  columns([{ cells: headings, style: "bold" }, ...rows], align);
