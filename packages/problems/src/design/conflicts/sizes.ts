// A wire size that is not on offer: beyond the ends of a series, or between its sizes.
import { leastMass } from "../objectives";
import type { Window } from "../search/line";
import { measure, say } from "../text/message";
import { limitsFrom } from "../verdict/limits";
import type { Finding } from "./finding";
import type { Inquiry } from "./inquiry";
import { sizeShortfall } from "./wire-causes";
import { changeFor, isOutside, offerOf, otherSizes, spanOf } from "./wire-offer";

/**
 * The wire size of the lightest spring. If that is below `span`, the thickest size below `span` that gives a spring.
 */
export function sizeNear(inquiry: Inquiry, span: Window): number | undefined {
  const lightest = inquiry.find(inquiry.limits, leastMass)?.values.wireDiameter ?? undefined;
  if (lightest === undefined || lightest >= span[0]) return lightest;
  const below = [...inquiry.limits, ...limitsFrom("wireDiameter", { max: span[0] }, "search")];
  return inquiry.find(below, { quantity: "wireDiameter", sense: "maximize" })?.values.wireDiameter ?? lightest;
}

/** Another size of the same material. */
export function sizeRemedies(inquiry: Inquiry): Finding[] {
  const offer = offerOf(inquiry);
  if (!offer) return [];
  for (const { series, sizes } of otherSizes(offer)) {
    const size = sizeNear(inquiry.with({ wires: sizes }), spanOf(offer.sizes));
    if (!size) continue;
    const change = changeFor(offer, series, size);
    if (!inquiry.with(change).hasDesign()) continue;
    const from = offer.series ? `, from the ${series} series` : "";
    const message = say`${sizeShortfall(inquiry, size)}: ${measure(size, "length")} wire would do${from}.`;
    const kind = isOutside(spanOf(offer.sizes), size) ? "sizeRange" : "setting";
    return [{ kind, conflict: { quantity: "wireDiameter", source: "user", suggested: size, change, message } }];
  }
  return [];
}
