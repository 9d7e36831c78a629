import { frequencyDeck, springStl } from "@springwright/formats";
import { beamOf, type CompressionCase, type Spring } from "@springwright/problems";

export const stl = (spring: Spring): Uint8Array<ArrayBuffer> => springStl(spring, { name: spring.name });

export function deck(spring: CompressionCase): string {
  const { helix, options } = beamOf(spring);
  return frequencyDeck(helix, { supports: options.supports, endMass: options.endMass, name: spring.name });
}
