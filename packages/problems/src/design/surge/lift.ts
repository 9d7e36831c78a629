import { expandLift, type Lift, type LiftLaw } from "@springwright/dynamics";
import type { Motion } from "./motion";

/**
 * A search needs the same lift for every spring. The key of the cache is the motion's content, because a program may
 * change the object.
 */
let last: { key: string; lift: Lift } | undefined;

/** A motion in harmonics. Throws a DynamicsError for one that cannot be expanded. */
export function liftOf({ shape, duration, lift: table, harmonics }: Motion, exactStroke: number): Lift {
  const stroke = Number(exactStroke.toPrecision(12));
  const key = JSON.stringify([stroke, shape, duration, harmonics, table]);
  if (last?.key !== key)
    last = { key, lift: expandLift(table ? { table, stroke, harmonics } : ({ shape, duration, stroke } as LiftLaw)) };
  return last.lift;
}
