import { elementCount, estimateEigenvalue, surgeEigenvalue } from "../beam/mesh";
import { buildModel, type Model, modalStiffness } from "../beam/model";
import { type Rod, toHertz } from "../beam/rod";
import { rodFor } from "../beam/shaped-rod";
import { alongPieces } from "../beam/wire";
import { DynamicsError, limits } from "../errors";
import { validate, validateCount } from "../input/validate";
import { factorize, type Vector } from "../solver/band";
import { KrylovSpace, type RitzPair } from "../solver/krylov";
import { countBelow, lowestPairs } from "../solver/lowest";
import type { AnyHelix, Options } from "../types";
import { buckledOnTheWay } from "./buckling";
import { type Character, characterizer } from "./character";

export interface NodalMode {
  frequency: number;
  eigenvalue: number;
  vector: Vector;
}

export interface Spectrum {
  model: Model;
  modes: NodalMode[];
}

const isFixed = ({ elements, elementsPerTurn }: Options): boolean => (elements ?? elementsPerTurn) !== undefined;

export function tooCoarse(model: Model, options: Options, need: string): DynamicsError {
  const field = options.elements === undefined ? "elementsPerTurn" : "elements";
  const remedy = `${model.elements} elements are too few for ${need}; give more, or leave the option out`;
  return new DynamicsError(field, options[field], remedy);
}

/** A model whose mesh resolves the lowest `count` modes, and every mode up to the eigenvalue `reach`. */
export function modelFor(rod: Rod, count: number, reach: number, options: Options): Model {
  let ceiling = Math.max(reach, 1.15 * estimateEigenvalue(rod, count));
  let model = buildModel(rod, elementCount(rod, ceiling, options));
  if (isFixed(options)) {
    if (model.size < count) throw tooCoarse(model, options, `${count} modes`);
    return model;
  }
  while (countBelow(model, ceiling) < count) {
    ceiling *= 1.4;
    const elements = elementCount(rod, ceiling, options);
    if (elements > model.elements) model = buildModel(rod, elements);
  }
  return model;
}

/** An empty Krylov space about a shift. */
export const spaceFor = (model: Model, shift: number): KrylovSpace =>
  new KrylovSpace(model, factorize(model.stiffness, model.mass, shift));

/** The modes from converged Ritz pairs, lowest first. */
export function nodalModes(model: Model, space: KrylovSpace, pairs: RitzPair[]): NodalMode[] {
  const modes = pairs.map((pair) => {
    const vector = space.vector(pair);
    const refined = modalStiffness(model, vector);
    // On the very point of buckling, rounding decides the sign.
    const eigenvalue = refined > 0 ? refined : pair.eigenvalue;
    return { frequency: toHertz(model.rod, eigenvalue), eigenvalue, vector };
  });
  return modes.sort((a, b) => a.eigenvalue - b.eigenvalue);
}

/**
 * An eigenvalue below which a spring has only lateral modes, of which a long one has dozens: half the lowest of a
 * column's axial and torsional eigenvalues, with the end mass by Dunkerley's lower bound.
 */
function lateralOnlyBelow(rod: Rod): number {
  const { supports, endMass, length, torsion } = rod;
  if (length < 20 * Math.PI || (supports === "clamped-free" && endMass > 0)) return 0;
  const clamped = supports === "clamped-clamped";
  const compliance = alongPieces(rod.pieces, (slice) => slice.length ** 3) / torsion;
  // A shaped spring's mass is taken at the place that deflects most.
  const shaped = compliance * rod.wireMass * (clamped ? 0.25 : 1);
  const ofWire = rod.uniform ? 1 / surgeEigenvalue(rod, clamped ? 1 : 0.5) : shaped;
  const flexibility = ofWire + (clamped ? 0 : endMass * compliance);
  return (0.5 * Math.min(1, 1 / torsion)) / flexibility;
}

type Described = NodalMode & Character;

/** Two modes mix only if their frequencies are within this ratio. */
const MIXING_RATIO = 1.15;

/**
 * Where a lateral frequency passes an axial or a torsional one, the two modes mix, and each gets a part of both motions.
 * A guide stops the lateral motion, so the two parts are one mode: together they hold about one lateral mode besides.
 */
function areOneMode(lower: Described, upper: Described): boolean {
  const [first, second] = [lower, upper].map(({ shares }) => (shares.axial > shares.torsional ? "axial" : "torsional"));
  const isMixed = lower.shares.lateral + upper.shares.lateral > 0.7;
  return first === second && isMixed && upper.frequency < MIXING_RATIO * lower.frequency;
}

/** The modes that are not lateral. Of a mode that is split in two, the lower part is kept, which is on the safe side. */
function leftByGuide(modes: readonly NodalMode[], characterOf: (x: Vector) => Character): NodalMode[] {
  const kept: Described[] = [];
  for (const mode of modes) {
    const described = { ...mode, ...characterOf(mode.vector) };
    if (described.kind !== "lateral" && !kept.some((lower) => areOneMode(lower, described))) kept.push(described);
  }
  return kept;
}

/** The lowest modes that are not lateral. Unstable modes lie below the shift, so they do no harm. */
function guidedSpectrum(rod: Rod, count: number, reach: number, options: Options): Spectrum {
  const model = buildModel(rod, elementCount(rod, reach, options));
  const space = spaceFor(model, lateralOnlyBelow(rod));
  const characterOf = characterizer(model);
  const first = Math.max(count, countBelow(model, surgeEigenvalue(rod, 0.5)) - space.factors.negativePivots);
  for (let searched = first; ; searched = 2 * searched + 1) {
    const wanted = Math.min(searched, limits.modes);
    const pairs = lowestPairs(space, wanted).slice(0, wanted);
    const modes = leftByGuide(nodalModes(model, space, pairs), characterOf);
    if (modes.length >= count) {
      const { eigenvalue } = modes[count - 1];
      if (eigenvalue <= reach || isFixed(options)) return { model, modes: modes.slice(0, count) };
      return guidedSpectrum(rod, count, 1.05 * eigenvalue, options);
    }
    if (pairs.length < wanted) {
      if (isFixed(options)) throw tooCoarse(model, options, `${count} guided modes`);
      return guidedSpectrum(rod, count, 16 * reach, options);
    }
    if (wanted === limits.modes) {
      const remedy = `within the limit of ${limits.modes} modes only ${modes.length} are not lateral; ask for no more`;
      throw new DynamicsError("count", count, remedy);
    }
  }
}

/** The lowest `count` modes, or null if the spring has buckled. */
export function spectrum(helix: AnyHelix, count: number, options: Options): Spectrum | null {
  validate(helix, options);
  validateCount(count);
  const rod = rodFor(helix, options);
  if (options.guided) return guidedSpectrum(rod, count, 1.3 * estimateEigenvalue(rod, count, true), options);
  const model = modelFor(rod, count, 0, options);
  const space = spaceFor(model, 0);
  if (space.factors.negativePivots > 0 || buckledOnTheWay(helix, options)) return null;
  return { model, modes: nodalModes(model, space, lowestPairs(space, count).slice(0, count)) };
}
