// The user's own limits, as a maker must be told them. A dimension that is free or for reference must still meet them.
import { formatMeasure } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import { descriptionOf } from "@springwright/problems/internal";
import { coilCounts, type Order } from "./order";
import { isRound, MOST_DIGITS, rounded } from "./rounding";

/** Lengths and angles that tell how the spring is used. The test loads cover them. */
const ofService: readonly Quantity[] = [
  "installedLength",
  "workingLength",
  "minLength",
  "maxLength",
  "stroke",
  "clearance",
  "installedAngle",
  "workingAngle",
  "maxAngle",
  "angularStroke",
  "responseAmplitude",
  "leastGap",
];

const isMeasurable = (quantity: Quantity): boolean =>
  (["length", "angle", "rate", "angularRate", "mass"].includes(quantities[quantity].dimension) &&
    !ofService.includes(quantity)) ||
  [...coilCounts, "initialTension", "firstContactForce", "solidForce"].includes(quantity);

/** Rounded inwards, with enough digits that the printed nominal value still meets it. */
function boundText(order: Order, quantity: Quantity, side: "min" | "max", value: number): string {
  const { units, printed } = order;
  const { dimension } = quantities[quantity];
  if (isRound({ value, dimension }, units, MOST_DIGITS)) return order.text(value, dimension);
  const [round, sign] = side === "min" ? (["up", -1] as const) : (["down", 1] as const);
  const nominal = Number(order.values[quantity]);
  const isInside = (bound: number): boolean => sign * (bound - nominal) >= -1e-9 * Math.abs(bound);
  let { digits } = printed;
  while (digits < MOST_DIGITS && isInside(value) && !isInside(rounded(value, dimension, units, digits, round)))
    digits++;
  return formatMeasure({ value, dimension, digits, round }, units);
}

/** "min. 30 mm" and "max. 35 mm". */
export function limitTexts(order: Order, quantity: Quantity): string[] {
  const { min, max } = order.assessment.spring.limits?.[quantity] ?? {};
  if (min !== undefined && min === max) return [`min. and max. ${order.text(min, quantities[quantity].dimension)}`];
  return [
    ...(min === undefined ? [] : [`min. ${boundText(order, quantity, "min", min)}`]),
    ...(max === undefined ? [] : [`max. ${boundText(order, quantity, "max", max)}`]),
  ];
}

/** What a maker can measure on the spring, and the user has limited. */
export const limitedDimensions = (order: Order): Quantity[] =>
  descriptionOf(order.assessment.spring).quantities.filter(
    (name) => isMeasurable(name) && typeof order.values[name] === "number" && limitTexts(order, name).length > 0,
  );
