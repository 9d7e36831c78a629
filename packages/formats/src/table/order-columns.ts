// The columns that an order needs: the part number and the hand. They stay among the columns that are copied.
import type { AnySpring } from "@springwright/problems";
import type { Assignment } from "./assign";
import { folded } from "./headings/words";
import type { TextRecord } from "./records";
import { isBlank, sampleOf } from "./values";

/** The places of the columns that give a spring's part number and its hand. */
export interface OrderColumns {
  partNumber?: number;
  hand?: number;
}

type OrderDetails = Pick<AnySpring, keyof OrderColumns>;

const THING =
  "part|article|art|artikel|item|stock|catalog|catalogue|cat|order|bestell|teile?|sach|product|spring|feder";
const NUMBER = "number|no|nr|num|nummer|code|id|ref|reference|#";

/** English and German, without spaces or punctuation. The surest headings come first. */
const PART_HEADINGS = [`(${THING})(${NUMBER})|sku|m?pn`, "part|article|artikel|item|teil", `(dash)?(${NUMBER})`].map(
  (pattern) => new RegExp(`^(${pattern})$`),
);
const HAND_HEADING = /hand|wind|wound|helix|direction|richtung/;

/** A bare "No." often counts the rows, so it needs values that are not just 1, 2, 3. */
const countsRows = (sample: readonly string[]): boolean =>
  sample[0] === "1" && sample.every((text) => /^\d+$/.test(text));

function handIn(text: string): OrderDetails["hand"] {
  if (/^(lh?$|l\.h|left|links)/i.test(text)) return "left";
  return /^(rh?$|r\.h|right|rechts)/i.test(text) ? "right" : undefined;
}

export function orderColumnsOf(assignments: readonly Assignment[], records: readonly TextRecord[]): OrderColumns {
  const unread = assignments.filter(({ spec, by }) => !spec && by !== "option");
  const headingOf = ({ text }: Assignment): string => folded(text).replace(/[^a-z#]/g, "");
  const parts = PART_HEADINGS.flatMap((pattern, rank) =>
    unread.filter(
      (column) => pattern.test(headingOf(column)) && (rank < 2 || !countsRows(sampleOf(records, column.index))),
    ),
  );
  const hand = unread.find(
    (column) => HAND_HEADING.test(headingOf(column)) && sampleOf(records, column.index).some(handIn),
  );
  return { partNumber: (assignments.find(({ isPartNumber }) => isPartNumber) ?? parts[0])?.index, hand: hand?.index };
}

export function orderDetailsIn(cells: readonly string[], columns: OrderColumns): OrderDetails {
  const [part, winding] = [columns.partNumber, columns.hand].map((index) => (index === undefined ? "" : cells[index]));
  const hand = winding ? handIn(winding) : undefined;
  return { ...(!isBlank(part) && { partNumber: part }), ...(hand && { hand }) };
}
