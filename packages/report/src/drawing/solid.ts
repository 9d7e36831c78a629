// A picture shows metal by painting over what is behind it. CAD has only lines, so each piece also says what shape it is.
import { type Content, Markup, sourceOf } from "../markup";
import type { Point } from "../svg";

/** An area in pixels, which hides what was drawn before it. */
export interface Shape {
  /** A wire: its centre line, its diameter, and the ends that join another piece, where no edge is drawn. */
  wire?: { line: readonly Point[]; diameter: number; joints?: readonly Point[] };
  /** Closed outlines that belong to it too. */
  patches?: readonly (readonly Point[])[];
  /** It only hides, and has no edge of its own. */
  isMask?: boolean;
}

/** Paint, and the shape that it shows. Only CAD needs the shape, so that is worked out when it is asked for. */
export class Solid extends Markup {
  constructor(
    paint: Content,
    readonly shape: () => Shape,
  ) {
    super(sourceOf(paint));
  }
}

const OVAL_CORNERS = 96;

/** An ellipse, turned clockwise by `lean` radians. */
export function oval([x, y]: Point, width: number, height: number, lean = 0): Point[] {
  const [cos, sin] = [Math.cos(lean), Math.sin(lean)];
  return Array.from({ length: OVAL_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / OVAL_CORNERS;
    const [along, across] = [(width / 2) * Math.cos(angle), (height / 2) * Math.sin(angle)];
    return [x + along * cos - across * sin, y + along * sin + across * cos];
  });
}
