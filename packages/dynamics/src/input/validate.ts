import { closingDeflection } from "../coils/closing";
import { asUniform, freeHeight, turnsOf } from "../coils/sections";
import { DynamicsError, limits, rounded } from "../errors";
import { type AnyHelix, type Options, supportKinds } from "../types";
import { validateHelix } from "./helix";
import { requireChoice, requireNonNegative, requirePositive, requireWhole, roundOff } from "./require";

const fewestElements = 4;
/** Of the pitch angle of a stretched helix, and of the wire under initial tension: far beyond any elastic spring. */
const steepestSine = 0.8;
const greatestShearStrain = 0.05;

export const validateCount = (count: number): void => requireWhole("count", count, 1, limits.modes, "modes");

function validateTension(helix: AnyHelix, { deflection = 0, extension = 0, initialTension = 0 }: Options): void {
  requireNonNegative("extension", extension, "metres");
  requireNonNegative("initialTension", initialTension, "newtons");
  if (extension === 0 && initialTension === 0) return;
  if (deflection > 0) {
    throw new DynamicsError("deflection", deflection, "a spring under tension is not compressed; leave it out");
  }
  const uniform = asUniform(helix);
  if (!uniform) {
    const [field, value] = extension > 0 ? ["extension", extension] : ["initialTension", initialTension];
    throw new DynamicsError(field, value, "only a uniform helix is modelled under tension; leave it out");
  }
  const { wireDiameter, meanDiameter, activeCoils, pitch, shearModulus } = uniform;
  const longest = Math.max(0, activeCoils * (steepestSine * Math.hypot(Math.PI * meanDiameter, pitch) - pitch));
  if (extension > longest) {
    const remedy = `that pulls the wire nearly straight; give metres, and at most ${rounded(longest)}`;
    throw new DynamicsError("extension", extension, remedy);
  }
  const greatest = (greatestShearStrain * shearModulus * Math.PI * wireDiameter ** 3) / (8 * meanDiameter);
  if (initialTension > greatest) {
    const remedy = `no wire can carry that; give newtons, and at most ${rounded(greatest)}`;
    throw new DynamicsError("initialTension", initialTension, remedy);
  }
}

export function isBeyondSolid(helix: AnyHelix, deflection: number): boolean {
  return deflection > 0 && deflection > closingDeflection(helix) + roundOff * freeHeight(helix);
}

/** Throws a `DynamicsError` unless the helix and the common options make a model. */
export function validate(helix: AnyHelix, options: Options): void {
  validateHelix(helix);
  const { supports, endMass = 0, deflection = 0, elements, elementsPerTurn } = options;
  if (supports !== undefined) requireChoice("supports", supports, supportKinds);
  requireNonNegative("endMass", endMass, "kg");
  requireNonNegative("deflection", deflection, "metres of compression");
  validateTension(helix, options);
  if (isBeyondSolid(helix, deflection)) {
    const remedy = `the coils close at ${rounded(closingDeflection(helix))} m; give no more than that`;
    throw new DynamicsError("deflection", deflection, remedy);
  }
  if (elements !== undefined) requireWhole("elements", elements, fewestElements, limits.elements, "elements");
  else if (elementsPerTurn !== undefined) {
    requirePositive("elementsPerTurn", elementsPerTurn, "elements");
    const total = Math.ceil(elementsPerTurn * turnsOf(helix));
    if (total < fewestElements || total > limits.elements) {
      const remedy = `that makes ${total} elements; keep from ${fewestElements} to the limit of ${limits.elements}`;
      throw new DynamicsError("elementsPerTurn", elementsPerTurn, remedy);
    }
  }
}
