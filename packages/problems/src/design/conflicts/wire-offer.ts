// The wire sizes that a requirement has on offer, and those that it could have.
import { resolveMaterial, type WireSeries, wireSeries } from "@springwright/physics";
import { coilingOf, withBarSizes } from "@springwright/physics/internal";
import type { MaterialNeed } from "../conditions/material-choice";
import { listOf, type WireChoice } from "../input/base";
import type { Window } from "../search/line";
import type { Change, Inquiry } from "./inquiry";

/** The sizes on offer, and the name of their series. A list from the user has no name. */
export interface Offer {
  series?: WireSeries;
  sizes: readonly number[];
}

/** Some of the sizes of a series. */
export type SeriesSizes = Required<Offer>;

export const isOfWire = ({ type }: Inquiry): boolean => type.description.stock.size === "wireDiameter";

/** Undefined where any size may be used, or the spring is not made of wire. */
export function offerOf(inquiry: Inquiry): Offer | undefined {
  const { wires = "din-2076", material, coiling } = inquiry.requirement as WireChoice & MaterialNeed;
  if (!isOfWire(inquiry) || wires === "continuous") return undefined;
  if (typeof wires !== "string") return { sizes: wires };
  const isHot = listOf(material).some((choice) => coilingOf(resolveMaterial(choice), coiling) === "hot");
  return { series: wires, sizes: isHot ? withBarSizes(wires) : wireSeries[wires] };
}

export const spanOf = (sizes: readonly number[]): Window => [Math.min(...sizes), Math.max(...sizes)];

export const isOutside = ([thinnest, thickest]: Window, size: number): boolean =>
  size < thinnest * (1 - 1e-9) || size > thickest * (1 + 1e-9);

const includes = (sizes: readonly number[], size: number): boolean =>
  sizes.some((other) => Math.abs(other / size - 1) < 1e-9);

/** Metric sizes are whole hundredths of a millimetre. */
const isMetric = (size: number): boolean => Math.abs(size * 1e5 - Math.round(size * 1e5)) < 1e-6;

/** Other sizes to try, by series: the usual series and the widest in the user's units, then what lies beyond both. */
export function otherSizes({ series, sizes }: Offer): SeriesSizes[] {
  const isInches = series ? series.startsWith("us-") : !sizes.every(isMetric);
  const [usual, widest, foreign]: WireSeries[] = isInches
    ? ["us-standard", "us-general", "en-10270"]
    : ["din-2076", "en-10270", "us-general"];
  const span = spanOf(wireSeries[widest]);
  const others = [
    { series: usual, sizes: wireSeries[usual] },
    { series: widest, sizes: wireSeries[widest].filter((size) => !includes(wireSeries[usual], size)) },
    { series: foreign, sizes: wireSeries[foreign].filter((size) => isOutside(span, size)) },
  ];
  return others.map((other) => ({ ...other, sizes: other.sizes.filter((size) => !includes(sizes, size)) }));
}

/** Makes a size available: it is added to a list, or a series is replaced by one that has it. */
export const changeFor = (offer: Offer, series: WireSeries, size: number): Change => ({
  wires: offer.series ? series : [...offer.sizes, size],
});
