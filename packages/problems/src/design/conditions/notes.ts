// Warnings and assumptions about how a spring is made, for any type to take.
import type { Coiling, Material } from "@springwright/physics";
import { type Message, measure, say } from "../text/message";
import type { RawValues } from "../verdict/limits";

export const indicativeWarning = ({ name, standing }: Material): Message | false =>
  standing === "indicative" &&
  say`The figures for ${name} are only indicative: they have one weak source or none. Confirm them with the maker of the wire.`;

/** Below this many active coils, the deflection of the end coils lowers the rate noticeably. */
const FEW_COILS = 5;

/**
 * The active coils that the end coils add, from 18 measured springs (Acta Mechanica et Automatica, doi
 * 10.2478/ama-2025-0055).
 */
const END_FLEXING = 0.35;

/** For a helical spring that stands on its end coils. */
export function fewCoilsWarning({ activeCoils = Number.NaN, rate = Number.NaN }: RawValues): Message | false {
  if (!(activeCoils < FEW_COILS * (1 - 1e-9))) return false;
  const share = activeCoils / (activeCoils + END_FLEXING);
  return say`With fewer than ${FEW_COILS} active coils the end coils flex too, so expect a rate near ${measure(share * rate, "rate")}, ${Math.round(100 * (1 - share))}% below the formula's. Have the maker adjust the coils to the loads.`;
}

export const coilingWarning = ({ name, family, coiling: usual }: Material, coiling: Coiling): Message | false =>
  family !== "custom" &&
  coiling !== usual &&
  (coiling === "hot"
    ? say`${name} is a wire for cold coiling, and loses its strength if it is coiled hot. The bar grades are 51CrV4 and 54SiCr6.`
    : say`${name} is a bar for hot coiling. Its figures hold only if the spring is hardened after coiling.`);
