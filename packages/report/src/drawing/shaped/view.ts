import { formatNumber, fromSi, type UnitSystem } from "@springwright/formats";
import { type CoilSection, compressionModel, defaults } from "@springwright/physics";
import type { ConicalCase, Values, VariableCase } from "@springwright/problems";
import { listOf } from "@springwright/problems/internal";
import type { Content } from "../../markup";
import { INK, label, type Point, polyline, textWidth } from "../../svg";
import { bands, endsText, groundFaces } from "../compression/wire";
import { leader, segment, span } from "../dimensions";
import { Solid } from "../solid";
import { type Trace, traceOf } from "../trace";
import {
  type Callout,
  halfTurns,
  handSign,
  LEAST_RADIUS,
  METAL,
  type SideView,
  stepsBetween,
  type View,
} from "../view";

type Spring = ConicalCase | VariableCase;

/** With more sections than this, the drawing leaves them to the data sheet's table. */
const MOST_SECTIONS = 6;

/** The number of each section, over the length that it takes up. */
function sectionMarks(
  trace: Trace,
  sections: readonly CoilSection[],
  first: number,
  scale: number,
  y: number,
): Content {
  const joins = [first];
  for (const { coils } of sections) joins.push(joins[joins.length - 1] + coils);
  const places = joins.map((turn) => scale * trace.at(turn).along);
  return [
    places.map((x) => segment([x, y - 4], [x, y + 8])),
    sections.map((_, index) => [
      places[index + 1] - places[index] >= 24 && span([places[index], y], [places[index + 1], y]),
      label([(places[index] + places[index + 1]) / 2, y - 5], String(index + 1), { "text-anchor": "middle" }),
    ]),
  ];
}

/** The shared dimensions stand at the two ends. These lines lead to them from the widest and the narrowest coil. */
function extensionLines(trace: Trace, values: Values, scale: number, length: number): Content {
  const places = stepsBetween(0, trace.turns, Math.ceil(8 * trace.turns)).map(trace.at);
  const widest = places.reduce((best, place) => (place.radius > best.radius * (1 + 1e-6) ? place : best));
  const narrowest = places.reduceRight((best, place) => (place.radius < best.radius * (1 - 1e-6) ? place : best));
  return [-scale / 2, scale / 2].map((side) => {
    const [outer, inner] = [side * Number(values.outerDiameter), side * Number(values.innerDiameter)];
    return [
      segment([0, outer], [scale * widest.along, outer]),
      segment([scale * narrowest.along, inner], [length, inner]),
    ];
  });
}

function sideView(spring: Spring, values: Values, marked: readonly CoilSection[], wireText: string): View["side"] {
  const trace = traceOf(spring);
  const { ground, deadCoils } = compressionModel(spring, spring.wireDiameter).ends;
  const sizes = [spring.wireDiameter, Number(values.freeLength), Number(values.outerDiameter) / 2];
  return (room): SideView => {
    const scale = Math.min(room.length / sizes[1], room.diameter / (2 * sizes[2]));
    const [wire, length, radius] = sizes.map((size) => scale * size);
    const top = -Math.max(radius, LEAST_RADIUS);
    const note = leader([0, -scale * trace.at(0).radius - wire / 2], top - 22, wireText);
    return {
      content: [
        bands(trace, halfTurns(trace.turns, handSign(spring)), scale, wire),
        ground && groundFaces(trace, scale, wire, length, radius),
        extensionLines(trace, values, scale, length),
        marked.length > 0 && sectionMarks(trace, marked, deadCoils / 2, scale, top - 14),
        note.content,
      ],
      length,
      radius,
      scale,
      reach: [note.left, length + textWidth("1")],
      remark: "The fixed end is on the left.",
    };
  };
}

/** From the right, each half turn covers those before it. */
function endView(spring: Spring, scale: number): Content {
  const trace = traceOf(spring);
  const wire = scale * spring.wireDiameter;
  const pointAt = (turn: number, outward = 0): Point => {
    const radius = scale * trace.at(turn).radius + outward;
    return [-handSign(spring) * radius * Math.sin(2 * Math.PI * turn), -radius * Math.cos(2 * Math.PI * turn)];
  };
  const halfTurn = (from: number, to: number): Content => {
    const line = stepsBetween(from, to, 24).map((turn) => pointAt(turn));
    // The metal starts a little early, and hides the seam.
    const metal = [pointAt(Math.max(0, from - 0.01)), ...line];
    const paint = [
      polyline(line, { stroke: INK, "stroke-width": wire }),
      polyline(metal, { stroke: METAL.near, "stroke-width": wire - 2 * Math.min(1, wire / 4) }),
    ];
    return new Solid(paint, () => ({ wire: { line, diameter: wire, joints: [line[0], line[line.length - 1]] } }));
  };
  return [
    halfTurns(trace.turns).map(({ from, to }) => halfTurn(from, to)),
    segment(pointAt(trace.turns, -wire / 2), pointAt(trace.turns, wire / 2), { stroke: INK, "stroke-width": 1.25 }),
  ];
}

