// The whole drawing: the views, and the notes under them. The SVG and the DXF are both written from this.

import { formatMeasure, formatQuantity, type UnitSystem, unitOf } from "@springwright/formats";
import type { AnySpring, Candidate } from "@springwright/problems";
import { descriptionOf, mustBePreset } from "@springwright/problems/internal";
import type { Content } from "../markup";
import { fitted, LINE_HEIGHT, label, MUTED, moved, type Point, picture, polyline, wrapped } from "../svg";
import { nameOf, stockText } from "../wording";
import { dimensioned } from "./layout";
import { type Callout, plainCallout } from "./view";
import { viewOf } from "./views";

export interface DrawingPlan {
  units: UnitSystem;
  /** In pixels. With Infinity nothing is left out or shortened, and all is to one scale. */
  width: number;
  callout?: Callout;
  /** More paragraphs under the views. */
  notes?: readonly string[];
  /** For a page that has the spring's name and its facts already. */
  isViewsOnly?: boolean;
}

/** In pixels, from the top left corner. */
export interface Drawing {
  title: string;
  description: string;
  content: Content;
  width: number;
  height: number;
  /** The pixels in a metre of the side view, and where the spring's axis meets its left end. */
  scale: number;
  origin: Point;
}

const MARGIN = 12;

/** The notes need this much, however small the views are. */
const LEAST_UNLIMITED_WIDTH = 696;

/** What a maker must know beside the dimensions. */
function serviceText({ spring, values }: Candidate<AnySpring>, units: UnitSystem): string {
  const { temperature } = spring;
  const preset = mustBePreset(spring, values) ? " Preset; lengths are after setting." : "";
  if (temperature === undefined) return preset;
  return ` Loads and rate at ${formatMeasure({ value: temperature, dimension: "temperature" }, units)}.${preset}`;
}

export function drawingOf(candidate: Candidate<AnySpring>, plan: DrawingPlan): Drawing {
  const { spring, values } = candidate;
  const { units, callout = plainCallout(values, units), notes = [], isViewsOnly } = plan;
  const room = plan.width - 2 * MARGIN;
  const view = viewOf(spring, values, units, callout);
  const body = "layOut" in view ? view.layOut(room) : dimensioned(view, candidate, callout, room);
  const inside = Math.max(Number.isFinite(room) ? room : LEAST_UNLIMITED_WIDTH, body.width);

  const { rate } = descriptionOf(spring).loading;
  const facts = `${stockText(candidate, units)}. ${view.description} Rate ${formatQuantity(rate, values[rate], units)}${view.rateRemark ?? ""}.`;
  const service = serviceText(candidate, units);
  const hand = spring.hand ? `Wound ${spring.hand}-handed.` : "Drawn right-handed.";
  const remarks = `Dimensions in ${unitOf("length", units) === "in" ? "inches" : "millimetres"}. ${hand} ${body.remark}`;
  const linesOf = (text: string, fill?: string): { text: string; style: Record<string, string | undefined> }[] =>
    wrapped(text.trim(), inside).map((line) => ({ text: line, style: { fill } }));
  const lines = isViewsOnly
    ? linesOf(`${remarks.trim()}${service}`, MUTED)
    : [
        { text: fitted(nameOf(candidate), 0.9 * inside), style: { "font-weight": "700" } },
        ...[`${facts}${service}`, ...notes, ...(view.shapeNotes ?? [])].flatMap((text) => linesOf(text)),
        ...linesOf(remarks, MUTED),
      ];

  const corner: Point = [MARGIN + (inside - body.width) / 2, MARGIN];
  const rule = MARGIN + body.height + 8;
  const ruleEnds = [MARGIN, MARGIN + inside].map((x): Point => [x, rule]);
  return {
    title: `Drawing of ${nameOf(candidate)}`,
    description: `${facts}${service}`,
    content: [
      moved(corner, body.content),
      !isViewsOnly && polyline(ruleEnds, { stroke: MUTED, "stroke-width": 0.6 }),
      lines.map(({ text, style }, row) => label([MARGIN, rule + (row + 1) * LINE_HEIGHT], text, style)),
    ],
    width: inside + 2 * MARGIN,
    height: rule + lines.length * LINE_HEIGHT + MARGIN,
    scale: body.scale,
    origin: [corner[0] + body.origin[0], corner[1] + body.origin[1]],
  };
}

export const svgOf = (drawing: Drawing): string => picture(drawing, drawing.content);
