// Charts whose points are springs to choose among.

import { formatQuantity } from "@springwright/formats";
import { unboundedText } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { type AnySpring, type Candidate, type Design, type Front, profileOf } from "@springwright/problems";
import type { Point } from "../svg";
import { candidateText, stockText } from "../wording";
import { against, extentOf, quantityAxis } from "./axis";
import { type Choice, type ChoiceOptions, type Figure, figure } from "./figure";
import { colours, pointStyle, type Series } from "./series";

/**
 * Springs as points, by two of their quantities. A spring with an infinite value is not drawn, and a note counts it.
 */
export function scatter(
  candidates: readonly Candidate<AnySpring>[],
  shown: readonly Quantity[],
  told: readonly Quantity[],
  { units = "metric" }: ChoiceOptions,
): Pick<Figure, "x" | "y"> & { choices: Choice[]; notes: string[] } {
  const [x, y] = shown.map((quantity) => quantityAxis(quantity, units));
  const choices = candidates.map((candidate, index): Choice => {
    const [a, b] = shown
      .map((quantity) => candidate.values[quantity] ?? Number.NaN)
      .map((value) => (Number.isFinite(value) ? value : Number.NaN));
    return { index, at: [x.of(a), y.of(b)], text: candidateText(candidate, told, units) };
  });
  const hidden = choices.filter(({ at }) => Number.isNaN(at[0] + at[1])).length;
  return { x, y, choices, notes: hidden > 0 ? [`Not drawn: ${hidden} with no finite value.`] : [] };
}

export const standingOut = (label: string, at: Point): Series => ({
  label,
  mark: "points",
  points: [at],
  colour: colours.red,
  symbol: "diamond",
  size: 6.5,
});

/** The best spring on each wire or strip, from `design`. Indexes count along `[best, ...alternatives]`. */
export function objectiveChart(
  { best, alternatives, objective }: Design<AnySpring>,
  options: ChoiceOptions = {},
): string {
  const candidates = [best, ...alternatives];
  const { size, form } = profileOf(best.spring.type).stock;
  const goal = objective.quantity === size ? "mass" : objective.quantity;
  const chart = scatter(candidates, [size, goal], [goal], options);
  const materials = [...new Set(candidates.map(({ material }) => material))];
  const series = materials.flatMap((material, rank): Series[] => {
    const own = chart.choices.filter(({ index }) => candidates[index].material === material);
    const points = own.map(({ at }) => at).sort((a, b) => a[0] - b[0]);
    // The second colour is kept for the best spring.
    const style = { ...pointStyle(rank), colour: pointStyle(rank && rank + 1).colour };
    return [
      { mark: "line", points, colour: style.colour, weight: 1 },
      { ...style, label: materials.length > 1 ? material : `Best on each ${form}`, points, size: 3.5, hollow: true },
    ];
  });
  series.push(standingOut(`Best: ${stockText(best, options.units ?? "metric")}`, chart.choices[0].at));
  const [least, most] = extentOf(chart.choices.map(({ at }) => at[1]));
  const y = { ...chart.y, log: least > 0 && most > 20 * least };
  const title = against(goal, size);
  return figure({ ...chart, title, y, series }, options);
}

const BANDS = 3;

/** A third objective is shown in bands, each with a shape of its own. */
function banded(
  { front }: Front<AnySpring>,
  third: Quantity,
  choices: readonly Choice[],
  { units = "metric" }: ChoiceOptions,
): Series[] {
  const level = ({ index }: Choice): number => front[index].values[third] ?? Number.MAX_VALUE;
  const sorted = choices.toSorted((a, b) => level(a) - level(b));
  const size = Math.ceil(sorted.length / BANDS);
  return Array.from({ length: Math.ceil(sorted.length / size) }, (_, band) => {
    const members = sorted.slice(band * size, (band + 1) * size);
    const ends = [members[0], members[members.length - 1]].map(({ index }) => front[index].values[third]);
    const texts = ends.map((end) => (end === null ? unboundedText(third, units) : formatQuantity(third, end, units)));
    return {
      ...pointStyle(band),
      colour: pointStyle(band && band + 1).colour,
      label: `${quantities[third].label} ${[...new Set(texts)].join(" to ")}`,
      points: members.map(({ at }) => at),
      size: 3.5,
    };
  });
}

/** The trade-off front, from `pareto`. Indexes count along `front`. */
export function frontChart(result: Front<AnySpring>, options: ChoiceOptions = {}): string {
  const names = result.objectives.map(({ quantity }) => quantity);
  const chart = scatter(result.front, names.slice(0, 2), names, options);
  const points = chart.choices.map(({ at }) => at);
  const series: Series[] = names[2]
    ? banded(result, names[2], chart.choices, options)
    : [{ label: "Springs on the front", mark: "points", points, colour: colours.blue, size: 3 }];
  series.push(standingOut("Compromise", points[result.compromise]));
  const [x, y] = [chart.x, chart.y].map((axis, index) => ({
    ...axis,
    label: `${axis.label}, ${result.objectives[index].sense === "minimize" ? "less" : "more"} is better`,
  }));
  return figure({ ...chart, title: "Trade-off front", x, y, series, aspect: 0.62 }, options);
}
