import { formatNumber, type UnitSystem } from "@springwright/formats";
import { defaults, type Ends, endTypes } from "@springwright/physics";
import type { CompressionCase, Values } from "@springwright/problems";
import { type Content, tag } from "../markup";
import { INK, label, type Point, polyline, textWidth } from "../svg";
import { CHAIN, leader, ring, segment, span } from "./dimensions";
import { type Trace, traceOf } from "./trace";
import { halfTurns, lengthText, METAL, type SideView, stepsBetween, type View } from "./view";

const endsText: Record<Ends, string> = {
  "closed-ground": "closed and ground",
  closed: "closed, not ground",
  "open-ground": "open and ground",
  open: "open, not ground",
};

/** A spring that would be drawn thinner than this, or with more turns, has its middle left out (ISO 2162). */
const LEAST_DIAMETER = 56;
const MOST_TURNS = 40;
const FEWEST_TURNS = 8;

type Room = Parameters<View["side"]>[0];

/** How many whole turns to leave out. */
function turnsOmitted({ activeCoils, freeLength }: CompressionCase, values: Values, room: Room): number {
  const lengthAt = (diameter: number): number => (room.length * Number(values.outerDiameter)) / diameter;
  if (freeLength <= lengthAt(LEAST_DIAMETER) && activeCoils <= MOST_TURNS) return 0;
  const needed = Math.max(
    (freeLength - lengthAt(1.3 * LEAST_DIAMETER)) / Number(values.pitch),
    activeCoils - MOST_TURNS / 2,
  );
  return Math.max(0, Math.min(Math.ceil(needed), Math.floor(activeCoils - FEWEST_TURNS)));
}

/** Half a turn of round wire: a dark band under a lighter one, closed by the wire's section at each end. */
function band(
  trace: Trace,
  { from, to, near }: ReturnType<typeof halfTurns>[number],
  scale: number,
  wire: number,
): Content {
  const pixel = (turn: number): Point => [scale * trace.at(turn).along, -scale * trace.at(turn).up];
  const edge = Math.min(1, wire / 4);
  const layer = (colour: string, inset: number): Content => [
    polyline(stepsBetween(from, to, 20).map(pixel), { stroke: colour, "stroke-width": wire - 2 * inset }),
    [from, to].map((turn) => {
      const [cx, cy] = pixel(turn);
      const height = Math.max(edge, (wire / 2) * Math.abs(Math.cos(2 * Math.PI * turn)));
      return tag("ellipse", { cx, cy, rx: wire / 2 - inset, ry: height - inset, fill: colour });
    }),
  ];
  return [layer(INK, 0), layer(near ? METAL.near : METAL.far, edge)];
}

/** Paints out the wire beyond each end, and draws the flat that grinding leaves. */
function groundFaces(trace: Trace, scale: number, wire: number, length: number, radius: number): Content {
  return [0, length].map((face) => {
    const heights = stepsBetween(0, Math.min(1, trace.turns), 96).flatMap((turn) => {
      const { along, up } = trace.at(face === 0 ? turn : trace.turns - turn);
      const halfChord = Math.sqrt((wire / 2) ** 2 - (scale * along - face) ** 2) * Math.abs(up / trace.at(0).radius);
      return halfChord >= 0 ? [-scale * up - halfChord, -scale * up + halfChord] : [];
    });
    const cover = { x: face === 0 ? -wire / 2 - 1 : face, y: -radius - 1, width: wire / 2 + 1, height: 2 * radius + 2 };
    return [
      tag("rect", { ...cover, fill: "#fff" }),
      segment([face, Math.min(...heights)], [face, Math.max(...heights)], { stroke: INK, "stroke-width": 1 }),
    ];
  });
}

