import {
  type AnyHelix,
  bucklingDeflection,
  closingDeflection,
  type FrequencyOptions,
  naturalFrequencies,
} from "@springwright/dynamics";
import type { GivenSpring } from "../../springs/inputs";
import { beamOf } from "../beam";
import { check } from "../check";
import { forceCurve } from "./load-curve";

/** The lowest natural frequencies as a spring is loaded. */
export interface FrequencyCurves {
  /** From free to buckling, where the lowest is zero, or to solid. Frequencies are in Hz and ascend. */
  points: { deflection: number; frequencies: number[] }[];
  /** The deflection at which the beam model buckles, if that comes before solid. */
  buckling: number | null;
  /** The spring is stretched, and so cannot buckle. */
  isStretched?: boolean;
  /** The deflection at each load point. */
  marks: { label: string; deflection: number }[];
}

const STEPS = 16;

function stretched(helix: AnyHelix, options: FrequencyOptions, travel: number): FrequencyCurves["points"] {
  return Array.from({ length: STEPS + 1 }, (_, step) => (travel * step) / STEPS).map((extension) => ({
    deflection: extension,
    frequencies: naturalFrequencies(helix, { ...options, extension }) ?? [],
  }));
}

/** Runs the beam model from free to buckling or solid, for 4 modes unless told. Throws a DynamicsError as it does. */
export function frequencyCurves(
  spring: GivenSpring,
  { count = 4, supports }: Pick<FrequencyOptions, "count" | "supports"> = {},
): FrequencyCurves {
  const { helix, options: held } = beamOf(spring, { supports });
  const options = { ...held, count };
  const { points: range, marks: states } = forceCurve(check(spring, { vibration: false }));
  const marks = states.map(({ label, deflection }) => ({ label, deflection }));
  if (options.extension !== undefined)
    return {
      points: stretched(helix, options, range[range.length - 1].deflection),
      buckling: null,
      isStretched: true,
      marks,
    };
  // Open ground ends can still deflect after the active coils have closed.
  const travel = Math.max(0, Math.min(closingDeflection(helix), range[range.length - 1].deflection));
  const critical = bucklingDeflection(helix, options);
  const buckling = critical !== null && critical <= travel ? critical : null;
  const points = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS).flatMap((share) => {
    // The lowest frequency falls as a square root into buckling, so the steps shorten towards it.
    const deflection = buckling === null ? travel * share : buckling * (1 - (1 - share) ** 2);
    const buckles = buckling !== null && share === 1;
    const found = naturalFrequencies(helix, { ...options, deflection: buckles ? deflection * (1 - 1e-4) : deflection });
    return found ? [{ deflection, frequencies: buckles ? found.with(0, 0) : found }] : [];
  });
  return { points, buckling, marks };
}
