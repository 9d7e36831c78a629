// The drawing for a maker, with tolerances. It checks the numbers that it prints, so it is separate from the plain
// drawing.
import type { UnitSystem } from "@springwright/formats";
import type { AnySpring, Assessment } from "@springwright/problems";
import type { DrawingOptions } from "./drawing";
import { type Drawing, drawingOf, svgOf } from "./drawing/compose";
import { progressionNotes } from "./order/curve";
import { makingDetails, partDetails } from "./order/details";
import { limitNotes, referenceNote, shapeNotes, testLoadNotes, toleranceNote } from "./order/notes";
import { Order } from "./order/order";
import { verdictOn } from "./order/verdict";
import { checkedWidth } from "./svg";

function drawingFor(assessment: Assessment<AnySpring>, units: UnitSystem, width: number): Drawing {
  const order = new Order(assessment, units);
  const details = [...partDetails(assessment.spring), ...makingDetails(order)].filter(([, text]) => text);
  const { ok, text: verdict, cautions } = verdictOn(order, "on the data sheet");
  const notes = [
    ...(ok && cautions.length === 0 ? [] : [[verdict, ...cautions].join(" ")]),
    details.map(([label, text]) => `${label}: ${text}.`).join(" "),
    ...limitNotes(order),
    [toleranceNote(order), ...shapeNotes(order), referenceNote(order)].join(" "),
    ...testLoadNotes(order),
    ...progressionNotes(order),
  ];
  return drawingOf(order.drawn, { units, width, callout: order.callout, notes });
}

/** The drawing with its tolerances and the details of the order, as an SVG document. */
export const workshopDrawing = (
  assessment: Assessment<AnySpring>,
  { units = "metric", width = 720 }: DrawingOptions = {},
): string => svgOf(drawingFor(assessment, units, checkedWidth(width)));

/** The same drawing as the text of a DXF file, at 1:1 in millimetres or inches. The writer is loaded on the first call. */
export async function springDxf(
  assessment: Assessment<AnySpring>,
  { units = "metric" }: Pick<DrawingOptions, "units"> = {},
): Promise<string> {
  const { dxfOf } = await import("./dxf/write");
  return dxfOf(drawingFor(assessment, units, Number.POSITIVE_INFINITY), units);
}