const radialStep = ({ coils, meanDiameter }: CoilSection): number =>
  typeof meanDiameter === "number" ? 0 : Math.abs(meanDiameter[0] - meanDiameter[1]) / (2 * coils);

/** A nesting gap that is this near to zero, as a share of the wire diameter, is zero but for rounding. */
const NO_GAP = 1e-3;

function taperNotes({ wireDiameter }: Spring, sections: readonly CoilSection[]): string[] {
  const steepest = Math.max(...sections.map(radialStep));
  if (steepest < NO_GAP * wireDiameter) return [];
  const taper = "Only the active coils taper. Each end coil keeps the diameter of the active coil next to it.";
  if (steepest < (1 - NO_GAP) * wireDiameter) return [taper];
  const nesting = sections.flatMap((own, index) => (radialStep(own) < (1 - NO_GAP) * wireDiameter ? [] : index + 1));
  const coils =
    nesting.length === sections.length
      ? "active coils"
      : `coils of section${nesting.length > 1 ? "s" : ""} ${nesting.join(", ")}`;
  return [`${taper} The ${coils} must nest: each passes inside the next, or the spring is solid too soon.`];
}

function shapedView(
  spring: Spring,
  values: Values,
  callout: Callout,
  { sections, isMarked, shape }: { sections: readonly CoilSection[]; isMarked?: boolean; shape: string },
): View {
  const diameters = new Set([callout("largeMeanDiameter", "Ø"), callout("smallMeanDiameter", "Ø")]);
  const ends = endsText[spring.ends ?? defaults.ends];
  return {
    side: sideView(spring, values, isMarked ? sections : [], `Wire ${callout("wireDiameter", "Ø")}`),
    end: (scale) => ({ content: endView(spring, scale), caption: `Mean ${[...diameters].join(" to ")}` }),
    description: `${callout("totalCoils")} coils in all, ${callout("activeCoils")} active; ends ${ends}. ${shape}`,
    rateRemark: " until the first coil closes",
    shapeNotes: taperNotes(spring, sections),
  };
}

export function conicalView(spring: ConicalCase, values: Values, _units: UnitSystem, callout: Callout): View {
  const taper = `from mean ${callout("largeMeanDiameter", "Ø")} to ${callout("smallMeanDiameter", "Ø")}`;
  const shape = `${callout("pitch", "Pitch ")}; an even taper ${taper}.`;
  const meanDiameter = [spring.largeMeanDiameter, spring.smallMeanDiameter] as const;
  const sections = [{ coils: spring.activeCoils, pitch: Number(values.pitch), meanDiameter }];
  return shapedView(spring, values, callout, { sections, shape });
}

/** An order's numbers have up to eight digits, which all count. Any other number is rounded as usual. */
function numberText(value: number): string {
  const whole = formatNumber(value, undefined, 8);
  return Math.abs(Number(whole) / value - 1) < 1e-11 ? whole : formatNumber(value);
}

function sectionText({ coils, pitch, meanDiameter }: CoilSection, index: number, units: UnitSystem): string {
  const sizeText = (size: number): string => numberText(fromSi(size, "length", units));
  const diameters = new Set(listOf(meanDiameter).map((size) => `Ø${sizeText(size)}`));
  return `Section ${index + 1}: ${numberText(coils)} coils, pitch ${sizeText(pitch)}, mean ${[...diameters].join(" to ")}.`;
}

export function variableView(spring: VariableCase, values: Values, units: UnitSystem, callout: Callout): View {
  const { sections } = spring;
  const isMarked = sections.length <= MOST_SECTIONS;
  const shape = isMarked
    ? sections.map((section, index) => sectionText(section, index, units)).join(" ")
    : `The data sheet lists the ${sections.length} sections.`;
  return shapedView(spring, values, callout, { sections, isMarked, shape });
}
