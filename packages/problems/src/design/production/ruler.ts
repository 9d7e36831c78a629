// The values that a dimension may take: whole steps, or by default every number of three digits.
import { INCH, MM, POUND_FORCE } from "@springwright/physics/internal";
import type { Production } from "./settings";

/** Values in rising order, numbered by whole numbers. */
export interface Ruler {
  at(index: number): number;
  /** The place of a value among them. It is whole for one of them. */
  placeOf(value: number): number;
}

/** A value within this share of a step from a mark counts as on the mark. */
const DUST = 1e-7;

export const markBelow = (ruler: Ruler, value: number): number => Math.floor(ruler.placeOf(value) + DUST);

export const markAbove = (ruler: Ruler, value: number): number => Math.ceil(ruler.placeOf(value) - DUST);

export const nearestMark = (ruler: Ruler, value: number): number => Math.floor(ruler.placeOf(value) + 0.5 + DUST);

/** The larger of the steps on the two sides of a value. */
export function stepAt(ruler: Ruler, value: number): number {
  const index = markAbove(ruler, value);
  return ruler.at(index + 1) - ruler.at(index);
}

export const evenSteps = (step: number, offset = 0): Ruler => ({
  at: (index) => offset + index * step,
  placeOf: (value) => (value - offset) / step,
});

/** 100 to 999. */
const MARKS_IN_A_DECADE = 900;

/** 1.00, 1.01 … 9.99, 10.0, 10.1 … 99.9, 100, 101 and so on, in a unit. */
export const threeDigits = (unit: number): Ruler => ({
  at(index) {
    const decade = Math.floor(index / MARKS_IN_A_DECADE);
    return (100 + index - decade * MARKS_IN_A_DECADE) * 10 ** (decade - 2) * unit;
  },
  placeOf(value) {
    const decade = Math.floor(Math.log10(value / unit));
    return decade * MARKS_IN_A_DECADE + value / unit / 10 ** (decade - 2) - 100;
  },
});

const lengthUnits = { metric: MM, us: INCH };

export function rulerFor(production: Production, key: "diameterStep" | "lengthStep"): Ruler {
  const step = production[key];
  return step ? evenSteps(step) : threeDigits(lengthUnits[production.stepUnits ?? "metric"]);
}

const forceUnits = { metric: 1, us: POUND_FORCE };

export const forceRulerFor = ({ stepUnits = "metric" }: Production): Ruler => threeDigits(forceUnits[stepUnits]);

/** A dimension without the rounding error of floating-point sums, so that it is saved and shown as it is meant. */
export const tidy = (value: number): number => Number(value.toPrecision(13));

/** A pound-force has more digits in newtons than `tidy` keeps, so a force is tidied in the unit of its steps. */
export const tidyForce = ({ stepUnits = "metric" }: Production, force: number): number =>
  tidy(force / forceUnits[stepUnits]) * forceUnits[stepUnits];
