// Chooses the digits of an order by checking the spring as it is printed. An optimum lies on its limits, and strengths
// and tolerances jump at round sizes, so the nearest four digits can give a spring that fails.
import { formatNumber, fromSi, type UnitSystem } from "@springwright/formats";
import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import { type AnySpring, type Assessment, check, InvalidSpringError } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { definingFigures, type Figure, springWith, stateFigures } from "./figures";
import { safeShift } from "./shift";

const FEWEST_DIGITS = 4;
export const MOST_DIGITS = 8;

/** A number with at most this many digits was chosen, not calculated, so it is not rounded. */
const MEANT_DIGITS = 6;

/** Bounds the time for a spring of very many sections. */
const MOST_FIGURES = 30;

/** The share by which a printed number may be moved from the exact one. It is far inside any tolerance. */
const MOST_SHIFT = 2e-4;

type Direction = "up" | "down" | undefined;

export function rounded(
  value: number,
  dimension: Dimension,
  units: UnitSystem,
  digits: number,
  way?: Direction,
): number {
  return Number(formatNumber(fromSi(value, dimension, units), way, digits)) / fromSi(1, dimension, units);
}

/** Whether a number is exact with this many digits. */
export const isRound = (
  { value, dimension }: Pick<Figure, "value" | "dimension">,
  units: UnitSystem,
  digits: number = MEANT_DIGITS,
): boolean => Math.abs(rounded(value, dimension, units, digits) - value) <= 1e-11 * Math.abs(value);

const roundedFigure = (figure: Figure, units: UnitSystem, digits: number, way?: Direction): Figure => ({
  ...figure,
  value: rounded(figure.value, figure.dimension, units, isRound(figure, units) ? MEANT_DIGITS : digits, way),
});

const groups = ["dimensions", "loads", "positions"] as const;

type Group = (typeof groups)[number];
type Figures = Record<Group, Figure[]>;

/** A spring as it is printed. */
export interface Printed extends Figures {
  digits: number;
  /** What `check` says of it with its loads, and with its positions. Undefined where it refuses the numbers. */
  verdicts: (Assessment<AnySpring> | undefined)[];
  /** The sum of the margins by which it fails; zero if it passes both ways. */
  shortfall: number;
}

function verdictOn(spring: AnySpring, figures: readonly Figure[]): Assessment<AnySpring> | undefined {
  try {
    return check(springWith(spring, figures), { vibration: false, tolerances: false });
  } catch (error) {
    if (error instanceof InvalidSpringError) return undefined;
    throw error;
  }
}

function shortfallOf(verdict: Assessment<AnySpring> | undefined): number {
  if (!verdict) return 2;
  const failed = verdict.checks.filter(({ ok }) => !ok);
  return failed.reduce((sum, { margin }) => sum + (Math.abs(margin ?? 0) || 1), verdict.impossible ? 1 : 0);
}

function judged(spring: AnySpring, figures: Figures, digits: number): Printed {
  const { dimensions, loads, positions } = figures;
  const verdicts = [loads, positions].map((states) => verdictOn(spring, [...dimensions, ...states]));
  const shortfall = shortfallOf(verdicts[0]) + shortfallOf(verdicts[1]);
  return { dimensions, loads, positions, digits, verdicts, shortfall };
}

const mapped = (figures: Figures, change: (figure: Figure, group: Group, index: number) => Figure): Figures => {
  const [dimensions, loads, positions] = groups.map((group) =>
    figures[group].map((figure, index) => change(figure, group, index)),
  );
  return { dimensions, loads, positions };
};

const nearest = (spring: AnySpring, exact: Figures, units: UnitSystem, digits: number): Printed =>
  judged(
    spring,
    mapped(exact, (figure) => roundedFigure(figure, units, digits)),
    digits,
  );

/** One figure for each value that has to be rounded. Equal ones, such as the diameters of two sections, must stay equal. */
const figuresToRound = (exact: Figures, units: UnitSystem): Figure[] =>
  groups
    .flatMap((group) => exact[group])
    .filter((figure, index, all) => all.findIndex(({ value }) => value === figure.value) === index)
    .filter((figure) => !isRound(figure, units))
    .slice(0, MOST_FIGURES);

