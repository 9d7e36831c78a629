import { defaults, type Quantity } from "@springwright/physics";
import { type Limit, limitsFrom } from "./limits";

/** The default limit that keeps a spring's own frequency well above the operating frequency, if there is one. */
export const frequencyLimits = (quantity: Quantity, operatingFrequency: number | undefined): Limit[] =>
  operatingFrequency === undefined
    ? []
    : limitsFrom(quantity, { min: defaults.frequencyRatio * operatingFrequency }, "default");
