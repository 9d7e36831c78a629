import { surfaceMesh } from "@springwright/formats/internal";
import type { AnySpring } from "@springwright/problems";

/** A sphere on the spring's axis that encloses the spring at every load, so that the view does not move under load. */
export interface Frame {
  /** The height of the sphere's centre. */
  middle: number;
  radius: number;
  /** Twice the greatest distance from the axis. */
  width: number;
}

/** `range` is the greatest deflection. Each part of a spring is furthest out when it is free, or at that deflection. */
export function frameOf(spring: AnySpring, range: number): Frame {
  let [bottom, top, reach] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  for (const deflection of new Set([0, range])) {
    const { positions } = surfaceMesh(spring, { deflection, segmentsPerTurn: 6, sides: 8 });
    for (let at = 0; at < positions.length; at += 3) {
      reach = Math.max(reach, Math.hypot(positions[at], positions[at + 1]));
      bottom = Math.min(bottom, positions[at + 2]);
      top = Math.max(top, positions[at + 2]);
    }
  }
  return { middle: (bottom + top) / 2, radius: Math.hypot(reach, (top - bottom) / 2), width: 2 * reach };
}
