import type { UnitSystem } from "@springwright/formats";
import { type Content, tag } from "../markup";
import { checkedWidth, INK, type Point, picture } from "../svg";
import { type Axis, axisTitle } from "./axis";
import { annotations, type Callout } from "./labels";
import { legend } from "./legend";
import { type Plotted, plotted } from "./plot";
import type { Series } from "./series";

/** How to draw a chart. */
export interface ChartOptions {
  /** Default: `metric`. */
  units?: UnitSystem;
  /** In pixels; charts are laid out for 340 to 900. Default: 640. */
  width?: number;
}

/** How to draw a chart whose points are springs. Each point has a `data-index`. */
export interface ChoiceOptions extends ChartOptions {
  /** The index of the point to mark with a ring. */
  selected?: number;
  /** Whether points are buttons in the tab order. Default: true. */
  focusable?: boolean;
}

/** A point that stands for a spring. */
export interface Choice {
  index: number;
  at: Point;
  text: string;
}

/** A chart in the units in which it is shown. */
export interface Figure {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  callouts?: readonly Callout[];
  choices?: readonly Choice[];
  notes?: readonly string[];
  /** Height over width, before the legend. */
  aspect?: number;
}

export const DEFAULT_WIDTH = 640;

function target({ index, at, text }: Choice, plot: Plotted, { selected, focusable = true }: ChoiceOptions): Content {
  const [cx, cy] = plot.toPixels(at);
  const isSelected = index === selected;
  const button = {
    tabindex: 0,
    role: "button",
    "aria-label": text,
    "aria-pressed": String(isSelected),
    cursor: "pointer",
  };
  const ring = { cx, cy, r: 9, fill: "transparent", stroke: isSelected && INK, "stroke-width": 2 };
  return tag("circle", { ...ring, "data-index": index, ...(focusable && button) }, tag("title", {}, text));
}

export function figure(chart: Figure, options: ChoiceOptions): string {
  const { title, x, y, callouts = [], choices = [], notes = [], aspect = 0.56 } = chart;
  const width = checkedWidth(options.width ?? DEFAULT_WIDTH);
  const height = Math.round(Math.min(640 * aspect, Math.max(440 * aspect, width * aspect)));
  const isDrawable = ([a, b]: Point): boolean => Number.isFinite(a + b) && !(x.log && a <= 0) && !(y.log && b <= 0);
  const series = chart.series
    .map((each) => ({ ...each, points: each.points.filter(isDrawable) }))
    .filter(({ points }) => points.length > 0);
  const plot = plotted(x, y, series, width, height);
  const { content, bottom } = legend(series, notes, width, height);
  const shown = new Set([...series.flatMap(({ label }) => label ?? []), ...callouts.map(({ text }) => text)]);
  const description = [`${axisTitle(y)} against ${axisTitle(x)}`, ...shown].join("; ");
  const interactive = choices.length > 0 && options.focusable !== false;
  return picture(
    { title, description, width, height: bottom, interactive },
    plot.content,
    annotations(
      series,
      callouts.filter(({ at }) => isDrawable(at)),
      plot,
    ),
    choices.filter(({ at }) => isDrawable(at)).map((choice) => target(choice, plot, options)),
    content,
  );
}

/** A line from the bottom of a range to its top. */
export const upright = (x: number, [low, high]: readonly [number, number]): Point[] => [
  [x, low],
  [x, high],
];
