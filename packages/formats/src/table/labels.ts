// The columns that label the rows of a list in a table.
import type { AnySpring } from "@springwright/problems";
import type { StockList } from "./stock-list";

/** The columns that tell the rows of a list apart. */
export interface Labels {
  headings: string[];
  /** Their places among the columns that are copied. */
  places: number[];
}

export const shortened = (cell: string): string => (cell.length > 24 ? `${[...cell].slice(0, 23).join("")}…` : cell);

/** The part number, or else the first column that is not read; and the hand, if the list gives it. */
export function labelsOf({ columns, carriedHeadings }: StockList<AnySpring>): Labels {
  const carried = columns.filter(({ use }) => use === "carried");
  const [part, hand] = ["partNumber", "hand"].map((key) => carried.findIndex(({ gives }) => gives === key));
  const places = [...new Set([Math.max(0, part), hand])].filter((place) => place in carried);
  return { headings: places.map((place) => shortened(carriedHeadings[place])), places };
}

export const labelCells = ({ places }: Labels, carried: readonly string[]): string[] =>
  places.map((place) => shortened(carried[place]));
