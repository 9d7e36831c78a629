// The keys that a maker needs for a quotation. They change no calculated figure.
import type { FaultList } from "./faults";
import type { FieldSpec } from "./fields";

/** What an order states in addition to the dimensions. The data sheet has a blank for each that is not given. */
export interface OrderDetails {
  /** The direction of the winding. Without it, drawings and models are right-handed. */
  hand?: "right" | "left";
  /** The treatment of the surface, such as "Zinc flake". */
  finish?: string;
  partNumber?: string;
  revision?: string;
  /** How many springs are wanted. */
  quantity?: number;
}

const text = { kind: "text", group: "order" } as const;

export const orderFields: readonly FieldSpec[] = [
  { ...text, key: "partNumber", label: "Part number", help: "Any text, for the data sheet and the drawing." },
  { ...text, key: "revision", label: "Revision", help: "Any text, for the data sheet and the drawing." },
  {
    kind: "number",
    key: "quantity",
    label: "Quantity",
    dimension: "number",
    group: "order",
    help: "How many springs you want, for the data sheet.",
    isCount: true,
  },
  {
    kind: "word",
    key: "hand",
    label: "Hand",
    group: "order",
    help: "The direction of the winding. Without it, drawings and models are right-handed.",
    words: { right: "Right", left: "Left" } satisfies Record<NonNullable<OrderDetails["hand"]>, string>,
    synonyms: {
      rh: "right",
      "right hand": "right",
      "right handed": "right",
      lh: "left",
      "left hand": "left",
      "left handed": "left",
    },
  },
  { ...text, key: "finish", label: "Finish", help: "Any text: the treatment of the surface, for the data sheet." },
];

/** Whether both state their hand, and it is not the same. */
export const areOtherHands = (one: OrderDetails, other: OrderDetails): boolean =>
  Boolean(one.hand && other.hand && one.hand !== other.hand);

export function orderFaults(list: FaultList, { quantity }: OrderDetails): void {
  if (quantity !== undefined && quantity > 0 && Number.isFinite(quantity) && !Number.isInteger(quantity))
    list.add(["quantity"], quantity, "is not a whole number. Give the count of springs.");
}
