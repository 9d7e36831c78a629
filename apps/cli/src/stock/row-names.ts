import { type ListedSpring, labelCells, labelsOf } from "@springwright/formats/internal";
import type { OpenList } from "./read";

/** The first columns of a table of listed springs: the line, the part number and the hand, as far as they apply. */
export function namingColumns({ list, isSeries }: OpenList): {
  headings: string[];
  align: string;
  cells: (item: ListedSpring) => string[];
} {
  const labels = labelsOf(list);
  const align = "l".repeat(labels.places.length);
  if (isSeries) return { headings: labels.headings, align, cells: ({ carried }) => labelCells(labels, carried) };
  return {
    headings: ["Line", ...labels.headings],
    align: `r${align}`,
    cells: ({ line, carried }) => [String(line), ...labelCells(labels, carried)],
  };
}
