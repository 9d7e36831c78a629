import type { Quantity } from "@springwright/physics";
import { asksForResponse } from "../design/input/dynamics-faults";
import type { Assessment, Objective, Values } from "../design/results";
import { motionOf } from "../design/surge/motion";
import { isSurgeQuantity } from "../design/surge/quantities";
import { descriptionOf } from "./descriptions";
import type { AnySpring } from "./inputs";

/** The quantities of a spring's type, without those of a cam unless it has one. */
export const quantitiesOf = (spring: Pick<AnySpring, "type">): Quantity[] =>
  descriptionOf(spring).quantities.filter((quantity) => motionOf(spring) || !isSurgeQuantity(quantity));

export const isTapered = (values: Values): boolean => values.largeMeanDiameter !== values.smallMeanDiameter;

/** For a coil of one diameter, these only repeat the mean diameter and the spring index. */
const ofTaper: readonly Quantity[] = ["largeMeanDiameter", "smallMeanDiameter", "largeSpringIndex"];

/** Those to show to a reader. The response amplitude is easily taken for a real travel, so it must be asked for. */
export function shownQuantitiesOf(
  { spring, values }: Pick<Assessment<AnySpring>, "spring" | "values">,
  objectives: readonly Objective[] = [],
): Quantity[] {
  const isAsked = asksForResponse(spring) || objectives.some(({ quantity }) => quantity === "responseAmplitude");
  return quantitiesOf(spring)
    .filter((quantity) => isAsked || quantity !== "responseAmplitude")
    .filter((quantity) => isTapered(values) || !ofTaper.includes(quantity));
}
