import { requireWhole } from "../input/require";
import type { AnyHelix, Buckled, Options } from "../types";
import { buckledResult } from "./buckling";
import { characterizer, type EffectiveMass, type ModeKind } from "./character";
import { modeShape, sampler } from "./shape";
import { spectrum } from "./spectrum";

export const defaultCount = 6;

/** Options of `naturalFrequencies`. */
export interface FrequencyOptions extends Options {
  /** How many modes, from the lowest. Default 6. */
  count?: number;
}

/** Options of `modes`. */
export interface ModeOptions extends FrequencyOptions {
  /** The least number of points a turn in the centre line and the shapes. Default 24. */
  pointsPerTurn?: number;
}

/** One natural vibration. */
export interface Mode {
  /** In Hz. */
  frequency: number;
  kind: ModeKind;
  effectiveMass: EffectiveMass;
  /** The displacement x, y, z of each point of the centre line, normalized to a modal mass of 1 kg. */
  shape: Float64Array;
}

/** The modes of a spring that has not buckled. */
export interface Modes {
  buckled: false;
  modes: Mode[];
  /** x, y, z in metres of points of the loaded wire, at equal angles. It starts on the x axis and rises along z. */
  centreLine: Float64Array;
  /** The number of elements used. */
  elements: number;
}

/** The lowest modes with their kinds, effective masses and shapes, or the deflection at which the spring buckled. */
export function modes(helix: AnyHelix, options: ModeOptions = {}): Modes | Buckled {
  const { count = defaultCount, pointsPerTurn = 24 } = options;
  requireWhole("pointsPerTurn", pointsPerTurn, 1, 360, "points");
  const found = spectrum(helix, count, options);
  if (!found) return buckledResult(helix, options);
  const characterOf = characterizer(found.model);
  const { centreLine, displacements } = sampler(found.model, pointsPerTurn);
  return {
    buckled: false,
    modes: found.modes.map(({ frequency, vector }) => {
      const { kind, effectiveMass } = characterOf(vector);
      return { frequency, kind, effectiveMass, shape: modeShape(found.model, displacements(vector)) };
    }),
    centreLine,
    elements: found.model.elements,
  };
}

/** The lowest natural frequencies in Hz, or null if the spring has buckled. Faster than `modes`. */
export function naturalFrequencies(helix: AnyHelix, options: FrequencyOptions = {}): number[] | null {
  return spectrum(helix, options.count ?? defaultCount, options)?.modes.map(({ frequency }) => frequency) ?? null;
}

/** The lowest natural frequency in Hz, or null if the spring has buckled, which a guided one never has. */
export function lowestFrequency(helix: AnyHelix, options: Options = {}): number | null {
  return spectrum(helix, 1, options)?.modes[0].frequency ?? null;
}
