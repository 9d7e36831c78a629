// A message as text, with its numbers in a reader's units.
import type { Dimension } from "@springwright/physics";
import { digitsToTellApart, formatNumber, USUAL_DIGITS } from "./numbers";

/** A number in SI inside a message, for the reader to show in its own units. */
export interface Measure {
  value: number;
  dimension: Dimension;
  /** Set where rounding the other way would make the statement false. */
  round?: "up" | "down";
  /** Significant digits. Default: 4. */
  digits?: number;
}

/**
 * A sentence, as a list of its words and of its numbers in SI. A message from this package prints as the sentence, in
 * metric units. For a copy, such as one from JSON or from a worker, use `messageText`.
 */
export type Message = readonly (string | Measure)[];

/** A system of units to show numbers in. */
export interface ShownUnits {
  convert: (value: number, dimension: Dimension) => number;
  symbolOf: (dimension: Dimension) => string;
}

export function measureIn({ value, dimension, round, digits }: Measure, { convert, symbolOf }: ShownUnits): string {
  const unit = symbolOf(dimension);
  return `${formatNumber(convert(value, dimension), round, digits)}${unit === "" || unit === "°" ? "" : " "}${unit}`;
}

/** Two figures that a sentence compares never print the same, unless they are the same but for rounding. */
function digitsIn(message: Message, { value, dimension }: Measure, units: ShownUnits): number {
  const shown = (each: number): number => units.convert(each, dimension);
  let digits = USUAL_DIGITS;
  for (const other of message) {
    if (typeof other === "string" || other.dimension !== dimension) continue;
    // The usual digits separate any two figures that differ by 1%. Temperatures are an exception, because the zero of
    // their scale varies.
    const gap = Math.abs(other.value / value - 1);
    if (gap > 1e-9 && (gap < 0.01 || dimension === "temperature"))
      digits = Math.max(digits, digitsToTellApart([shown(value), shown(other.value)]));
  }
  return digits;
}

export const messageIn = (message: Message, units: ShownUnits): string =>
  message
    .map((part) =>
      typeof part === "string"
        ? part
        : measureIn(part.round ? part : { digits: digitsIn(message, part, units), ...part }, units),
    )
    .join("");

const DEGREE = Math.PI / 180;

const metricUnits: Record<Dimension, [symbol: string, sizeInSi: number]> = {
  temperature: ["°C", 1],
  length: ["mm", 1e-3],
  force: ["N", 1],
  stress: ["MPa", 1e6],
  mass: ["g", 1e-3],
  frequency: ["Hz", 1],
  energy: ["J", 1],
  rate: ["N/mm", 1e3],
  torque: ["N·mm", 1e-3],
  angularRate: ["N·mm/°", 1e-3 / DEGREE],
  density: ["kg/m³", 1],
  angle: ["°", DEGREE],
  number: ["", 1],
};

const metric: ShownUnits = {
  convert: (value, dimension) => value / metricUnits[dimension][1],
  symbolOf: (dimension) => metricUnits[dimension][0],
};

/**
 * A warning, an assumption or a conflict as a sentence, in mm, N, MPa, g and degrees. For US units, use `formatMessage`
 * from `@springwright/formats`.
 */
export const messageText = (message: Message): string => messageIn(message, metric);

const printsAsText: PropertyDescriptor = {
  value(this: Message): string {
    return messageText(this);
  },
};

const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Makes `String` and Node's console show the sentence. It stays a plain array to JSON, to comparisons and to copies. */
export function printable(parts: Message): Message {
  Object.defineProperty(parts, "toString", printsAsText);
  return Object.defineProperty(parts, NODE_INSPECT, printsAsText);
}
