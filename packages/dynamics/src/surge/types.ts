import type { ModeKind } from "../analysis/character";
import type { Lift } from "../lift/expand";
import type { Options } from "../types";

/** Options of `surgeResponse`. The lower end is fixed, and the upper end follows the lift. */
export interface SurgeOptions extends Pick<Options, "guided" | "elements" | "elementsPerTurn"> {
  /** From `expandLift`. */
  lift: Lift;
  /** The compression at zero lift, in metres. Default 0. */
  deflection?: number;
  /** Of the cam, in turns a second. */
  speeds: { min: number; max: number };
  /** The stress correction factor at a spring index, such as Wahl's. */
  stressCorrection: (index: number) => number;
  /** The damping ratio of every clamped mode. Default 0.02. */
  damping?: number;
  /** The moving mass that the spring must hold against the cam, in kg. Default 0. */
  mass?: number;
  /** The safety of a place whose stress cycles between two values in Pa. It must not rise as they move apart. */
  fatigueSafety?: (least: number, greatest: number) => number;
}

/** A mode of the spring between plates. */
export interface DrivenMode {
  /** In Hz. */
  frequency: number;
  kind: ModeKind;
  /**
   * How strongly an axial motion of one end excites it: about 1 for a surge mode, and 0 for one that it cannot reach.
   * At resonance, an amplitude A causes a force of excitation × rate × A / damping ratio.
   */
  excitation: number;
}

/** A speed at which a harmonic of the lift meets a mode. */
export interface Resonance {
  /** An index into the response's `modes`. */
  mode: number;
  harmonic: number;
  /** The mode's frequency over the harmonic, in Hz. */
  speed: number;
  /** The stress amplitude in Pa that it alone causes, where that is greatest. */
  stress: number;
}

/** The quantities of a steady state, each the worst over the wire and the turn. Newtons, pascals and metres. */
export interface SurgeQuantities<Value> {
  /** The spring's force on the driven end. */
  greatestForce: Value;
  leastForce: Value;
  /** The least of that force plus mass × acceleration. Under 0 the follower leaves the cam. */
  contactForce: Value;
  /** The greatest corrected shear stress. */
  dynamicStress: Value;
  /** The greatest difference between the stresses at one place. */
  stressRange: Value;
  /** Under 0 the coils clash. */
  leastGap: Value;
  /** The least of the option `fatigueSafety`, if that was given. */
  fatigueSafety?: Value;
}

/** The steady state at one speed in Hz. */
export interface SurgePoint extends SurgeQuantities<number> {
  speed: number;
}

/** The worst value of a quantity over the speeds, and where it occurs. */
export interface WorstValue {
  value: number;
  /** In Hz. */
  speed: number;
  /** The share of the turns from the fixed end, 0 to 1. */
  position: number;
  /** The extremes over one turn of the force, stress or gap at that place and speed. */
  least: number;
  greatest: number;
  /** The resonance that causes it, or null if none does. */
  resonance: Resonance | null;
}

/** One turn of the cam at one speed. Each `Float64Array` has a value for each of the `angles`. */
export interface SurgeTurn {
  /** In radians. */
  angles: Float64Array;
  lift: Float64Array;
  /** At the driven end: as it would be at a very low speed, as it is, and with the follower's inertia. */
  staticForce: Float64Array;
  force: Float64Array;
  contactForce: Float64Array;
  /** Places from the fixed end up, by their share of the turns, with the axial force, stress and gap there. */
  wire: { position: number; force: Float64Array; stress: Float64Array; gap: Float64Array }[];
}

/** The wire's motion over one turn. Each array holds x, y, z in metres for the same points. */
export interface SurgeAnimation {
  /** At the mean load. */
  centreLine: Float64Array;
  /** A point is at centreLine + compression + vibration. Only the vibration needs to be magnified. */
  frames: { angle: number; compression: Float64Array; vibration: Float64Array }[];
}

/** The steady response of a spring that has not buckled. Its methods compute on demand, and return plain data. */
export interface SurgeResponse {
  buckled: false;
  /** The deflection in metres about which the vibration is linearized: that at the mean of the two static forces. */
  meanDeflection: number;
  /** Some coils of a shaped spring touch at full lift even at rest. Their sections do not count in `leastGap`. */
  coilsClose: boolean;
  /** How many harmonics of the lift were kept. */
  harmonics: number;
  /** At the mean load: every mode that the lift can excite, and at least those up to the first surge. */
  modes: DrivenMode[];
  /** Those within the speeds that add over 0.1% to the stress, by rising speed. */
  resonances: Resonance[];
  /** The worst values over the range of speeds. */
  worst(): SurgeQuantities<WorstValue>;
  /** At any speed from 0 to the highest. */
  at(speed: number): SurgePoint;
  /** At rising speeds that resolve the peaks, and include those of the worst values. */
  sweep(): SurgePoint[];
  turn(speed: number): SurgeTurn;
  /** By default 120 frames, and at least 24 points a turn. */
  animation(speed: number, options?: { frames?: number; pointsPerTurn?: number }): SurgeAnimation;
}
