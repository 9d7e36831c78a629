// Where two limits are both just met and pull in nearly opposite ways, no rounding of the last digits meets both. Then the
// numbers must move a few steps into the narrow wedge between the limits.

/** A margin as a linear function of the numbers: its value now, and its change for one step of each last digit. */
export interface LinearMargin {
  margin: number;
  slopes: readonly number[];
}

const MOST_PASSES = 2000;

/**
 * A shift of each number, in steps, after which no rounding can make a margin negative. Undefined if none is found.
 * This is the relaxation method for linear inequalities (Motzkin and Schoenberg 1954).
 */
export function safeShift(margins: readonly LinearMargin[], count: number): number[] | undefined {
  const shift = new Array<number>(count).fill(0);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let isSafe = true;
    for (const { margin, slopes } of margins) {
      const worst = slopes.reduce((sum, slope, i) => sum + slope * shift[i] - Math.abs(slope) / 2, margin);
      const steepness = slopes.reduce((sum, slope) => sum + slope * slope, 0);
      if (worst >= 0 || steepness === 0) continue;
      isSafe = false;
      for (const [i, slope] of slopes.entries()) shift[i] -= (2 * worst * slope) / steepness;
    }
    if (isSafe) return shift;
  }
  return undefined;
}
