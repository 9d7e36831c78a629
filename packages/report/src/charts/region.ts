import { formatMessage, formatQuantity, type UnitSystem } from "@springwright/formats";
import { quantities } from "@springwright/physics";
import type { FeasibleRegion } from "@springwright/problems";
import type { Point } from "../svg";
import { quantityAxis } from "./axis";
import { type ChartOptions, figure, upright } from "./figure";
import { ALLOWED, colours, lineStyle, type Series } from "./series";

function boundaryText({ quantity, side, bound }: FeasibleRegion["boundaries"][number], units: UnitSystem): string {
  const { label } = quantities[quantity];
  if (bound === null) return `${label}, ${side === "min" ? "minimum" : "maximum"} allowed`;
  return `${label} ${side === "min" ? "≥" : "≤"} ${formatQuantity(quantity, bound, units)}`;
}

/** The feasible region in the plane of wire and mean diameter, each limit's boundary numbered, from `feasibleRegion`. */
export function regionChart(region: FeasibleRegion, options: ChartOptions = {}): string {
  const { units = "metric" } = options;
  const [across, up] = [quantityAxis("wireDiameter", units), quantityAxis("meanDiameter", units)];
  const place = ([d, D]: Point): Point => [across.of(d), up.of(D)];
  const x = { ...across, range: [across.of(region.x[0]), across.of(region.x[1])] as const };
  const y = { ...up, range: [up.of(region.y[0]), up.of(region.y[1])] as const };
  const tick = [y.range[0], y.range[0] + 0.035 * (y.range[1] - y.range[0])] as const;
  const series: Series[] = [
    ...region.areas.map(
      (area): Series => ({ label: "Feasible", mark: "area", points: area.map(place), colour: ALLOWED }),
    ),
    ...region.boundaries.flatMap((boundary, index) =>
      boundary.lines.map((line) => ({
        ...lineStyle(index),
        dash: undefined,
        weight: 1.5,
        label: boundaryText(boundary, units),
        badge: index + 1,
        hatched: true,
        points: line.map(place),
      })),
    ),
    ...region.wires.map((size): Series => ({ mark: "line", points: upright(x.of(size), tick), colour: colours.slate })),
    {
      label: "Best spring",
      mark: "points",
      points: region.best ? [place(region.best)] : [],
      colour: "#000",
      symbol: "diamond",
    },
  ];
  const notes = [
    ...(region.areas.length === 0 ? ["No spring here meets all limits."] : []),
    "Each limit is broken on its hatched side.",
    ...region.notes.map((note) => formatMessage(note, units)),
    ...(region.wires.length > 0 ? ["Ticks along the bottom mark the available wire sizes."] : []),
  ];
  return figure({ title: "Feasible region", x, y, series, notes: [notes.join(" ")], aspect: 0.66 }, options);
}
