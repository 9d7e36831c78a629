// The one place that calls Observable Plot. Bundlers for the browser leave linkedom out: see "browser" in package.json.
import { dot, frame, line, type Markish, plot, type ScaleOptions } from "@observablehq/plot";
import * as linkedom from "linkedom/worker";
import { type Content, short, tag } from "../markup";
import { FONT_SIZE, MUTED, type Point, textWidth } from "../svg";
import { type Axis, axisTitle, domainOf, logTicks, tickText } from "./axis";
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

const MARGINS = { marginTop: 25, marginRight: 18, marginBottom: 40 };
const TEXT_NODE = 3;

/** Writes nodes out ourselves, so that the text is the same, and is well-formed XML, whichever DOM made them. */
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

function scaleOf(axis: Axis, values: number[], ticks: number): ScaleOptions & { domain: [number, number] } {
  const domain = domainOf(axis, values);
  return {
    type: axis.log ? "log" : "linear",
    domain,
    nice: axis.range || axis.log ? false : ticks,
    ticks: axis.log ? logTicks(domain, ticks) : ticks,
    tickFormat: tickText,
    tickSize: 4,
    grid: true,
    label: null,
  };
}

export function plotted(x: Axis, y: Axis, series: readonly Series[], width: number, height: number): Plotted {
  const points = series.flatMap((each) => each.points);
  const valuesOn = (axis: 0 | 1): number[] => points.map((point) => point[axis]);
  const scales = {
    x: scaleOf(x, valuesOn(0), Math.floor(width / 90) + 1),
    y: scaleOf(y, valuesOn(1), Math.floor(height / 50)),
  };
  const draw = (marginLeft: number, marks: Markish[]): ReturnType<typeof plot> =>
    plot({ ...scales, document: pageDocument(), width, height, marginLeft, ...MARGINS, marks });
  const tickLabels = [...draw(0, []).querySelectorAll('[aria-label="y-axis tick label"] text')];
  const left = Math.ceil(12 + Math.max(16, ...tickLabels.map(({ textContent }) => textWidth(textContent ?? ""))));
  const svg = draw(left, [...series.map(markOf), frame({ stroke: MUTED })]);
  const [scaleX, scaleY] = [svg.scale("x"), svg.scale("y")];
  const right = width - MARGINS.marginRight;
  return {
    content: [
      tag("g", { "text-anchor": "middle" }, [...svg.childNodes].map(written)),
      tag("text", { x: 2, y: FONT_SIZE + 1 }, axisTitle(y)),
      tag("text", { x: (left + right) / 2, y: height - 5, "text-anchor": "middle" }, axisTitle(x)),
    ],
    left,
    right,
    top: MARGINS.marginTop,
    bottom: height - MARGINS.marginBottom,
    toPixels: ([a, b]) => [scaleX?.apply(a), scaleY?.apply(b)],
  };
}
