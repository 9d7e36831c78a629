import type { HistoryEntry } from "@springwright/optimizers";
import type { ObjectiveInfo } from "@springwright/problems";
import { capitalized } from "@springwright/problems/internal";
import type { Point } from "../svg";
import { extentOf, tickText } from "./axis";
import { type ChartOptions, figure } from "./figure";
import { colours, DASHED, lineStyle, type Series } from "./series";

/** Runs of optimizers on one problem, finished or not. */
export interface Convergence {
  /** The first objective. */
  objective: ObjectiveInfo;
  /** The best known value. */
  goal?: number;
  /** Runs with the same label are drawn as their median. `history` has natural signs, as from `runProblem`. */
  runs: readonly {
    label: string;
    evaluations: number;
    history: readonly (Omit<HistoryEntry, "violation"> & Partial<HistoryEntry>)[];
  }[];
}

const MOST_STEPS = 200;

/** The median of the best feasible value so far. A run that has none yet counts as the worst. */
function medianCurve(runs: Convergence["runs"], sign: number): Point[] {
  const histories = runs.map(({ history }) => history.filter(({ feasible }) => feasible));
  const [, end] = extentOf(runs.map(({ evaluations }) => evaluations));
  const times = [...new Set([...histories.flat().map(({ evaluations }) => evaluations), end])].sort((a, b) => a - b);
  const stepOf = (time: number): number => Math.ceil((MOST_STEPS * Math.log(time)) / Math.log(end + 1));
  return times
    .filter((time, index) => stepOf(time) !== stepOf(times[index + 1]))
    .map((time): Point => {
      const losses = histories
        .map(
          (history) =>
            sign * (history.findLast(({ evaluations }) => evaluations <= time)?.objectives[0] ?? sign * Infinity),
        )
        .sort((a, b) => (a === b ? 0 : a - b));
      return [time, (sign * (losses[(losses.length - 1) >> 1] + losses[losses.length >> 1])) / 2];
    })
    .filter(([, value]) => Number.isFinite(value));
}

/** The smallest gap that is drawn, as a fraction of the goal. A best known value has no more digits than this. */
const FLOOR = 1e-7;

/** If no run has a feasible point, the chart shows the constraint violation. */
function withSomethingToDraw(given: Convergence): Convergence {
  const entries = given.runs.flatMap(({ history }) => history);
  if (entries.some(({ feasible }) => feasible) || !entries.some(({ violation }) => violation)) return given;
  const runs = given.runs.map((run) => ({
    ...run,
    history: run.history.map((entry) => ({ ...entry, feasible: true, objectives: [entry.violation ?? Infinity] })),
  }));
  return { objective: { name: "Nothing feasible: violation", unit: "", sense: "minimize" }, runs };
}

/** The best feasible value against evaluations for each optimizer. With a goal, the distance that is left to it. */
export function convergenceChart(convergence: Convergence, options: ChartOptions = {}): string {
  const { objective, goal, runs } = withSomethingToDraw(convergence);
  const sign = objective.sense === "maximize" ? -1 : 1;
  const labels = [...new Set(runs.map(({ label }) => label))];
  const floor = FLOOR * (Math.abs(goal ?? 0) || 1);
  const heightOf = (value: number): number => (goal === undefined ? value : Math.max(floor, sign * (value - goal)));
  const curves = labels.map((label) =>
    medianCurve(
      runs.filter((run) => run.label === label),
      sign,
    ).map(([time, value]): Point => [time, heightOf(value)]),
  );
  const series = curves.flatMap((points, index): Series[] => {
    const style =
      labels.length > 3
        ? { ...lineStyle(index), dash: index < Object.keys(colours).length ? undefined : DASHED, badge: index + 1 }
        : lineStyle(index);
    return [
      { ...style, label: labels[index], points, steps: true, weight: 1.75 },
      { mark: "points", points: points.slice(-1), colour: style.colour, size: 2 },
    ];
  });
  const [least, most] = extentOf(curves.flat().map(([, height]) => height));
  const name = capitalized(objective.name);
  const y =
    goal === undefined
      ? { label: `${name}, best so far`, unit: objective.unit, log: least > 0 && most > 10 * least }
      : { label: `${name}: gap to the best known`, unit: objective.unit, log: true };
  const absent = labels.filter((_, index) => curves[index].length === 0);
  const notes = [
    goal !== undefined &&
      `Best known: ${tickText(Number(goal.toPrecision(8)))}${objective.unit && ` ${objective.unit}`}.`,
    goal !== undefined &&
      least === floor &&
      `Gaps below ${tickText(Number(floor.toPrecision(2)))} are drawn at that value.`,
    runs.length > labels.length && "Each line is the median of its runs.",
    absent.length > 0 && `Nothing feasible to draw: ${absent.join(", ")}.`,
  ].filter(Boolean);
  const x = { label: "Evaluations", unit: "", log: true };
  return figure({ title: "Convergence", x, y, series, notes: notes.length > 0 ? [notes.join(" ")] : [] }, options);
}
