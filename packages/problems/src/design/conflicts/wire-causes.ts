// The messages for a conflict whose cause is the wire: it is too weak, or is not made in the size that is needed.
import { isMadeIn } from "@springwright/physics";
import type { Window } from "../search/line";
import { type Message, measure, say } from "../text/message";
import type { Finding } from "./finding";
import type { Inquiry } from "./inquiry";
import { loadsOf } from "./load";
import { withFreePositions } from "./positions";
import { gradeNames, gradesAskedFor, madeSpan, materialName } from "./substitutes";
import { isStressLimit } from "./valid-range";
import { isOfWire, isOutside, offerOf, spanOf } from "./wire-offer";

/** The sizes on offer in which one of the grades asked for is made. Undefined where any size may be used. */
const usableSizes = (inquiry: Inquiry): number[] | undefined =>
  offerOf(inquiry)?.sizes.filter((size) => gradesAskedFor(inquiry).some((grade) => isMadeIn(grade, size)));

/** Says that no wire can carry the load in a spring of any length or diameter, if that is so. */
export function weakness(inquiry: Inquiry): Message | undefined {
  const loads = loadsOf(inquiry);
  if (!loads || !isOfWire(inquiry) || usableSizes(inquiry)?.length === 0) return undefined;
  const free = withFreePositions(inquiry);
  const onStrength = free.limits.filter(
    (limit) =>
      limit.quantity === "springIndex" ||
      (limit.source !== "user" && (isStressLimit(limit) || limit.quantity === "fatigueSafety")),
  );
  if (free.canMeet(onStrength)) return undefined;
  const load = measure(loads[1], inquiry.type.description.loading.load.dimension);
  const names = gradeNames(inquiry);
  return say`No ${names ? `${names} wire` : "wire"} on offer is strong enough for ${load}`;
}

function noneMade(inquiry: Inquiry): Message | undefined {
  if (usableSizes(inquiry)?.length !== 0) return undefined;
  const [thinnest, thickest] = madeSpan(inquiry).map((size) => measure(size, "length"));
  return say`None of the wires on offer exists, because ${materialName(inquiry)} is made from ${thinnest} to ${thickest} only`;
}

/** Of the grade's range of sizes and the range on offer, those that do not include this size. */
function rangesShortOf(inquiry: Inquiry, size: number): { name: string; span: Window }[] {
  const offer = offerOf(inquiry);
  const ranges = [{ name: materialName(inquiry), span: madeSpan(inquiry) }];
  if (offer)
    ranges.push({
      name: offer.series ? `the ${offer.series} series` : "your list of wires",
      span: spanOf(offer.sizes),
    });
  return ranges.filter(({ span }) => isOutside(span, size));
}

/** Says where those ranges stop. Empty if the size lies within both. */
export function endsBefore(inquiry: Inquiry, size: number): Message {
  return rangesShortOf(inquiry, size).flatMap(({ name, span: [thinnest, thickest] }, index) => {
    const [verb, end] = size < thinnest ? ["begins", thinnest] : ["ends", thickest];
    return say`${index > 0 ? ", and " : ""}${name} ${verb} at ${measure(end, "length")}`;
  });
}

/** Says why a size that gives a spring is not available. */
export function sizeShortfall(inquiry: Inquiry, size: number): Message {
  const [range] = rangesShortOf(inquiry, size);
  if (!range) return noneMade(inquiry) ?? say`None of the wires on offer fits`;
  const need = size < range.span[0] ? "thinner" : "thicker";
  return noneMade(inquiry) ?? say`The wire must be ${need}, but ${endsBefore(inquiry, size)}`;
}

/** Names the wire as the cause, where no other grade or size helps. */
export function wireShortfall(inquiry: Inquiry): Finding[] {
  const unmade = noneMade(inquiry);
  if (unmade)
    return [{ kind: "sizeRange", conflict: { quantity: "wireDiameter", source: "user", message: say`${unmade}.` } }];
  const tooWeak = weakness(inquiry);
  if (!tooWeak) return [];
  const ends = endsBefore(inquiry, Number.MAX_VALUE);
  const message = say`${tooWeak}${ends.length > 0 ? ", because " : ""}${ends}: reduce the load, or share it among several springs.`;
  return [{ kind: "sizeRange", conflict: { quantity: "tensileStrength", source: "user", message } }];
}
