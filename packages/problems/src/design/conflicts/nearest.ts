// The value nearest to the one asked for at which a spring exists. Springs come on stock wires and in steps, so the
// values that work may lie in separate ranges: a value is trusted only where it has been tried.

export type Direction = "up" | "down";

/** One number of a requirement that can be changed, with a test of whether a value gives a spring. */
export interface Dial {
  /** Its value now, at which no spring exists. */
  asked: number;
  /** The way in which it moves from there. */
  direction: Direction;
  works(value: number): boolean;
}

/** Rounds to four significant digits, in one direction only, ignoring floating-point errors. */
export function roundOutwards(value: number, direction: Direction): number {
  if (Math.abs(value) < 1e-12) return 0;
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3);
  const steps = direction === "up" ? Math.ceil(value / unit - 1e-8) : Math.floor(value / unit + 1e-8);
  return Number((steps * unit).toPrecision(12));
}

/** A value moved away from the one asked for by a share of itself, or towards it by a negative share. */
const moved = (value: number, direction: Direction, share: number): number =>
  roundOutwards(value + Math.abs(value) * (direction === "up" ? share : -share), direction);

const isBetween = (value: number, a: number, b: number): boolean => (value - a) * (value - b) < 0;

/**
 * An estimate may give no spring, so it is relaxed by these shares in turn. A rough search needs little; tolerances
 * need more.
 */
const SLACKS = [0, 1e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3];

/** The first value that passes a test, starting at an estimate and moving away from the value asked for. */
export const firstPassing = (
  estimate: number,
  direction: Direction,
  test: (value: number) => boolean,
): number | undefined => [...new Set(SLACKS.map((share) => moved(estimate, direction, share)))].find(test);

/** An edge between a value that works and one that does not, on the side that works. */
export function bisect(dial: Dial, working: number, failing: number): number {
  let [good, bad] = [working, failing];
  while (Math.abs(good - bad) > 1e-3 * Math.max(Math.abs(good), 1e-3 * Math.abs(dial.asked))) {
    const middle = roundOutwards((good + bad) / 2, dial.direction);
    if (!isBetween(middle, good, bad)) break;
    if (dial.works(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * The value nearest to the one asked for that works, starting from `working`. `probes` are the relative distances past
 * each edge at which to look for a further range.
 */
export function nearestFrom(dial: Dial, working: number, probes: readonly number[]): number {
  const { asked, direction } = dial;
  let good = working === 0 ? bisect(dial, working, asked) : working;
  for (;;) {
    const beyond = probes
      .map((share) => moved(good, direction, -share))
      .filter((value) => isBetween(value, good, asked));
    const nearer = beyond.find((value) => dial.works(value));
    if (nearer === undefined) return good;
    good = bisect(dial, nearer, asked);
  }
}
