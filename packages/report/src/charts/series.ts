import type { Point } from "../svg";

export const symbols = ["circle", "square", "triangle", "diamond"] as const;

export interface Series {
  /** Its entry in the legend, if it has one. Series that share a label share the entry. */
  label?: string;
  mark: "line" | "points" | "area";
  points: readonly Point[];
  colour: string;
  dash?: string;
  weight?: number;
  /** A line that holds each value until the next. */
  steps?: boolean;
  /** A number that stands on the line and in the legend, where there are too many lines to tell by their dashes. */
  badge?: number;
  /** Marks a limit, which is broken on the right of the line, seen from its first point towards its last. */
  hatched?: boolean;
  symbol?: (typeof symbols)[number];
  size?: number;
  hollow?: boolean;
}

/** Dark enough to read on white, and distinct with the common kinds of colour blindness. */
export const colours = {
  blue: "#0b63b0",
  red: "#c23b12",
  green: "#00795c",
  purple: "#8a3f9e",
  amber: "#9a6a00",
  slate: "#46505e",
  pink: "#b8336a",
  teal: "#0f7f96",
} as const;

/** The fill of a region that meets all limits. */
export const ALLOWED = "#cfeadd";

export const DASHED = "7 4";
export const DOTTED = "1.5 4";

const palette = Object.values(colours);
const dashes = [undefined, DASHED, DOTTED, "10 4 2 4", "3 4"];

/** The look of one of several lines. They differ in dash as well as in colour. */
export const lineStyle = (index: number): Pick<Series, "mark" | "colour" | "dash"> => ({
  mark: "line",
  colour: palette[index % palette.length],
  dash: dashes[index % dashes.length],
});

/** The look of one of several sets of points. They differ in shape as well as in colour. */
export const pointStyle = (index: number): Pick<Series, "mark" | "colour" | "symbol"> => ({
  mark: "points",
  colour: palette[index % palette.length],
  symbol: symbols[index % symbols.length],
});
