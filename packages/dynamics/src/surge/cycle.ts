import { type Coils, coilsOf, deflectionUnder, forceAt } from "../coils/closing";
import { asUniform } from "../coils/sections";
import type { AnyHelix } from "../types";
import type { SurgeOptions } from "./types";

/** The static forces over the stroke, without vibration. */
export interface Cycle {
  coils: Coils[];
  uniform: boolean;
  /** The force at a lift. */
  forceAtLift: (lift: number) => number;
  installedForce: number;
  workingForce: number;
  meanForce: number;
  meanDeflection: number;
}

export function cycleOf(helix: AnyHelix, { lift, deflection = 0 }: SurgeOptions): Cycle {
  const uniform = asUniform(helix);
  const coils = coilsOf(uniform ?? helix);
  const { compliance } = deflectionUnder(coils, 0);
  const forceUnder = (travel: number): number => (uniform ? travel / compliance : forceAt(coils, travel));
  const [installedForce, workingForce] = [deflection, deflection + lift.stroke].map(forceUnder);
  const forceAtLift = (value: number): number => (value === 0 ? installedForce : forceUnder(deflection + value));
  const meanForce = (installedForce + workingForce) / 2;
  const meanDeflection = deflectionUnder(coils, meanForce).deflection;
  return { coils, uniform: uniform !== null, forceAtLift, installedForce, workingForce, meanForce, meanDeflection };
}
