// One run of the surge model takes as long as thousands of closed forms. So a search estimates a spring's surge from
// the springs that it has already calculated. For one cam, the vibration depends mostly on the surge frequency. If the
// range of speeds is wide, a lower surge frequency does not reduce it, because the same harmonics still reach
// resonance.
import type { Quantity } from "@springwright/physics";
import type { RawValues } from "../verdict/limits";
import { atLowSpeed } from "./quantities";

/** The surge of the springs on one wire. */
export interface CamModel<T> {
  /** Each quantity that surge changes, and the contact force that a spring without mass would give. */
  measure(spring: T): RawValues & { masslessContactForce: number };
  speeds: { min: number; max: number };
  damping: number;
}

type CamRange = Omit<CamModel<never>, "measure">;

type Sample = RawValues & { masslessContactForce?: number };

/**
 * From this ratio of highest to lowest speed, a lower surge frequency does not avoid resonance: when one harmonic's
 * resonance falls below the range, another's is still in it.
 */
const WIDE_RANGE = 1.5;

/** The coupling of the modes changes with each half turn, and can reduce a resonance by these shares. */
const RIPPLE = { most: 0.4, unsure: 0.8, perCoil: 1.2, rough: 0.15 };

/** How many springs of a higher frequency are compared. */
const COMPARED = 3;

const figure = (values: RawValues, quantity: Quantity): number => Number(values[quantity]);

/** A spring's figures if it had this share of a measured spring's vibration. */
export function withShareOf(spring: RawValues, slow: RawValues, measured: Sample, share: number): RawValues {
  const forecast = { ...spring };
  for (const quantity of ["dynamicStress", "greatestForce", "fatigueSafety"] as const) {
    const closedForm = atLowSpeed[quantity] ?? quantity;
    // A strong resonance can give a safety factor below zero.
    const ratio = Math.max(1e-3, figure(measured, quantity) / figure(slow, closedForm));
    forecast[quantity] = figure(spring, closedForm) * ratio ** share;
  }
  const installed = figure(slow, "installedForce");
  const shift = figure(spring, "installedForce") - installed;
  const between = (from: number, to: number): number => shift + from + share * (to - from);
  forecast.leastForce = between(installed, figure(measured, "leastForce"));
  forecast.contactForce = between(measured.masslessContactForce ?? installed, figure(measured, "contactForce"));
  const lostTravel = figure(slow, "clearance") - figure(measured, "leastGap") * openCoilsOf(slow);
  forecast.leastGap = (figure(spring, "clearance") - share * Math.max(0, lostTravel)) / openCoilsOf(spring);
  return forecast;
}

/** The coils that share the reserve to solid. */
export const openCoilsOf = (values: RawValues): number => values.openCoils || figure(values, "activeCoils");

/** The quantities under a cam that turns very slowly. */
export const withoutSurge = (values: RawValues): RawValues => ({
  ...Object.fromEntries(Object.entries(atLowSpeed).map(([quantity, closedForm]) => [quantity, values[closedForm]])),
  leastGap: figure(values, "clearance") / openCoilsOf(values),
});

interface Measurement {
  /** The closed forms, and the same spring under the cam. */
  slow: RawValues;
  measured: Sample;
}

const stressRatioOf = ({ slow, measured }: Measurement): number =>
  figure(measured, "dynamicStress") / figure(slow, "correctedStress");

/** The least share of a measured spring's resonances that are left at another spring's surge frequency. */
function offResonance(spring: RawValues, known: RawValues, { speeds, damping }: CamRange): number {
  const rise = Math.log(figure(spring, "surgeFrequency") / figure(known, "surgeFrequency"));
  const meetsSameHarmonics = rise <= 0 && speeds.max >= WIDE_RANGE * speeds.min;
  return meetsSameHarmonics ? 1 : 1 / (1 + Math.abs(rise) / damping);
}

/** What the springs that have been measured tell about others. */
export class SurgeForecast {
  /** By rising surge frequency. */
  private readonly known: Measurement[] = [];

  constructor(private readonly isRough = false) {}

  add(slow: RawValues, measured: Sample): void {
    if (!Number.isNaN(measured.contactForce)) this.known.splice(this.firstAbove(slow), 0, { slow, measured });
  }

  /** Calculates a spring's figures under the cam, and stores them for later estimates. */
  measure<T extends RawValues>(spring: T, cam: CamModel<T>): T {
    const measured = cam.measure(spring);
    this.add(spring, measured);
    const { masslessContactForce: _, ...figures } = measured;
    return { ...spring, ...figures };
  }

  /** Optimistic estimates: each set of figures is at least as good as the spring's true figures under the cam. */
  bestCases(spring: RawValues, cam: CamRange): RawValues[] {
    const above = this.firstAbove(spring);
    const onWire = ({ slow }: Measurement): boolean => slow.wireDiameter === spring.wireDiameter;
    const [lower, higher] = [this.known.slice(0, above), this.known.slice(above)];
    const forecastFrom = (known: Measurement | undefined, ripple: number): RawValues[] => {
      const share = known ? (1 - ripple) * offResonance(spring, known.slow, cam) : 0;
      return known && share > 0 ? [withShareOf(spring, known.slow, known.measured, share)] : [];
    };
    const fromNeighbours = [higher.find(onWire), lower.findLast(onWire)].flatMap((known) =>
      forecastFrom(known, RIPPLE.perCoil * Math.abs(Number(known?.slow.activeCoils) - Number(spring.activeCoils))),
    );
    // A calculated spring may have a sideways resonance that this one does not have. So the one with the least surge is
    // used.
    const [mildest] = higher.slice(0, COMPARED).sort((a, b) => stressRatioOf(a) - stressRatioOf(b));
    const ripple = this.isRough ? RIPPLE.rough : higher.length >= COMPARED ? RIPPLE.most : RIPPLE.unsure;
    return [...fromNeighbours, ...forecastFrom(mildest, ripple)];
  }

  private firstAbove({ surgeFrequency = 0 }: RawValues): number {
    const index = this.known.findIndex(({ slow }) => figure(slow, "surgeFrequency") >= surgeFrequency);
    return index < 0 ? this.known.length : index;
  }
}
