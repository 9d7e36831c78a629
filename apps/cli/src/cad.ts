// The CAD models and the solver deck of `export`.
import { frequencyDeck, springStl } from "@springwright/formats";
import type { CompressionCase } from "@springwright/problems";
import { type BeamFlags, beamFrom, namingFlags } from "./beam";
import { UsageError } from "./errors";
import type { Loaded } from "./load";

function compressionOnly({ spring }: Loaded, format: string): CompressionCase {
  if (spring.type !== "volute") return spring;
  throw new UsageError(`${format} is for compression springs. Export a volute spring as .stl.`);
}

export const stlFile = ({ spring }: Loaded): Uint8Array => springStl(spring, { name: spring.name });

export async function stepFile(loaded: Loaded): Promise<Uint8Array> {
  const spring = compressionOnly(loaded, "A STEP solid");
  const { springStep } = await import("@springwright/formats/step");
  return springStep(spring, { name: spring.name });
}

export function deckFile(loaded: Loaded, flags: BeamFlags): string {
  const spring = compressionOnly(loaded, "A solver deck");
  const { helix, options } = beamFrom(spring, loaded, flags);
  return namingFlags({ deflection: "--deflection" }, () => frequencyDeck(helix, { ...options, name: spring.name }));
}
