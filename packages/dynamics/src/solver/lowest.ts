import { factorize } from "./band";
import type { KrylovSpace, Pencil, RitzPair } from "./krylov";

/** The relative error allowed in an eigenvalue. */
const tolerance = 1e-10;
/** The count is taken this far above the last mode wanted, clear of rounding error. */
const countMargin = 1e-3;
const mostChecks = 40;

/** The number of eigenvalues below a value, from the signs of the pivots. */
export const countBelow = ({ stiffness, mass }: Pencil, eigenvalue: number): number =>
  factorize(stiffness, mass, eigenvalue).negativePivots;

/** An eigenvalue's error is at most its squared residual over the gap to the modes not yet found. */
function haveConverged(pairs: RitzPair[], found: number, shift: number): boolean {
  const next = (pairs[found]?.eigenvalue ?? Number.POSITIVE_INFINITY) - shift;
  return pairs.every(
    ({ eigenvalue, residual }, i) => i >= found || residual ** 2 <= tolerance * (1 - (eigenvalue - shift) / next),
  );
}

/**
 * Grows the space until its first `count` pairs are the lowest modes above its shift, and a pivot count proves that
 * none is missing. The pairs after them are not converged, but together stand for the rest of the spectrum.
 */
export function lowestPairs(space: KrylovSpace, count: number): RitzPair[] {
  const { shift, negativePivots } = space.factors;
  // Enough for most springs, so that the projected problem is solved only once.
  let steps = Math.max(space.steps, 2 * count + 7, 12);
  let misses = 0;
  for (let check = 0; check < mostChecks; check++) {
    const canGrow = space.grow(steps);
    const pairs = space.ritzPairs();
    if (!canGrow) return pairs;
    if (pairs.length >= count) {
      const bound = pairs[count - 1].eigenvalue * (1 + countMargin * (1 + misses));
      const found = pairs.filter(({ eigenvalue }) => eigenvalue < bound).length;
      if (haveConverged(pairs, found, shift)) {
        if (countBelow(space.pencil, bound) === negativePivots + found) return pairs;
        // One sequence cannot separate two modes of equal frequency. More steps often can; a new sequence always can.
        if (++misses % 2 === 0) space.addRandom();
      }
    }
    steps += Math.max(3, Math.ceil(steps / 6));
  }
  throw new Error("The eigenvalue iteration did not converge. Please report this spring as a bug.");
}
