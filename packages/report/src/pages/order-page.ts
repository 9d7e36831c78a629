// The first page of the data sheet: all that a maker needs to quote.
import { drawingOf, svgOf } from "../drawing/compose";
import { viewOf } from "../drawing/views";
import { progressionNotes } from "../order/curve";
import { type Detail, makingDetails, partDetails } from "../order/details";
import { referenceNote, toleranceNote } from "../order/notes";
import type { Order } from "../order/order";
import { fitted } from "../svg";
import { BLANK, dimensionsBlock, listBlocks, testLoadsBlock } from "./order-tables";
import type { Block, Page } from "./page";

/** The first page has room for a user's text of this many pixels, and for a list of this many rows. */
const MOST_TEXT = 440;
const MOST_ITEMS = 5;

const detailsOf = (order: Order): Detail[] => [...partDetails(order.assessment.spring), ...makingDetails(order)];

const isShort = ({ table }: Block): boolean => Number(table?.rows.length) <= MOST_ITEMS;

/** What is too long for the first page, in full. `title` is what that page shows of the name. */
export function overflowBlocks(order: Order, name: string, title: string): Block[] {
  const cut = detailsOf(order).filter(([, text = ""]) => fitted(text, MOST_TEXT) !== text);
  const list = [...(title === name ? [] : [["Name", name]]), ...cut].map(([label, text]) => `${label}: ${text}`);
  const texts: Block[] = list.length > 0 ? [{ heading: "Texts in full", list }] : [];
  return [...texts, ...listBlocks(order).filter((block) => !isShort(block))];
}

export function orderPage(order: Order, continues: boolean): Page["blocks"] {
  const { drawn, units, callout } = order;
  const rows = detailsOf(order).map(([label, text]) => [label, text ? fitted(text, MOST_TEXT) : BLANK]);
  const { shapeNotes = [] } = viewOf(drawn.spring, drawn.values, units, callout);
  const notes = [...shapeNotes, ...progressionNotes(order), toleranceNote(order), referenceNote(order)];
  if (continues) notes.push("The order continues at the top of the next page.");
  return [
    { chart: (width) => svgOf(drawingOf(drawn, { units, width, callout, isViewsOnly: true })) },
    [dimensionsBlock(order), { heading: "Part, material and treatment", table: { rows } }],
    ...listBlocks(order).filter(isShort),
    testLoadsBlock(order),
    { list: notes },
  ];
}
