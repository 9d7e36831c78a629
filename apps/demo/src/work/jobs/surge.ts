// The data for the explanation of the frequencies, and for the charts and the wave of a spring under a cam.
import type { SurgeAnimation, SurgeTurn } from "@springwright/dynamics";
import { type AnySpring, check, type SurgeCurves, surgeCurves, surgeOf } from "@springwright/problems";
import { type FrequencyStory, frequencyStory } from "@springwright/problems/internal";

export const story = (spring: AnySpring): FrequencyStory | null => frequencyStory(check(spring, { tolerances: false }));

export function surge(spring: AnySpring): SurgeCurves | null {
  const response = surgeOf(spring);
  return response && surgeCurves(response);
}

/** One turn of the cam at one speed. */
export interface SurgeAtSpeed {
  spring: AnySpring;
  speed: number;
  turn: Omit<SurgeTurn, "wire">;
  /** The deflection from which the `frames` move. */
  deflection: number;
  frames: Float64Array[];
  magnification: number;
}

/** Enough for a dozen pictures in each swing of the 30th harmonic. */
const FRAMES = 360;

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The vibration is drawn at about a third of the size of the compression. */
function magnificationOf({ frames }: SurgeAnimation): number {
  const compression = Math.max(...frames.map((frame) => largest(frame.compression)));
  const vibration = Math.max(...frames.map((frame) => largest(frame.vibration)));
  return [50, 20, 10, 5, 2].find((times) => times * vibration <= 0.35 * compression) ?? 1;
}

export function surgeAt({ spring, speed }: { spring: AnySpring; speed: number }): SurgeAtSpeed | null {
  const response = surgeOf(spring, speed);
  if (!response) return null;
  const { wire: _, ...turn } = response.turn(speed);
  const animation = response.animation(speed, { frames: FRAMES });
  const magnification = magnificationOf(animation);
  const frames = animation.frames.map(({ compression, vibration }) =>
    compression.map((value, at) => value + magnification * vibration[at]),
  );
  return { spring, speed, turn, deflection: response.meanDeflection, frames, magnification };
}
