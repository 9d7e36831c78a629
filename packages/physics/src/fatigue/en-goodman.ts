// The Goodman charts of EN 13906-1, from public secondary sources. They give permitted stresses, after Bergsträsser.
import { isUpTo } from "../bands";
import { MM, MPA } from "../constants";
import { interpolateInLog } from "../interpolate";
import type { Material } from "../materials/material";
import table from "./en-goodman.json";
import { DEFAULT_CYCLES } from "./formulas";
import { type FatigueCaveat, type FatigueLimit, type Life, LONGEST_LIFE, type StressCycle } from "./limit";

/** The upper stress may rise from `fromZero` to `ceiling`, which it reaches at a lower stress of `knee`. */
interface GoodmanLine {
  fromZero: number;
  ceiling: number;
  knee: number;
}

/** A line for each size, in mm and MPa. */
interface Chart extends Record<keyof GoodmanLine, number[]> {
  grades: string[];
  cycles: number;
  shotPeened: boolean;
  origin: string;
  sizes: number[];
}

const charts: Chart[] = table.toSorted((a, b) => a.cycles - b.cycles);

/** What no chart covers: the grade at all, the grade with this peening, or so long a life. */
export type ChartGap = "grade" | "peening" | "life";

/** The chart for the same peening and the next longer life. A chart for 10⁷ cycles serves for any longer life. */
function findChart(
  { name, family }: Material,
  { cycles = DEFAULT_CYCLES, shotPeened = false }: Life,
): Chart | ChartGap {
  const ofGrade = family === "custom" ? [] : charts.filter(({ grades }) => grades.includes(name));
  if (ofGrade.length === 0) return "grade";
  const ofSurface = ofGrade.filter((chart) => chart.shotPeened === shotPeened);
  if (ofSurface.length === 0) return "peening";
  return ofSurface.find((chart) => chart.cycles >= Math.min(cycles, LONGEST_LIFE)) ?? "life";
}

/** Why there is no chart for this grade and life; undefined if there is one. */
export function enGoodmanGap(material: Material, life: Life): ChartGap | undefined {
  const chart = findChart(material, life);
  return typeof chart === "string" ? chart : undefined;
}

function lineOf(chart: Chart, wireDiameter: number): GoodmanLine {
  // Far above the last size, the extrapolated figures would turn negative.
  const read = (stresses: number[]): number =>
    Math.max(1, interpolateInLog(chart.sizes, stresses, wireDiameter / MM)) * MPA;
  return { fromZero: read(chart.fromZero), ceiling: read(chart.ceiling), knee: read(chart.knee) };
}

function cornersOf({ fromZero, ceiling, knee }: GoodmanLine, safety: number): StressCycle[] {
  const start: StressCycle = [0, fromZero / safety];
  const top = ceiling / safety;
  if (knee < top) return [start, [knee, top], [top, top]];
  // With a large safety factor, the sloping line reaches the line of equal stresses before its knee.
  const steady = fromZero / (safety - (ceiling - fromZero) / knee);
  return [start, [steady, steady]];
}

/** The limit by EN's chart: linear in log d, and constant below the chart's first size. Undefined without a chart. */
export function enGoodmanLimit(material: Material, wireDiameter: number, life: Life): FatigueLimit | undefined {
  const chart = findChart(material, life);
  if (typeof chart === "string") return undefined;
  const line = lineOf(chart, wireDiameter);
  const { fromZero, ceiling, knee } = line;
  const caveats: FatigueCaveat[] = [];
  if (!isUpTo(chart.sizes[chart.sizes.length - 1] * MM, wireDiameter)) caveats.push("thick-wire");
  if ((life.cycles ?? DEFAULT_CYCLES) > chart.cycles) caveats.push("long-life");
  if (chart.origin === "catalogue") caveats.push("from-catalogue");
  return {
    safety: (lower, upper) => Math.min(ceiling, fromZero + ((ceiling - fromZero) * lower) / knee) / upper,
    corners: (safety) => cornersOf(line, safety),
    cycles: chart.cycles,
    caveats,
  };
}
