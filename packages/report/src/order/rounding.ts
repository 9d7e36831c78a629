// Chooses the digits of an order by checking the spring as it is printed. An optimum lies on its limits, and strengths
// and tolerances jump at round sizes, so the nearest four digits can give a spring that fails.
import { formatNumber, fromSi, type UnitSystem } from "@springwright/formats";
import type { Dimension } from "@springwright/physics";
import { type AnySpring, type Assessment, check, InvalidSpringError } from "@springwright/problems";
import { definingFigures, type Figure, springWith, stateFigures } from "./figures";

const FEWEST_DIGITS = 4;

/** A number with at most this many digits was chosen, not calculated, so it is not rounded. */
const MEANT_DIGITS = 6;

/** Bounds the time for a spring of very many sections. */
const MOST_TRIES = 60;

type Direction = "up" | "down" | undefined;

function rounded(value: number, dimension: Dimension, units: UnitSystem, digits: number, way?: Direction): number {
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

type Figures = Record<(typeof groups)[number], Figure[]>;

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

function nearest(spring: AnySpring, exact: Figures, units: UnitSystem, digits: number): Printed {
  const [dimensions, loads, positions] = groups.map((group) =>
    exact[group].map((figure) => roundedFigure(figure, units, digits)),
  );
  return judged(spring, { dimensions, loads, positions }, digits);
}

/** Rounds one figure after another the other way, and keeps each change that brings the spring nearer to passing. */
function steered(spring: AnySpring, exact: Figures, units: UnitSystem, start: Printed): Printed {
  const places = groups.flatMap((group) =>
    exact[group].flatMap((figure, index) => (isRound(figure, units) ? [] : [{ group, index, figure }])),
  );
  let best = start;
  // A change can make an earlier one useful, so each figure is tried twice.
  for (const { group, index, figure } of [...places, ...places].slice(0, MOST_TRIES)) {
    if (best.shortfall === 0) break;
    const way = best[group][index].value > figure.value ? "down" : "up";
    const changed = best[group].with(index, roundedFigure(figure, units, best.digits, way));
    const tried = judged(spring, { ...best, [group]: changed }, best.digits);
    if (tried.shortfall < best.shortfall) best = tried;
  }
  return best;
}

/** The shortest numbers with which a passing spring still passes; the usual ones if none up to `mostDigits` do. */
export function printedSpring(assessment: Assessment<AnySpring>, units: UnitSystem, mostDigits: number): Printed {
  const { spring, ok } = assessment;
  const exact: Figures = {
    dimensions: definingFigures(assessment),
    loads: stateFigures(assessment, "load"),
    positions: stateFigures(assessment, "position"),
  };
  const usual = nearest(spring, exact, units, FEWEST_DIGITS);
  if (!ok || usual.shortfall === 0) return usual;
  // One more digit surprises a reader less than a last digit that is not the nearest one.
  for (let digits = FEWEST_DIGITS + 1; digits <= mostDigits; digits++) {
    const printed = steered(spring, exact, units, nearest(spring, exact, units, digits));
    if (printed.shortfall === 0) return printed;
  }
  return usual;
}
