import type {
  DrivenMode,
  Resonance,
  SurgePoint,
  SurgeQuantities,
  SurgeResponse,
  WorstValue,
} from "@springwright/dynamics";
import type { AnySpring, GivenSpring } from "../../springs/inputs";
import { typeOf } from "../../springs/types";
import { InvalidSpringError } from "../input/faults";
import { standardSpring } from "../input/validate";
import { say } from "../text/message";
import { motionOf, speedsOf } from "./motion";

/**
 * The steady vibration of a spring under its `motion`; null if it buckles within its stroke. `highestSpeed`, in Hz,
 * extends the analysis beyond the cam's speeds. Throws an InvalidSpringError for a spring without `motion`, and a
 * DynamicsError for one that the model refuses.
 */
export function surgeOf(given: GivenSpring, highestSpeed = 0): SurgeResponse | null {
  const spring = standardSpring(given);
  const type = typeOf(spring);
  if (!type.underCam) {
    const problem = say`has no model of surge under a cam, which is for springs of round wire in compression.`;
    throw new InvalidSpringError([{ path: ["type"], value: spring.type, problem }]);
  }
  const motion = motionOf(spring);
  if (!motion) {
    const problem = say`is missing. Describe the cam, as in motion: {shape: polynomial-345, duration: 140 deg}.`;
    throw new InvalidSpringError([{ path: ["motion"], value: undefined, problem }]);
  }
  const { min, max } = speedsOf(spring);
  return type.underCam({
    ...spring,
    motion: { ...motion, speeds: { min, max: Math.max(max, highestSpeed) } },
  } as AnySpring);
}

/** What the charts of surge against speed show. Speeds and frequencies are in Hz. */
export interface SurgeCurves {
  /** By rising speed, from the cam's lowest to its highest. They resolve every peak. */
  points: SurgePoint[];
  worst: SurgeQuantities<WorstValue>;
  modes: DrivenMode[];
  resonances: Resonance[];
  /** The greatest stress at a very low speed. */
  staticStress: number;
}

/** The data of the charts of a response from `surgeOf`. It takes some tenths of a second. */
export function surgeCurves(response: SurgeResponse): SurgeCurves {
  const { modes, resonances } = response;
  const staticStress = response.at(0).dynamicStress;
  return { points: response.sweep(), worst: response.worst(), modes, resonances, staticStress };
}
