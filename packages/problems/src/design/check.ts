import type { AnySpring, CompleteSpring, GivenSpring, Spring } from "../springs/inputs";
import type { ValuesOf } from "../springs/known-values";
import { typeOf } from "../springs/types";
import { throwIfAny } from "./input/faults";
import { readGivenSpring, unusedKeyWarnings } from "./input/validate";
import type { Assessment } from "./results";
import { assess } from "./verdict/verdict";

/** Options of `check`. */
export interface CheckOptions {
  /** With `false`, the beam model runs only where the verdict needs it. */
  vibration?: boolean;
  /** With `false`, the tolerances and the worst cases are calculated only where the verdict needs them. */
  tolerances?: boolean;
}

/** Every quantity and check of a spring. Throws an InvalidSpringError if the spring cannot exist. */
export function check<S extends AnySpring>(spring: S, options?: CheckOptions): Assessment<S, ValuesOf<S>>;
/** The same, for a spring that is given by other dimensions, such as its outer diameter and total coils. */
export function check<G extends GivenSpring>(
  spring: G,
  options?: CheckOptions,
): Assessment<CompleteSpring<G>, ValuesOf<G>>;
/** Every quantity and check of a compression or a volute spring. */
export function check<S extends Spring>(spring: S, options?: CheckOptions): Assessment<S>;
export function check(
  given: GivenSpring,
  { vibration = true, tolerances = true }: CheckOptions = {},
): Assessment<AnySpring> {
  const { spring, faults, warnings } = readGivenSpring(given);
  throwIfAny(faults);
  const type = typeOf(spring);
  const assessment = assess(type, spring, { vibration, tolerances });
  assessment.warnings.push(...warnings, ...unusedKeyWarnings(type, "spring", spring));
  return assessment;
}

/** As `check`, for a spring that `completeSpring` has just found valid, such as a row of a stock list. */
export const checkCompleted = (spring: AnySpring, options: Required<CheckOptions>): Assessment<AnySpring> =>
  assess(typeOf(spring), spring, options);
