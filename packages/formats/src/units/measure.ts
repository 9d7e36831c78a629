import type { Dimension } from "@springwright/physics";
import { quote, Unreadable } from "../file-error";
import { DECIMAL_STYLE, type NumberStyle, PLAIN_STYLE, readNumber } from "./number";
import {
  bareScale,
  dimensionName,
  dimensionOfUnit,
  type Scale,
  type UnitSystem,
  unitOf,
  unitSize,
  unitZero,
} from "./units";

/** What to add where one dimension is easily taken for another, by the one given and the one wanted. */
const mixUps: Partial<Record<`${Dimension} for ${Dimension}`, string>> = {
  "force for torque": " The torque is the force times its distance from the axis.",
  "torque for force": " For a spring that is loaded by a torque, give type: torsion.",
  "torque for angularRate": " Say whether it is per degree, per turn or per radian.",
};

/** Why a unit does not suit a dimension, and what would. */
export function unitProblem(unit: string, dimension: Dimension): Unreadable {
  const actual = dimensionOfUnit(unit);
  const wanted = dimensionName(dimension);
  const examples = [...new Set([unitOf(dimension, "metric"), unitOf(dimension, "us")])].join(" or ");
  const remedy = dimension === "number" ? "Give a plain number." : `Give a unit of ${wanted}, such as ${examples}.`;
  if (/^(-|to|\.\.+) ?\d/.test(unit))
    return new Unreadable("looks like a range. Give one value or, where a range is allowed, {min: …, max: …}.");
  if (actual && actual !== "number") {
    const given = actual === "torque" && unitSize(unit, "energy") ? "torque or energy" : dimensionName(actual);
    return new Unreadable(`has a unit of ${given}. ${remedy}${mixUps[`${actual} for ${dimension}`] ?? ""}`);
  }
  return new Unreadable(`ends in ${quote(unit)}, which is not a known unit${actual ? ` of ${wanted}` : ""}. ${remedy}`);
}

/** Reads a number with or without a unit, into SI. A bare number is on the scale `bare`. */
export function readMeasure(text: string, dimension: Dimension, bare: Scale, style: NumberStyle): number | Unreadable {
  const number = readNumber(text, style);
  if (number instanceof Unreadable) return number;
  const size = number.rest === "" ? bare.size : unitSize(number.rest, dimension);
  if (size === undefined) return unitProblem(number.rest, dimension);
  const zero = number.rest === "" ? bare.zero : unitZero(number.rest, dimension);
  // Subtracting the zero leaves a rounding error, which would show in a saved file.
  if (zero !== 0) return Math.round((number.value - zero) * size * 1e12) / 1e12 || 0;
  // Dividing gives the nearest double to 4.5 mm, and multiplying by 0.001 does not.
  const value = size === 1e-3 ? number.value / 1000 : number.value * size;
  return Number.isFinite(value) ? value : new Unreadable("is not a finite number. Give one.");
}

/** Reads text such as `1 1/4 in` or `2,5` into SI. Throws a RangeError that quotes the text and gives the remedy. */
export function parseValue(text: string, dimension: Dimension, units: UnitSystem = "metric"): number {
  const value = readMeasure(text, dimension, bareScale(dimension, units), PLAIN_STYLE);
  if (value instanceof Unreadable) throw new RangeError(`${quote(text)} ${value.problem}`);
  return value;
}

/** What the unit after a number measures; undefined for text that has no known unit. */
export function dimensionTyped(text: string): Dimension | undefined {
  const number = readNumber(text, DECIMAL_STYLE);
  return number instanceof Unreadable || number.rest === "" ? undefined : dimensionOfUnit(number.rest);
}
