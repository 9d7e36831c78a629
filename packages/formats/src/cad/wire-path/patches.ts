import { MM_PER_METRE } from "../label";
import { halfCircle, type Patch, SPANS } from "../patch";
import type { Point } from "../rings";
import type { WirePath } from "./path";
import { offsetIn, type Section, sectionsAlong } from "./sections";
import { dot, plus, scaled } from "./vector";

/**
 * The length of a cubic's handle, as a fraction of the piece: a third of the span, and more in a bend to follow a
 * circle.
 */
function handleOf({ velocity, curvature }: Section, span: number): number {
  const angle = Math.hypot(...curvature) * Math.hypot(...velocity) * span;
  return angle > 1e-4 ? (span * 4 * Math.tan(angle / 4)) / (3 * angle) : span / 3;
}

/** One side of the wire through five sections, which are `span` apart. */
function patch(sections: readonly Section[], span: number, wireRadius: number, side: number): Patch {
  const row = (section: Section, lean: number): Point[] =>
    halfCircle.map(([outward, upward]) => {
      const offset = offsetIn(section, side * outward * wireRadius, upward * wireRadius);
      const reach = lean * handleOf(section, span) * (1 - dot(section.curvature, offset));
      return scaled(plus(plus(section.centre, offset), section.velocity, reach), MM_PER_METRE);
    });
  const handles = sections.slice(1).flatMap((next, knot) => [row(sections[knot], 1), row(next, -1)]);
  return [row(sections[0], 0), ...handles, row(sections[SPANS], 0)];
}

/** The two patches round each stretch of the wire, half a turn at most, for its STEP solid. */
export function pathPatches({ pieces, wireRadius }: WirePath): [Patch, Patch][] {
  const cut = sectionsAlong(pieces, ({ bend }) => SPANS * Math.max(1, Math.ceil(2 * bend - 1e-9)));
  return cut.flatMap((sections) => {
    const spans = sections.length - 1;
    return Array.from({ length: spans / SPANS }, (_, stretch): [Patch, Patch] => {
      const own = sections.slice(SPANS * stretch, SPANS * (stretch + 1) + 1);
      return [patch(own, 1 / spans, wireRadius, 1), patch(own, 1 / spans, wireRadius, -1)];
    });
  });
}
