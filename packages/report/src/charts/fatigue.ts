import { formatMeasure, formatMessage, formatNumber } from "@springwright/formats";
import type { FatigueDiagram } from "@springwright/problems";
import { plainWords } from "../plain-words";
import type { Point } from "../svg";
import { measured } from "./axis";
import { type ChartOptions, figure } from "./figure";
import { ALLOWED, colours, DASHED, DOTTED, type Series } from "./series";

/** The spring's own marks, in pascals. */
interface Marks {
  series: Series[];
  callouts: { at: Point; text: string }[];
}

/** In a Goodman diagram, the stress cycle is a vertical bar from the line of steady stress to the upper stress. */
function strokeMarks({ cycle, safety }: FatigueDiagram, shown: (stress: number) => string): Marks {
  const foot: Point = [cycle[0], cycle[0]];
  return {
    series: [
      {
        label: `Stress range, ${shown(cycle[1] - cycle[0])}`,
        mark: "line",
        points: [foot, cycle],
        colour: colours.blue,
        weight: 3,
      },
      { mark: "points", points: [foot, cycle], colour: colours.blue },
    ],
    callouts: [
      { at: cycle, text: `${shown(cycle[1])}, safety ${formatNumber(safety)}` },
      { at: foot, text: shown(cycle[0]) },
    ],
  };
}

const loadLineMarks = ({ cycle, safety }: FatigueDiagram): Marks => ({
  series: [
    { mark: "line", points: [[0, 0], cycle], colour: colours.blue, dash: DOTTED, weight: 1.5 },
    { label: "This spring", mark: "points", points: [cycle], colour: colours.blue },
  ],
  callouts: [{ at: cycle, text: `Safety ${formatNumber(safety)}` }],
});

/** The stress cycle against its fatigue limit, from `fatigueDiagram`. */
export function fatigueChart(diagram: FatigueDiagram, options: ChartOptions = {}): string {
  const { method, axes, limit, required, safe, steady, conditions } = diagram;
  const { units = "metric" } = options;
  const [x, y] = axes.map((name) => ({ ...measured(name, "stress", units), zero: true }));
  const place = ([a, b]: Point): Point => [x.of(a), y.of(b)];
  const shown = (value: number): string => formatMeasure({ value, dimension: "stress" }, units);
  const marks = steady ? strokeMarks(diagram, shown) : loadLineMarks(diagram);

  const inPascals: Series[] = [
    { label: "Safe", mark: "area", points: safe, colour: ALLOWED },
    { mark: "line", points: steady ?? [], colour: colours.slate, weight: 1.5 },
    {
      label: method === "en-goodman" ? "Permitted stress" : "Fatigue limit",
      mark: "line",
      points: limit,
      colour: colours.red,
    },
    {
      label: `Minimum safety factor, ${formatNumber(required?.safety ?? 1)}`,
      mark: "line",
      points: required?.line ?? [],
      colour: colours.green,
      dash: DASHED,
    },
    ...marks.series,
  ];
  const series = inPascals.map((each) => ({ ...each, points: each.points.map(place) }));
  const callouts = marks.callouts.map(({ at, text }) => ({ at: place(at), text }));
  const note = `Method: ${plainWords()(method)}${limit.length > 0 ? "" : ", which permits no stress range for this wire"}.`;
  const notes = [conditions ? `${note} For ${formatMessage(conditions, units)}.` : note];
  if (diagram.place) notes.push(`The lowest safety factor is in ${diagram.place}.`);
  return figure({ title: "Fatigue diagram", x, y, series, callouts, notes }, options);
}
