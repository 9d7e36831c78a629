/** Allows for the rounding error in a size that was converted from other units. */
const SIZE_TOLERANCE = 1e-9;

/** The band that holds a size. Each end belongs to the band below it, and the last band is open above. */
export function bandOf(bandEnds: readonly number[], size: number): number {
  let band = 0;
  while (band < bandEnds.length && !(size <= bandEnds[band] * (1 + SIZE_TOLERANCE))) band++;
  return band;
}

/** Whether a size is at most a tabulated size. */
export const isUpTo = (max: number, size: number): boolean => size <= max * (1 + SIZE_TOLERANCE);

/** Whether a size is in a tabulated range, its ends included. */
export const isWithin = ({ min, max }: { min: number; max: number }, size: number): boolean =>
  size >= min * (1 - SIZE_TOLERANCE) && isUpTo(max, size);
