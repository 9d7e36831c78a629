import type { UnitSystem } from "@springwright/formats";
import { compressionModel, defaults } from "@springwright/physics";
import type { CompressionCase, Values } from "@springwright/problems";
import type { Content } from "../../markup";
import { INK, label, type Point, textWidth } from "../../svg";
import { CHAIN, leader, ring, segment, span } from "../dimensions";
import { traceOf } from "../trace";
import {
  type Callout,
  FEWEST_TURNS,
  halfTurns,
  handSign,
  METAL,
  MOST_TURNS,
  type Room,
  type SideView,
  type View,
} from "../view";
import { bands, endsText, groundFaces } from "./wire";

/** A spring that would be drawn thinner than this has its middle left out (ISO 2162). */
const LEAST_DIAMETER = 56;

/** How many whole turns to leave out. */
function turnsOmitted({ activeCoils, freeLength }: CompressionCase, values: Values, room: Room): number {
  if (!Number.isFinite(room.length)) return 0;
  const longest = Number(values.outerDiameter) * Math.max(5.5, room.length / LEAST_DIAMETER);
  if (freeLength <= longest && activeCoils <= MOST_TURNS) return 0;
  const needed = Math.max((freeLength - 0.8 * longest) / Number(values.pitch), activeCoils - MOST_TURNS / 2);
  return Math.max(0, Math.min(Math.ceil(needed), Math.floor(activeCoils - FEWEST_TURNS)));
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
      label([start, y - 8], text),
    ],
    right: start + textWidth(text),
  };
}

function sideView(spring: CompressionCase, values: Values, callout: Callout, room: Room): SideView {
  const omitted = turnsOmitted(spring, values, room);
  const freeLength = spring.freeLength - omitted * Number(values.pitch);
  const trace = traceOf({ ...spring, activeCoils: spring.activeCoils - omitted, freeLength });
  const scale = Math.min(room.length / freeLength, room.diameter / Number(values.outerDiameter));
  const [wire, length, radius] = [spring.wireDiameter, freeLength, Number(values.outerDiameter) / 2].map(
    (size) => scale * size,
  );
  const { ground, deadCoils } = compressionModel(spring, spring.wireDiameter).ends;
  const xAt = (turn: number): number => scale * trace.at(turn).along;

  const middle = Math.round(trace.turns / 2);
  const gap = omitted > 0 ? [middle - 1, middle + 1] : [];
  const halves = halfTurns(trace.turns, handSign(spring)).filter(({ from }) => !(from >= gap[0] && from < gap[1]));
  const firstCrest = omitted > 0 ? gap[1] : Math.max(Math.ceil(deadCoils / 2 + 0.25), middle - 1);
  const crests = [firstCrest, firstCrest + 1].filter((turn) => turn <= trace.turns - deadCoils * 0.625);
  const pitchText = callout("pitch", "Pitch ");
  const pitch = pitchDimension(crests.map(xAt), radius, pitchText);
  const wireText = `Wire ${callout("wireDiameter", "Ø")}`;
  const lastFree = Math.max(0, (gap[0] ?? firstCrest) - 1);
  let pointedAt = Math.min(1, lastFree);
  while (pointedAt < lastFree && xAt(pointedAt) < textWidth(wireText) - 30) pointedAt++;
  const note = leader([xAt(pointedAt), -radius], -radius - 22, wireText);
  const wireLine = radius - wire / 2;
  return {
    content: [
      bands(trace, halves, scale, wire),
      ground && groundFaces(trace, scale, wire, length, radius),
      omitted > 0 && [-wireLine, wireLine].map((y) => segment([xAt(gap[0] - 0.5), y], [xAt(gap[1] + 0.5), y], CHAIN)),
      pitch.content,
      note.content,
    ],
    length,
    radius,
    scale,
    reach: [note.left, pitch.right],
    remark: [
      ...(crests.length < 2 ? [`${pitchText}.`] : []),
      ...(omitted > 0 ? ["The middle turns are left out, so lengths are not to scale."] : []),
    ].join(" "),
  };
}

export function coilView(spring: CompressionCase, values: Values, _units: UnitSystem, callout: Callout): View {
  const { wireDiameter, meanDiameter, ends = defaults.ends } = spring;
  const totalCoils = Number(values.totalCoils);
  return {
    side: (room) => sideView(spring, values, callout, room),
    end(scale) {
      const [middle, wire] = [(scale * meanDiameter) / 2, scale * wireDiameter];
      const angle = 2 * Math.PI * totalCoils;
      const atTip = (radius: number): Point => [
        -handSign(spring) * radius * Math.sin(angle),
        -radius * Math.cos(angle),
      ];
      return {
        content: [
          ring(middle, { stroke: INK, "stroke-width": wire }),
          ring(middle, { stroke: METAL.near, "stroke-width": wire - 2 * Math.min(1, wire / 4) }),
          wire > 6 && ring(middle, CHAIN),
          segment(atTip(middle - wire / 2), atTip(middle + wire / 2), { stroke: INK, "stroke-width": 1.25 }),
        ],
        caption: callout("meanDiameter", "Mean Ø"),
      };
    },
    description: `${callout("totalCoils")} coils in all, ${callout("activeCoils")} active; ends ${endsText[ends]}.`,
  };
}
