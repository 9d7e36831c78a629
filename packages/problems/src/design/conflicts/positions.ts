// Fixed lengths that leave too little room for a spring, or too much.
import { quantities } from "@springwright/physics";
import { travelOf } from "../input/loads";
import { measure, say } from "../text/message";
import type { Finding } from "./finding";
import type { Change, Inquiry } from "./inquiry";
import { type Dial, firstPassing, nearestFrom } from "./nearest";

/** The same requirement with its stroke in place of its two positions, if it has them. */
export function withFreePositions(inquiry: Inquiry): Inquiry {
  const { loading } = inquiry.type.description;
  const { positions } = travelOf(inquiry.requirement, loading);
  if (!positions) return inquiry;
  return inquiry.with({ [loading.position.key]: undefined, [loading.stroke]: Math.abs(positions[0] - positions[1]) });
}

/**
 * A working position at which a spring with this stroke exists: the least, or the greatest if that is nearer to the one
 * asked for.
 */
function positionThatFits(inquiry: Inquiry, asked: number): number | undefined {
  const [, quantity] = inquiry.type.description.loading.position.states;
  const free = withFreePositions(inquiry);
  const least = free.find(free.limits, { quantity, sense: "minimize" })?.values[quantity] ?? undefined;
  if (least === undefined || least >= asked) return least;
  const greatest = free.find(free.limits, { quantity, sense: "maximize" })?.values[quantity] ?? least;
  return greatest < asked ? greatest : least;
}

/** Shifts both positions by the least amount that gives a spring. */
export function positionRemedies(inquiry: Inquiry): Finding[] {
  const { loading } = inquiry.type.description;
  const { positions } = travelOf(inquiry.requirement, loading);
  // Positions that count from the free state follow from the loads, and cannot be shifted.
  if (!positions || !loading.free) return [];
  const [installed, asked] = positions;
  const estimate = positionThatFits(inquiry, asked);
  if (estimate === undefined) return [];

  const changeTo = (working: number): Change => ({
    [loading.position.key]: [Number((working + installed - asked).toPrecision(12)), working],
  });
  const direction = estimate > asked ? "up" : "down";
  const dial: Dial = { asked, direction, works: (value) => inquiry.with(changeTo(value)).find() !== undefined };
  const start = firstPassing(estimate, direction, dial.works);
  if (start === undefined) return [];
  const nearest = nearestFrom(dial, start, [3e-3]);
  const suggested = firstPassing(nearest, direction, (value) => inquiry.with(changeTo(value)).hasDesign());
  if (suggested === undefined) return [];

  const [, quantity] = loading.position.states;
  const { label, dimension } = quantities[quantity];
  const needed = { ...measure(suggested, dimension), round: direction } as const;
  const message = say`${label} ${measure(asked, dimension)} is too ${direction === "up" ? "short" : "long"}: ${needed} would do, with the same stroke.`;
  return [{ kind: "setting", conflict: { quantity, source: "user", suggested, change: changeTo(suggested), message } }];
}
