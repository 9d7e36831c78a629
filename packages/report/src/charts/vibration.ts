import type { HarmonicResponse } from "@springwright/dynamics";
import { formatQuantity } from "@springwright/formats";
import type { FrequencyCurves } from "@springwright/problems";
import type { Point } from "../svg";
import { domainOf, extentOf, measured } from "./axis";
import { type ChartOptions, figure, upright } from "./figure";
import { colours, DASHED, DOTTED, lineStyle, type Series } from "./series";

/** How to draw a response. */
export interface ResponseChartOptions extends ChartOptions {
  /** The points are from `dynamicStiffness`. */
  stiffness?: boolean;
  /** A frequency to mark, in Hz. */
  operatingFrequency?: number;
}

/** With fewer points than this, they are single frequencies and not a sweep, so no line joins them. */
const LEAST_SWEEP = 50;
const MOST_PEAKS = 3;

const hertz = (frequency: number): string => formatQuantity("naturalFrequency", frequency, "metric");

/** The peaks that stand highest above the dips beside them. */
function clearestPeaks(points: readonly Point[]): Point[] {
  const dip = (from: number, step: number): number => {
    let at = from;
    while (points[at + step]?.[1] <= points[at][1]) at += step;
    return points[at][1];
  };
  return points
    .map((point, index) => ({ point, rise: point[1] / Math.max(dip(index, -1), dip(index, 1)) }))
    .filter(({ rise }) => rise > 1.5)
    .sort((a, b) => b.rise - a.rise)
    .slice(0, MOST_PEAKS)
    .map(({ point }) => point);
}

/** Amplitude against frequency with the peaks named, from `harmonicResponse` or `dynamicStiffness`. */
export function responseChart(response: Pick<HarmonicResponse, "points">, options: ResponseChartOptions = {}): string {
  const { units = "metric", stiffness, operatingFrequency = Number.NaN } = options;
  const size = stiffness ? measured("Dynamic stiffness", "rate", units) : measured("Amplitude", "length", units);
  const points = response.points.map(({ frequency, amplitude }): Point => [frequency, size.of(amplitude)]);
  points.sort((a, b) => a[0] - b[0]);
  const heights = points.map((point) => point[1]);
  const log = heights.every((height) => height > 0);
  const [low, high] = domainOf({ ...size, log, zero: true }, heights);
  const y = { ...size, log, range: [low, log ? high * (high / low) ** 0.06 : high] as const };
  const isSweep = points.length >= LEAST_SWEEP;
  const span = extentOf(points.map((point) => point[0]));
  const x = { ...measured("Frequency", "frequency", units), zero: true, range: isSweep ? span : undefined };
  const isInView = !isSweep || (operatingFrequency >= span[0] && operatingFrequency <= span[1]);
  const series: Series[] = [
    {
      label: `Operating frequency, ${hertz(operatingFrequency)}`,
      mark: "line",
      points: isInView ? upright(operatingFrequency, y.range) : [],
      colour: colours.red,
      dash: DASHED,
    },
    { mark: isSweep ? "line" : "points", points, colour: colours.blue },
  ];
  const callouts = (isSweep ? clearestPeaks(points) : []).map((at) => ({ at, text: hertz(at[0]) }));
  return figure({ title: `${size.label} against frequency`, x, y, series, callouts }, options);
}

/** As the last coils close, frequencies rise without limit. The chart shows this multiple of the unloaded ones. */
const MOST_RISE = 3;

/** The lowest natural frequencies against deflection, down to buckling, from `frequencyCurves`. */
export function frequencyChart(
  { points, buckling, marks, isStretched }: FrequencyCurves,
  options: ChartOptions = {},
): string {
  const { units = "metric" } = options;
  const x = { ...measured("Deflection", "length", units), zero: true };
  const highest = extentOf(points.flatMap(({ frequencies }) => frequencies))[1];
  const ceiling = MOST_RISE * extentOf(points[0]?.frequencies ?? [])[1];
  const top = 1.2 * Math.min(highest, ceiling);
  const y = { ...measured("Natural frequency", "frequency", units), range: [0, top] as const };
  // A load point far past buckling would squeeze the curves into a corner.
  const isFar = ({ deflection }: { deflection: number }): boolean => deflection > 2 * (buckling ?? Infinity);
  const loads = marks.filter((mark) => mark.deflection > 0 && !isFar(mark));
  const far = marks
    .filter(isFar)
    .map(({ label, deflection }) => `${label.toLowerCase()} ${formatQuantity("stroke", deflection, units)}`);
  const series: Series[] = [
    ...loads.map(({ deflection }): Series => {
      const line = upright(x.of(deflection), y.range);
      return { mark: "line", points: line, colour: colours.slate, dash: DOTTED, weight: 1 };
    }),
    ...(points[0]?.frequencies ?? []).map((_, mode) => ({
      ...lineStyle(mode),
      label: `Mode ${mode + 1}`,
      points: points
        .filter(({ frequencies }) => !(frequencies[mode] > top))
        .map(({ deflection, frequencies }): Point => [x.of(deflection), frequencies[mode]]),
    })),
    {
      label: `Buckles at ${formatQuantity("stroke", buckling, units)}`,
      mark: "points",
      points: buckling === null ? [] : [[x.of(buckling), 0]],
      colour: "#000",
      symbol: "diamond",
    },
  ];
  const callouts = loads.map(({ label, deflection }) => ({ at: [x.of(deflection), top] as const, text: label }));
  const notes = buckling === null && !isStretched ? ["It does not buckle before it is solid."] : [];
  if (highest > top) notes.push("Near solid, the frequencies rise beyond the chart.");
  if (far.length > 0) notes.push(`Beyond the chart: ${far.join(", ")}.`);
  return figure({ title: "Natural frequencies against deflection", x, y, series, callouts, notes }, options);
}
