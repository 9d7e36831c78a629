// A spring of round wire in compression, of any shape, under a cam.
import {
  DynamicsError,
  type SurgeQuantities,
  type SurgeResponse,
  surgeResponse,
  type WorstValue,
} from "@springwright/dynamics";
import { type Pair, stressFactors } from "@springwright/physics";
import { effectiveSeating } from "@springwright/physics/internal";
import { DEFAULT_DAMPING } from "../../design/input/shared-fields";
import type { CamModel } from "../../design/surge/forecast";
import { liftOf } from "../../design/surge/lift";
import { type Motion, speedsOf } from "../../design/surge/motion";
import { surgeQuantities } from "../../design/surge/quantities";
import type { RawValues } from "../../design/verdict/limits";
import type { CompressionSettings } from "./input";
import type { Wound } from "./wound";

type Cam = Pick<CompressionSettings, "dynamics" | "operatingFrequency" | "motion">;

export const dampingOf = ({ dynamics }: Cam): number => dynamics?.damping ?? DEFAULT_DAMPING;

/** Null if the spring buckles within its stroke. Throws a DynamicsError if the model refuses it. */
export function responseOf({ model, values, helix }: Wound, cam: Cam): SurgeResponse | null {
  const response = surgeResponse(helix, {
    lift: liftOf(cam.motion as Motion, values.stroke),
    deflection: Math.max(0, values.freeLength - values.installedLength),
    speeds: speedsOf(cam),
    mass: cam.motion?.mass,
    damping: dampingOf(cam),
    guided: effectiveSeating(model, values.meanDiameter) === "guided",
    stressCorrection: stressFactors[model.fatigueFactor],
    fatigueSafety: model.fatigue?.limit && model.fatigue.safety,
  });
  return response.buckled ? null : response;
}

/** A spring's surge. If the model gives none, every figure is NaN, so that no limit on one is met. */
export interface Surge {
  figures: RawValues;
  response?: SurgeResponse;
  worst?: SurgeQuantities<WorstValue>;
  /** The least and the greatest stress at the place and the speed that are worst in fatigue. */
  cycle?: Pair;
  refusal?: string;
}

const noFigures: RawValues = Object.fromEntries(
  [...surgeQuantities, "fatigueSafety", "fatigueLife"].map((quantity) => [quantity, Number.NaN]),
);

/** The finite-life table uses Wahl's factor, and another place on the wire may be the worst by it. */
function shortestLife({ model, worstInFatigue }: Wound, worst: SurgeQuantities<WorstValue>): number {
  const toWahl =
    stressFactors.wahl(worstInFatigue.springIndex) / stressFactors[model.fatigueFactor](worstInFatigue.springIndex);
  const places = [worst.fatigueSafety ?? worst.stressRange, worst.stressRange, worst.dynamicStress];
  return Math.min(
    ...places.map(({ least, greatest }) => Number(model.fatigue?.life(toWahl * least, toWahl * greatest))),
  );
}

function surgeFrom(wound: Wound, response: SurgeResponse): Surge {
  const worst = response.worst();
  const { fatigueSafety, fatigueLife } = wound.values;
  const figures = {
    ...Object.fromEntries(surgeQuantities.map((quantity) => [quantity, worst[quantity].value])),
    // Every spring also moves slowly, as the cam starts.
    fatigueSafety: Math.min(fatigueSafety, Number(worst.fatigueSafety?.value)),
    fatigueLife: Math.min(fatigueLife, shortestLife(wound, worst)),
  };
  const place = worst.fatigueSafety;
  const cycle = place && place.value <= fatigueSafety ? ([place.least, place.greatest] as const) : undefined;
  return { figures, response, worst, cycle };
}

export function surgeOf(wound: Wound, cam: Cam): Surge {
  try {
    const response = responseOf(wound, cam);
    return response ? surgeFrom(wound, response) : { figures: noFigures, refusal: "the spring buckles." };
  } catch (error) {
    if (!(error instanceof DynamicsError)) throw error;
    return { figures: noFigures, refusal: error.message };
  }
}

/** The least contact force at the highest speed, if only the follower had mass. */
function masslessContactForce({ values }: Wound, cam: Cam): number {
  const { installedForce, workingForce, stroke } = values;
  const { values: lifts, accelerations } = liftOf(cam.motion as Motion, stroke);
  const inertia = (cam.motion?.mass ?? 0) * (2 * Math.PI * speedsOf(cam).max) ** 2;
  const rate = (workingForce - installedForce) / stroke;
  return (
    installedForce + lifts.reduce((least, lift, at) => Math.min(least, rate * lift + inertia * accelerations[at]), 0)
  );
}

/** The surge of the springs that a search meets. */
export function camModel<T>(woundOf: (spring: T) => Wound, cam: Cam): CamModel<T> {
  return {
    speeds: speedsOf(cam),
    damping: dampingOf(cam),
    measure(spring) {
      const wound = woundOf(spring);
      const { figures, response } = surgeOf(wound, cam);
      return { ...figures, masslessContactForce: response ? masslessContactForce(wound, cam) : Number.NaN };
    },
  };
}
