// Charts whose points are the springs of a stock list.

import type { AnySpring, Matches, Selection } from "@springwright/problems";
import { against, quantityAxis } from "./axis";
import { scatter, standingOut } from "./choices";
import { type ChoiceOptions, figure } from "./figure";
import { colours, type Series } from "./series";

/** The listed springs that do a job, from `selectFromStock`. Indexes count along `matches`. */
export function selectionChart(
  { matches, objective }: Pick<Selection<unknown, AnySpring>, "matches" | "objective">,
  options: ChoiceOptions = {},
): string {
  const goal = objective.quantity === "outerDiameter" ? "mass" : objective.quantity;
  const shown = ["outerDiameter", goal] as const;
  const chart = scatter(
    matches.map(({ assessment }) => assessment),
    shown,
    shown,
    options,
  );
  const points = chart.choices.map(({ at }) => at);
  const series: Series[] = [
    { label: "Listed springs that do the job", mark: "points", points, colour: colours.blue, size: 3.5 },
    ...points.slice(0, 1).map((at) => standingOut("Best", at)),
  ];
  return figure({ ...chart, title: against(goal, "outerDiameter"), series }, options);
}

/** A spring among its stand-ins, from `matchFromStock`. Indexes count along `standIns`. */
export function standInChart(
  { standIns, values, compared }: Pick<Matches<unknown>, "standIns" | "values" | "compared">,
  options: ChoiceOptions = {},
): string {
  const shown = [compared.length, compared.rate];
  const chart = scatter(
    standIns.map(({ assessment }) => assessment),
    shown,
    [...shown, compared.diameter],
    options,
  );
  const serves = standIns.map(({ ok, fitsBore, fitsRod, isOtherHand }) => ok && fitsBore && fitsRod && !isOtherHand);
  const pointsWhere = (wanted: boolean): Series["points"] =>
    chart.choices.filter(({ index }) => serves[index] === wanted).map(({ at }) => at);
  const [x, y] = shown.map((name) => quantityAxis(name, options.units ?? "metric").of(values[name] ?? Number.NaN));
  const series: Series[] = [
    standingOut("Your spring", [x, y]),
    { label: "Fits and passes", mark: "points", points: pointsWhere(true), colour: colours.blue, size: 3.5 },
    {
      label: "Does not fit, or fails",
      mark: "points",
      points: pointsWhere(false),
      colour: colours.slate,
      symbol: "square",
      size: 3.5,
      hollow: true,
    },
  ];
  return figure({ ...chart, title: against(compared.rate, compared.length), series }, options);
}
