// Another grade: one that is stronger, or that is made in the size that is needed.

import { isMadeIn, type Material, type WireSeries } from "@springwright/physics";
import { leastMass } from "../objectives";
import { type Message, measure, say } from "../text/message";
import { limitsFrom } from "../verdict/limits";
import type { Finding } from "./finding";
import type { Change, Inquiry } from "./inquiry";
import { springWithoutProduction } from "./production";
import { sizeNear } from "./sizes";
import { gradesAskedFor, madeSpan, materialName, resistsCorrosion, substitutesFor } from "./substitutes";
import { endsBefore, sizeShortfall, weakness } from "./wire-causes";
import { changeFor, isOfWire, isOutside, offerOf, otherSizes, type SeriesSizes, spanOf } from "./wire-offer";

/** A grade that gives a spring, on this size of wire or strip. */
interface Substitute {
  grade: Material;
  size: number;
  /** The series of that size, if it is not on offer. */
  series?: WireSeries;
  change: Change;
}

/** The size of a grade's lightest spring. A size that also exists in the grade asked for is preferred. */
function sizeThatFits(asked: Inquiry, changed: Inquiry): number | undefined {
  const { size } = asked.type.description.stock;
  const any = changed.find();
  if (!any || !isOfWire(asked)) return any?.values[size] ?? undefined;
  const [min, max] = madeSpan(asked);
  const sameSizes = Number.isFinite(max) ? limitsFrom(size, { min, max }, "search") : [];
  return changed.find([...changed.limits, ...sameSizes], leastMass)?.values[size] ?? sizeNear(changed, [min, max]);
}

/** The sizes outside both the range of the wires on offer and the range in which the grades asked for are made. */
function sizesBeyond(inquiry: Inquiry): SeriesSizes[] {
  const offer = offerOf(inquiry);
  if (!offer) return [];
  const [offered, made] = [spanOf(offer.sizes), madeSpan(inquiry)];
  return otherSizes(offer)
    .map(({ series, sizes }) => ({
      series,
      sizes: sizes.filter((size) => isOutside(offered, size) && isOutside(made, size)),
    }))
    .filter(({ sizes }) => sizes.length > 0);
}

function tryGrade(inquiry: Inquiry, grade: Material, beyond: readonly SeriesSizes[]): Substitute | undefined {
  const material = grade.name;
  const onOffer = sizeThatFits(inquiry, inquiry.with({ material }));
  if (onOffer && isMadeIn(grade, onOffer)) return { grade, size: onOffer, change: { material } };
  const offer = offerOf(inquiry);
  for (const { series, sizes } of beyond) {
    const size = sizeThatFits(inquiry, inquiry.with({ material, wires: sizes }));
    if (size && offer) return { grade, size, series, change: { material, ...changeFor(offer, series, size) } };
  }
  return undefined;
}

function firstSubstitute(inquiry: Inquiry): Substitute | undefined {
  const beyond = sizesBeyond(inquiry);
  for (const grade of substitutesFor(inquiry)) {
    // A grade may not suit the temperature, or the fatigue method.
    if (!inquiry.with({ material: grade.name }).isValid()) continue;
    const found = tryGrade(inquiry, grade, beyond);
    if (found && inquiry.with(found.change).hasDesign()) return found;
  }
  return undefined;
}

function remedyText(inquiry: Inquiry, { grade, size, series }: Substitute): Message {
  const from = series && offerOf(inquiry)?.series ? ` from the ${series} series` : "";
  const rusts = gradesAskedFor(inquiry).every(resistsCorrosion) && !resistsCorrosion(grade);
  const caution = rusts ? ` Note that ${grade.name} does not resist corrosion.` : "";
  const { form } = inquiry.type.description.stock;
  const ofWire = isOfWire(inquiry)
    ? ""
    : ` Its figures are those of wire: ask the maker for ${form} that is as strong.`;
  return say`${grade.name} would do, on ${measure(size, "length")} ${form}${from}.${caution}${ofWire}`;
}

function substituteFinding(inquiry: Inquiry, substitute: Substitute): Finding {
  const { size, change } = substitute;
  const tooWeak = weakness(inquiry);
  const remedy = remedyText(inquiry, substitute);
  if (!isOfWire(inquiry) || !isOutside(madeSpan(inquiry), size)) {
    const message = say`${tooWeak ?? say`No spring of ${materialName(inquiry)} fits`}: ${remedy}`;
    return { kind: "material", conflict: { quantity: "tensileStrength", source: "user", change, message } };
  }
  const cause = tooWeak ? say`${tooWeak}, because ${endsBefore(inquiry, size)}` : sizeShortfall(inquiry, size);
  const message = say`${cause}: ${remedy}`;
  return { kind: "sizeRange", conflict: { quantity: "wireDiameter", source: "user", change, message } };
}

export function gradeRemedies(inquiry: Inquiry): Finding[] {
  // Tolerances and steps are much the same for every grade, and each search of a grid is costly.
  if (springWithoutProduction(inquiry)) return [];
  const substitute = firstSubstitute(inquiry);
  return substitute ? [substituteFinding(inquiry, substitute)] : [];
}
