// The clamped modes, driven through their support. The wire moves as it would at rest, plus each mode's vibration.
import { modelFor, type NodalMode, nodalModes, spaceFor, tooCoarse } from "../analysis/spectrum";
import type { Model } from "../beam/model";
import { type Rod, toEigenvalue, toHertz } from "../beam/rod";
import { limits } from "../errors";
import { addScaled, dot, multiply, type Vector } from "../solver/band";
import type { KrylovSpace, RitzPair } from "../solver/krylov";
import { countBelow, lowestPairs } from "../solver/lowest";
import type { Options } from "../types";
import { couplingToEnd, drivenValue } from "./excitation";

/** The mesh is fully accurate up to this share of the highest frequency. Above it, the lift's harmonics are weak. */
const meshedShare = 0.4;
/** The static correction represents many modes, so it is damped heavily and has no resonance of its own. */
const correctionDamping = 0.5;

/**
 * One oscillator. A harmonic of the lift at r times its frequency gives it the coordinate r²/(1 − r² + 2iζr) times
 * that harmonic, in metres.
 */
export interface Oscillator {
  frequency: number;
  damping: number;
  /** The nodal values for a unit coordinate. */
  vector: Vector;
  /** The force on the driven end per coordinate, in N/m. */
  endForce: number;
}

export interface Basis {
  model: Model;
  /** The converged modes. The first oscillators are theirs, in the same order. */
  modes: NodalMode[];
  oscillators: Oscillator[];
}

/** The inertia of the static shape under a unit motion of the end: as nodal loads, and as a mass at the end. */
function staticInertia(model: Model, space: KrylovSpace): { load: Vector; mass: number } {
  const shape = space.deflection(couplingToEnd(model, "stiffness").map((value) => -value));
  const coupling = couplingToEnd(model, "mass");
  const load = coupling.slice();
  multiply(model.mass, shape, load);
  const ownMass = model.mesh[model.elements - 1].element.mass[13 * drivenValue];
  return { load, mass: dot(shape, load) + dot(shape, coupling) + ownMass };
}

/** One mass-normalized mode with the static deflection, and the participation, of all these pairs together. */
function lumped(pairs: RitzPair[], participations: number[]): { pair: RitzPair; participation: number } {
  const sags = pairs.map(({ eigenvalue }, i) => participations[i] / eigenvalue);
  const size = Math.hypot(...sags);
  const eigenvalue = sags.reduce((sum, sag, i) => sum + sag * participations[i], 0) / size ** 2;
  const weights = pairs[0].weights.map((_, j) => pairs.reduce((sum, p, i) => sum + p.weights[j] * sags[i], 0) / size);
  return { pair: { eigenvalue, weights, residual: 0 }, participation: eigenvalue * size };
}

/** Every mode up to a frequency in Hz, and a static correction for the rest. Null if the spring has buckled. */
export function basisFor(rod: Rod, highest: number, options: Options & { damping: number }): Basis | null {
  const model = modelFor(rod, 1, toEigenvalue(rod, meshedShare * highest), options);
  const space = spaceFor(model, 0);
  if (space.factors.negativePivots > 0) return null;
  const below = countBelow(model, toEigenvalue(rod, highest));
  if (2 * below >= model.size) throw tooCoarse(model, options, `${below} modes`);
  const count = Math.min(limits.modes, Math.max(1, below));
  const inertia = staticInertia(model, space);
  const sag = space.addLoad(inertia.load);
  const pairs = lowestPairs(space, count);
  const participations = space.participations(pairs, sag);
  const modes = nodalModes(model, space, pairs.slice(0, count));
  const { force, length } = rod.unit;

  const oscillators: Oscillator[] = [];
  let massLeft = inertia.mass;
  const add = (eigenvalue: number, shape: Vector, participation: number, damping: number): void => {
    const vector = new Float64Array(shape.length);
    // The lift moves the end down.
    addScaled(vector, -participation, shape);
    const endForce = (-(participation ** 2) * eigenvalue * force) / length;
    oscillators.push({ frequency: toHertz(rod, eigenvalue), damping, vector, endForce });
    massLeft -= participation ** 2;
  };
  for (const { eigenvalue, vector } of modes) add(eigenvalue, vector, dot(vector, inertia.load), options.damping);
  const rest = lumped(pairs.slice(count), participations.slice(count));
  if (rest.participation > 0) add(rest.pair.eigenvalue, space.vector(rest.pair), rest.participation, correctionDamping);
  // The remaining mass lies next to the driven end and moves with it. It is modelled as a very stiff oscillator.
  const stiff = toEigenvalue(rod, 1e4 * highest);
  add(stiff, new Float64Array(sag.length), Math.sqrt(Math.max(0, massLeft)), correctionDamping);
  return { model, modes, oscillators };
}
