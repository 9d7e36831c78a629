/** What a quantity measures, and so which units suit it. */
export type Dimension =
  | "temperature"
  | "length"
  | "force"
  | "stress"
  | "mass"
  | "frequency"
  | "energy"
  | "rate"
  | "density"
  | "angle"
  | "number"
  | "torque"
  | "angularRate";

const quantity = (label: string, dimension: Dimension): { label: string; dimension: Dimension } => ({
  label,
  dimension,
});

/** Every quantity of every spring type, defined once. Limits, objectives, JSON, CSV and reports use this table. */
export const quantities = {
  wireDiameter: quantity("Wire diameter", "length"),
  meanDiameter: quantity("Mean diameter", "length"),
  outerDiameter: quantity("Outer diameter", "length"),
  innerDiameter: quantity("Inner diameter", "length"),
  largeMeanDiameter: quantity("Large mean diameter", "length"),
  largeOuterDiameter: quantity("Large outer diameter", "length"),
  largeInnerDiameter: quantity("Large inner diameter", "length"),
  smallMeanDiameter: quantity("Small mean diameter", "length"),
  smallOuterDiameter: quantity("Small outer diameter", "length"),
  smallInnerDiameter: quantity("Small inner diameter", "length"),
  nestingGap: quantity("Nesting gap", "length"),
  outerDiameterAtSolid: quantity("Outer diameter at solid", "length"),
  leastBore: quantity("Smallest bore", "length"),
  greatestRod: quantity("Largest rod", "length"),
  springIndex: quantity("Spring index", "number"),
  largeSpringIndex: quantity("Large spring index", "number"),
  activeCoils: quantity("Active coils", "number"),
  totalCoils: quantity("Total coils", "number"),
  openCoils: quantity("Working open coils", "number"),
  pitch: quantity("Pitch", "length"),
  leastPitch: quantity("Smallest pitch", "length"),
  greatestPitch: quantity("Largest pitch", "length"),
  pitchAngle: quantity("Pitch angle", "angle"),
  bodyCoils: quantity("Body coils", "number"),
  bodyLength: quantity("Body length", "length"),
  bladeWidth: quantity("Blade width", "length"),
  bladeThickness: quantity("Blade thickness", "length"),
  innerRadius: quantity("Inner radius", "length"),
  outerRadius: quantity("Outer radius", "length"),
  helixAngle: quantity("Helix angle", "angle"),
  loopAngle: quantity("Loop angle", "angle"),
  hookHeight: quantity("Hook height", "length"),
  hookBendRadius: quantity("Hook bend radius", "length"),
  freeLength: quantity("Free length", "length"),
  installedLength: quantity("Installed length", "length"),
  workingLength: quantity("Working length", "length"),
  solidLength: quantity("Solid length", "length"),
  maxLength: quantity("Maximum length", "length"),
  travelUsed: quantity("Travel used", "number"),
  stroke: quantity("Stroke", "length"),
  clearance: quantity("Reserve to solid", "length"),
  rate: quantity("Rate", "rate"),
  initialTension: quantity("Initial tension", "force"),
  workingRate: quantity("Working rate", "rate"),
  installedForce: quantity("Installed force", "force"),
  workingForce: quantity("Working force", "force"),
  maxForce: quantity("Maximum force", "force"),
  firstContactForce: quantity("First contact force", "force"),
  solidForce: quantity("Solid force", "force"),
  minLength: quantity("Minimum length", "length"),
  freeAngle: quantity("Free angle", "angle"),
  installedAngle: quantity("Installed angle", "angle"),
  workingAngle: quantity("Working angle", "angle"),
  maxAngle: quantity("Maximum angle", "angle"),
  angularStroke: quantity("Angular stroke", "angle"),
  angularRate: quantity("Angular rate", "angularRate"),
  installedTorque: quantity("Installed torque", "torque"),
  workingTorque: quantity("Working torque", "torque"),
  maxTorque: quantity("Maximum torque", "torque"),
  legForce: quantity("Leg force", "force"),
  loadedInnerDiameter: quantity("Loaded inner diameter", "length"),
  loadedBodyLength: quantity("Loaded body length", "length"),
  arborDiameter: quantity("Recommended arbor", "length"),
  mass: quantity("Mass", "mass"),
  cost: quantity("Material cost", "number"),
  energy: quantity("Energy", "energy"),
  tensileStrength: quantity("Tensile strength", "stress"),
  stress: quantity("Working stress", "stress"),
  initialStress: quantity("Initial stress", "stress"),
  hookBendingStress: quantity("Hook bending stress", "stress"),
  hookTorsionStress: quantity("Hook torsion stress", "stress"),
  solidStress: quantity("Solid stress", "stress"),
  installedStress: quantity("Corrected installed stress", "stress"),
  correctedStress: quantity("Corrected working stress", "stress"),
  fatigueSafety: quantity("Fatigue safety", "number"),
  fatigueLife: quantity("Fatigue life", "number"),
  bucklingSafety: quantity("Buckling safety", "number"),
  surgeFrequency: quantity("Surge frequency", "frequency"),
  naturalFrequency: quantity("Natural frequency", "frequency"),
  responseAmplitude: quantity("Response amplitude", "length"),
  dynamicStress: quantity("Dynamic stress", "stress"),
  greatestForce: quantity("Greatest force", "force"),
  leastForce: quantity("Least force", "force"),
  contactForce: quantity("Contact force", "force"),
  leastGap: quantity("Least coil gap", "length"),
} as const;

/** The name of a quantity. */
export type Quantity = keyof typeof quantities;

/** A lower bound, an upper bound, or both. */
export interface Bounds {
  min?: number;
  max?: number;
}

/** A value in the installed state, then in the working state. */
export type Pair = readonly [installed: number, working: number];

/** The loads of a spring that has none. Every quantity that needs them is then NaN. */
export const noLoads: Pair = [Number.NaN, Number.NaN];
