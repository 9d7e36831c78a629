const evenSteps = 200;
/** Where to sample round a peak, in half-widths of it. */
const aroundPeak = [0.15, 0.35, 0.6, 1, 1.5, 2.2, 3.2, 5, 8, 13].flatMap((offset) => [-offset, offset]);

/** Rising frequencies over a range: an even grid, each resonance itself, and closely spaced points near it. */
export function sweepFrequencies(
  [from, to]: readonly [number, number],
  resonances: number[],
  damping: number,
): number[] {
  const even = Array.from({ length: evenSteps }, (_, step) => from + ((to - from) * step) / evenSteps);
  const flanks = resonances.flatMap((peak) => aroundPeak.map((offset) => peak * (1 + offset * damping)));
  // Where peaks overlap, their points would lie much closer than is needed to draw the curve.
  let last = 0;
  const thinned = flanks
    .sort((a, b) => a - b)
    .filter((frequency) => {
      if (frequency < last * (1 + 0.1 * damping)) return false;
      last = frequency;
      return true;
    });
  const inRange = [...even, to, ...resonances, ...thinned].filter((frequency) => frequency >= from && frequency <= to);
  return [...new Set(inRange)].sort((a, b) => a - b);
}
