// The one place that calls Observable Plot. Bundlers for the browser leave linkedom out: see "browser" in package.json.
import {
  axisX,
  axisY,
  dot,
  frame,
  gridX,
  gridY,
  line,
  type Markish,
  plot,
  type ScaleOptions,
} from "@observablehq/plot";
import * as linkedom from "linkedom/worker";
import { type Content, short, tag } from "../markup";
import { FONT_SIZE, fitted, MUTED, type Point, textWidth } from "../svg";
import { type Axis, axisTitle, domainOf, type TickRoom, ticksOf, tickText } from "./axis";
import type { Series } from "./series";

/** A plot as markup, with its frame and scales in pixels. */
export interface Plotted {
  content: Content;
  left: number;
  right: number;
  top: number;
  bottom: number;
  toPixels: (point: Point) => Point;
}

const pageDocument = (): Document =>
  globalThis.document ?? (linkedom.parseHTML("<!doctype html><html></html>").document as unknown as Document);

const MARGINS = { marginTop: 25, marginRight: 21, marginBottom: 40 };
const TEXT_NODE = 3;

/** Writes nodes out ourselves, so that the text is well-formed XML whichever DOM made them. */
function written(node: Node): Content {
  if (node.nodeType === TEXT_NODE) return node.textContent;
  const element = node as Element;
  if (element.localName === "style") return null;
  const attributes = [...element.attributes]
    .filter(({ name }) => !name.startsWith("aria-"))
    .map(({ name, value }) => [
      name,
      value.replace(/-?\d+\.\d{3,}(e-\d+)?/g, (digits) => String(short(Number(digits)))),
    ])
    .sort();
  return tag(element.localName, Object.fromEntries(attributes), [...element.childNodes].map(written));
}

function markOf({ mark, points, colour, dash, weight = 2, symbol, size = 4.5, hollow, steps }: Series): Markish {
  if (mark === "points")
    return dot(points, { symbol, r: size, fill: hollow ? "#fff" : colour, stroke: colour, strokeWidth: 1.25 });
  if (mark === "area") return line(points, { curve: "linear-closed", fill: colour, stroke: colour, strokeWidth: 1 });
  return line(points, {
    stroke: colour,
    strokeWidth: weight,
    strokeDasharray: dash,
    curve: steps ? "step-after" : "linear",
  });
}

function scaleOf(
  axis: Axis,
  values: number[],
  pixels: number,
  room: TickRoom,
): { scale: ScaleOptions; ticks: number[] } {
  const domain = domainOf(axis, values);
  const ticks = values.length === 0 && !axis.range ? [] : ticksOf(domain, axis, pixels, room);
  return { scale: { type: axis.log ? "log" : "linear", domain }, ticks };
}

/** As `text`, since Plot would leave out some of a log scale's labels if given a `tickFormat`. */
const tickStyle = { text: tickText, tickSize: 4, label: null };

export function plotted(across: Axis, up: Axis, series: readonly Series[], width: number, height: number): Plotted {
  const valuesOn = (axis: 0 | 1): number[] => series.flatMap(({ points }) => points.map((point) => point[axis]));
  const y = scaleOf(up, valuesOn(1), height - MARGINS.marginTop - MARGINS.marginBottom, () => 28);
  const left = Math.ceil(12 + Math.max(16, ...y.ticks.map((tick) => textWidth(tickText(tick)))));
  const right = width - MARGINS.marginRight;
  const x = scaleOf(across, valuesOn(0), right - left, (text) => Math.max(44, textWidth(text) + 14));
  const guides = [gridX(x.ticks), gridY(y.ticks), axisX(x.ticks, tickStyle), axisY(y.ticks, tickStyle)];
  const marks = [guides, series.map(markOf), frame({ stroke: MUTED })];
  const svg = plot({
    x: x.scale,
    y: y.scale,
    document: pageDocument(),
    width,
    height,
    marginLeft: left,
    ...MARGINS,
    marks,
  });
  const [scaleX, scaleY] = [svg.scale("x"), svg.scale("y")];
  return {
    content: [
      tag("g", { "text-anchor": "middle" }, [...svg.childNodes].map(written)),
      tag("text", { x: 2, y: FONT_SIZE + 1 }, fitted(axisTitle(up), width - 4)),
      tag(
        "text",
        { x: (left + right) / 2, y: height - 5, "text-anchor": "middle" },
        fitted(axisTitle(across), right - left + 30),
      ),
    ],
    left,
    right,
    top: MARGINS.marginTop,
    bottom: height - MARGINS.marginBottom,
    toPixels: ([a, b]) => [scaleX?.apply(a), scaleY?.apply(b)],
  };
}
