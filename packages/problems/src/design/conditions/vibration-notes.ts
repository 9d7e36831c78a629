// What the assumptions say about the beam model, for any type that has one.

import type { ResponseOptions } from "@springwright/dynamics";
import type { Common, DynamicsSettings } from "../input/base";
import { asksForResponse } from "../input/dynamics-faults";
import { type Message, measure, say } from "../text/message";

/** Words that follow the name of the supports. */
export const endMassText = ({ endMass }: ResponseOptions): Message | string =>
  endMass ? say`, with an end mass of ${measure(endMass, "mass")}` : "";

export function responseAssumption(
  spring: Common & { dynamics?: DynamicsSettings },
  { force, damping }: ResponseOptions,
): Message | false {
  const frequency = spring.operatingFrequency;
  if (frequency === undefined || force === undefined || !asksForResponse(spring)) return false;
  return say`Response amplitude: of one end, driven by ${measure(force, "force")} at ${measure(frequency, "frequency")}, with damping ${String(damping)}.`;
}