/** Rounds one figure after another the other way, and keeps each change that brings the spring nearer to passing. */
function steered(spring: AnySpring, exact: Figures, units: UnitSystem, digits: number): Printed {
  const free = figuresToRound(exact, units);
  let best = nearest(spring, exact, units, digits);
  // A change can make an earlier one useful, so each figure is tried twice.
  for (const { value } of [...free, ...free]) {
    if (best.shortfall === 0) break;
    const changed = mapped(exact, (figure, group, index) => {
      const printed = best[group][index];
      if (figure.value !== value) return printed;
      return roundedFigure(figure, units, digits, printed.value > value ? "down" : "up");
    });
    const tried = judged(spring, changed, digits);
    if (tried.shortfall < best.shortfall) best = tried;
  }
  return best;
}

const marginsOf = ({ verdicts }: Printed): number[] =>
  verdicts.flatMap((verdict) => verdict?.checks.map(({ margin }) => margin ?? Number.NaN) ?? []);

/**
 * Moves the figures a few steps of their last digits, away from all the limits that they are at. The size of the stock
 * stays as in `start`, because the strength may jump there.
 */
function shifted(spring: AnySpring, given: Figures, units: UnitSystem, start: Printed): Printed | undefined {
  const { digits } = start;
  const isStock = ({ path }: Figure): boolean => path[0] === descriptionOf(spring).stock.size;
  const exact = mapped(given, (figure, group, index) => (isStock(figure) ? start[group][index] : figure));
  const free = figuresToRound(exact, units).filter((figure) => !isStock(figure));
  const steps = free.map(({ value, dimension }) => {
    const power = Math.floor(Math.log10(fromSi(value, dimension, units)));
    return 10 ** (power + 1 - digits) / fromSi(1, dimension, units);
  });
  const movedBy = (shift: readonly number[]): Figures =>
    mapped(exact, (figure) => {
      const at = free.findIndex(({ value }) => value === figure.value);
      return at < 0 ? figure : { ...figure, value: figure.value + shift[at] * steps[at] };
    });
  const before = marginsOf(judged(spring, exact, digits));
  const after = free.map((_, at) => marginsOf(judged(spring, movedBy(free.map((_, i) => Number(i === at))), digits)));
  if (after.some(({ length }) => length !== before.length)) return undefined;
  const margins = before.map((margin, check) => ({ margin, slopes: after.map((own) => own[check] - margin) }));
  const shift = safeShift(
    margins.filter(({ slopes }) => slopes.every(Number.isFinite)),
    free.length,
  );
  if (!shift || free.some(({ value }, at) => Math.abs(shift[at] * steps[at]) > MOST_SHIFT * value)) return undefined;
  return nearest(spring, movedBy(shift), units, digits);
}

/** The shortest numbers with which a passing spring still passes; the usual ones if none up to `MOST_DIGITS` do. */
export function printedSpring(assessment: Assessment<AnySpring>, units: UnitSystem): Printed {
  const { spring, ok } = assessment;
  const exact: Figures = {
    dimensions: definingFigures(assessment),
    loads: stateFigures(assessment, "load"),
    positions: stateFigures(assessment, "position"),
  };
  const usual = nearest(spring, exact, units, FEWEST_DIGITS);
  if (!ok || usual.shortfall === 0) return usual;
  // One more digit surprises a reader less than a last digit that is not the nearest one.
  for (let digits = FEWEST_DIGITS + 1; digits <= MOST_DIGITS; digits++) {
    const near = steered(spring, exact, units, digits);
    const printed = near.shortfall === 0 ? near : shifted(spring, exact, units, near);
    if (printed?.shortfall === 0) return printed;
  }
  return usual;
}

/** For a quantity that meets the user's limit, but whose nearest digits do not: its value rounded the other way. */
export function withinLimit(
  { spring, values }: Pick<Assessment<AnySpring>, "spring" | "values">,
  quantity: Quantity,
  units: UnitSystem,
  digits: number,
): number | undefined {
  const { min = -Infinity, max = Infinity } = spring.limits?.[quantity] ?? {};
  const isWithin = (size: number): boolean => size >= min - 1e-9 * Math.abs(min) && size <= max + 1e-9 * Math.abs(max);
  const value = values[quantity];
  if (typeof value !== "number" || !isWithin(value)) return undefined;
  const [usual, ...others] = ([undefined, "down", "up"] as const).map((way) =>
    rounded(value, quantities[quantity].dimension, units, digits, way),
  );
  return isWithin(usual) ? undefined : others.find(isWithin);
}