/** The pitch, between two crests of the active coils, if there are two. */
function pitchDimension(crests: readonly number[], radius: number, text: string): { content: Content; right: number } {
  if (crests.length < 2) return { content: null, right: 0 };
  const [from, to] = crests;
  const y = -radius - 16;
  const start = to - from > textWidth(text) + 8 ? (from + to - textWidth(text)) / 2 : to + 5;
  return {
    content: [
      [from, to].map((x) => segment([x, -radius - 2], [x, y - 4])),
      span([from, y], [to, y]),
      label([start, y - 5], text),
    ],
    right: start + textWidth(text),
  };
}

function sideView(spring: CompressionCase, values: Values, units: UnitSystem, room: Room): SideView {
  const omitted = turnsOmitted(spring, values, room);
  const freeLength = spring.freeLength - omitted * Number(values.pitch);
  const trace = traceOf({ ...spring, activeCoils: spring.activeCoils - omitted, freeLength });
  const scale = Math.min(room.length / freeLength, room.diameter / Number(values.outerDiameter));
  const [wire, length, radius] = [spring.wireDiameter, freeLength, Number(values.outerDiameter) / 2].map(
    (size) => scale * size,
  );
  const { ground, deadCoils } = endTypes[spring.ends ?? defaults.ends];
  const xAt = (turn: number): number => scale * trace.at(turn).along;

  const middle = Math.round(trace.turns / 2);
  const gap = omitted > 0 ? [middle - 1, middle + 1] : [];
  const halves = halfTurns(trace.turns).filter(({ from }) => !(from >= gap[0] && from < gap[1]));
  const firstCrest = omitted > 0 ? gap[1] : Math.max(Math.ceil(deadCoils / 2 + 0.25), middle - 1);
  const crests = [firstCrest, firstCrest + 1].filter((turn) => turn <= trace.turns - deadCoils * 0.625);
  const pitch = pitchDimension(crests.map(xAt), radius, `Pitch ${lengthText(values.pitch, units)}`);
  const pointedAt = Math.max(0, Math.min(1, firstCrest - 1, Math.floor(trace.turns)));
  const note = leader([xAt(pointedAt), -radius], -radius - 22, `Wire Ø${lengthText(spring.wireDiameter, units)}`);
  const wireLine = radius - wire / 2;
  return {
    content: [
      tag(
        "g",
        { "stroke-linejoin": "round" },
        [false, true].map((side) =>
          halves.filter(({ near }) => near === side).map((half) => band(trace, half, scale, wire)),
        ),
      ),
      ground && groundFaces(trace, scale, wire, length, radius),
      omitted > 0 && [-wireLine, wireLine].map((y) => segment([xAt(gap[0] - 0.5), y], [xAt(gap[1] + 0.5), y], CHAIN)),
      pitch.content,
      note.content,
    ],
    length,
    radius,
    scale,
    reach: [note.left, pitch.right],
    remark: omitted > 0 ? "The middle turns are left out, so lengths are not to scale." : "",
  };
}

export function coilView(spring: CompressionCase, values: Values, units: UnitSystem): View {
  const { wireDiameter, meanDiameter, activeCoils, ends = defaults.ends } = spring;
  const totalCoils = Number(values.totalCoils);
  return {
    side: (room) => sideView(spring, values, units, room),
    end(scale) {
      const [middle, wire] = [(scale * meanDiameter) / 2, scale * wireDiameter];
      const angle = 2 * Math.PI * totalCoils;
      const atTip = (radius: number): Point => [-radius * Math.sin(angle), -radius * Math.cos(angle)];
      return {
        content: [
          ring(middle, { stroke: INK, "stroke-width": wire }),
          ring(middle, { stroke: METAL.near, "stroke-width": wire - 2 * Math.min(1, wire / 4) }),
          wire > 6 && ring(middle, CHAIN),
          segment(atTip(middle - wire / 2), atTip(middle + wire / 2), { stroke: INK, "stroke-width": 1.25 }),
        ],
        caption: `Mean Ø${lengthText(meanDiameter, units)}`,
      };
    },
    description: `${formatNumber(totalCoils)} coils in all, ${formatNumber(activeCoils)} active; ends ${endsText[ends]}.`,
  };
}
