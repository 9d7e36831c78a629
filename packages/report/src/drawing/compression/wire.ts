// The wire of a spring in compression, of any shape, seen from the side.
import type { Ends } from "@springwright/physics";
import { type Content, short, tag } from "../../markup";
import { INK, type Point, polygon, polyline } from "../../svg";
import { segment } from "../dimensions";
import { oval, Solid } from "../solid";
import type { Trace } from "../trace";
import { type HalfTurn, halfTurns, METAL, stepsBetween } from "../view";

export const endsText: Record<Ends, string> = {
  "closed-ground": "closed and ground",
  closed: "closed, not ground",
  "open-ground": "open and ground",
  open: "open, not ground",
};

/** Half a turn of round wire, straight from crest to crest as drawings have it, and closed by the wire's section. */
function band(trace: Trace, { from, to, near }: HalfTurn, scale: number, wire: number): Content {
  const ends = [from, to].map((turn): Point => [scale * trace.at(turn).along, -scale * trace.at(turn).up]);
  const lean = short((Math.atan((ends[0][0] - ends[1][0]) / (ends[1][1] - ends[0][1] || 1)) * 180) / Math.PI);
  const edge = Math.min(1, wire / 4);
  const heights = [from, to].map((turn) => Math.max(edge, (wire / 2) * Math.abs(Math.cos(2 * Math.PI * turn))));
  const leans = [from, to].map((turn) => (Number.isInteger(2 * turn) ? 0 : lean));
  const layer = (colour: string, inset: number): Content => [
    polyline(ends, { stroke: colour, "stroke-width": wire - 2 * inset }),
    ends.map((centre, end) => {
      const [cx, cy] = centre.map(short);
      const transform = leans[end] !== 0 && `rotate(${lean} ${cx} ${cy})`;
      return tag("ellipse", { cx, cy, rx: wire / 2 - inset, ry: heights[end] - inset, fill: colour, transform });
    }),
  ];
  return new Solid([layer(INK, 0), layer(near ? METAL.near : METAL.far, edge)], () => ({
    wire: { line: ends, diameter: wire },
    patches: ends.map((centre, end) => oval(centre, wire, 2 * heights[end], (leans[end] * Math.PI) / 180)),
  }));
}

/** Paints out the wire beyond each end, and draws the flat that grinding leaves on the bands there. */
export function groundFaces(trace: Trace, scale: number, wire: number, length: number, radius: number): Content {
  const halves = halfTurns(trace.turns);
  // Deeper grinding leaves the middle of the tip outside the face.
  const overhang = wire / 2 + 1 - scale * Math.min(0, trace.at(0).along);
  return [0, length].map((face) => {
    const heights = (face === 0 ? halves.slice(0, 2) : halves.slice(-3)).flatMap(({ from, to }) => {
      const [start, end] = [trace.at(from), trace.at(to)];
      return stepsBetween(0, 1, 60).flatMap((share) => {
        const [x, y] = (["along", "up"] as const).map(
          (axis) => scale * (start[axis] + share * (end[axis] - start[axis])),
        );
        const reach = Math.sqrt((wire / 2) ** 2 - (x - face) ** 2);
        // A tip between two crests is seen at an angle, so it does not reach as far as a crest.
        const past = (wire / 2) * Math.abs(end.up / end.radius);
        const ends = reach >= 0 ? [-y - reach, -y + reach] : [];
        return ends.map((at) =>
          end.up < start.up ? Math.min(at, -scale * end.up + past) : Math.max(at, -scale * end.up - past),
        );
      });
    });
    const beyond = face + (face === 0 ? -1 : 1) * overhang;
    const cover: Point[] = [
      [face, -radius - 1],
      [beyond, -radius - 1],
      [beyond, radius + 1],
      [face, radius + 1],
    ];
    return [
      new Solid(polygon(cover, { fill: "#fff" }), () => ({ patches: [cover], isMask: true })),
      segment([face, Math.min(...heights)], [face, Math.max(...heights)], { stroke: INK, "stroke-width": 1 }),
    ];
  });
}

/** The half turns behind the axis, then those in front of it. */
export const bands = (trace: Trace, halves: readonly HalfTurn[], scale: number, wire: number): Content =>
  [false, true].map((side) => halves.filter(({ near }) => near === side).map((half) => band(trace, half, scale, wire)));
