// Yazdani (2020). The paper states neither its bounds nor its material: the defaults are inferred from its table 1.

import { minimize, OptimizationError } from "@springwright/optimizers";
import { evaluateVolute, LEAST_BLADE_ASPECT, type VoluteValues } from "@springwright/physics";
import type { ValuesOf } from "../../named-problem";
import { defineProblem, type ProblemInstance } from "../../named-problem";
import { type Appraisal, atLeast, atMost, type Formulation, instanceOf, problemOf } from "../formulation";
import { density, modulus, notNegative, positive, rangeOf, requireOrder } from "../parameters";
import { GRAM, MM, MPA } from "../units";

export const yazdaniParameters = {
  freeLength: positive(100, "mm", "Free length"),
  allowableStress: positive(176.5, "MPa", "Greatest shear stress at solid"),
  minFrequency: notNegative(0, "Hz", "Least axial frequency; the paper gives no figure"),
  shearModulus: modulus(79_300, "Shear modulus"),
  density: density(7850),
  minWidth: positive(50, "mm", "Least blade width"),
  maxWidth: positive(62.5, "mm", "Greatest blade width"),
  minThickness: positive(4, "mm", "Least blade thickness"),
  maxThickness: positive(4, "mm", "Greatest blade thickness"),
  minRadius: positive(49, "mm", "Least inner radius"),
  maxRadius: positive(60, "mm", "Greatest inner radius"),
  minCoils: positive(3, "", "Fewest active coils"),
  maxCoils: positive(5, "", "Most active coils"),
} as const;

export type YazdaniValues = ValuesOf<typeof yazdaniParameters>;
export type VoluteFormulation = Formulation<Appraisal & { stress: number; volute: VoluteValues }>;

export function voluteFormulation(values: YazdaniValues): VoluteFormulation {
  requireOrder(values, "maxWidth", "below", "freeLength");
  if (values.minRadius <= values.maxThickness / 2)
    throw new OptimizationError(
      `Parameter minRadius is ${values.minRadius}; it must be above half of maxThickness, ${values.maxThickness / 2}.`,
    );
  // Young's modulus and the tensile strength play no part.
  const material = {
    shearModulus: values.shearModulus * MPA,
    density: values.density,
    youngsModulus: Number.NaN,
    tensileStrength: Number.NaN,
  };
  return {
    variables: [
      rangeOf("b", values, "minWidth", "maxWidth"),
      rangeOf("h", values, "minThickness", "maxThickness"),
      rangeOf("ri", values, "minRadius", "maxRadius"),
      rangeOf("n", values, "minCoils", "maxCoils"),
    ],
    variableUnits: ["mm", "mm", "mm", ""],
    objectives: [
      { name: "mass", unit: "g", sense: "minimize" },
      { name: "energy", unit: "J", sense: "maximize" },
    ],
    appraise([b, h, ri, n]: readonly number[]): ReturnType<VoluteFormulation["appraise"]> {
      const volute = evaluateVolute({
        material,
        bladeWidth: b * MM,
        bladeThickness: h * MM,
        innerRadius: ri * MM,
        activeCoils: n,
        freeLength: values.freeLength * MM,
      });
      const stress = volute.solidStress / MPA;
      const conditions = [
        atMost("stress at solid", stress, values.allowableStress, "MPa"),
        atLeast("axial frequency", volute.naturalFrequency, values.minFrequency, "Hz"),
        atLeast("width over thickness", b / h, LEAST_BLADE_ASPECT),
      ];
      return { objectives: [volute.mass / GRAM, volute.energy], conditions, stress, volute };
    },
  };
}

/** The most energy for each of a row of masses, as `evaluate` returns them: the front by a method other than NSGA-II. */
export function exactFront(formulation: Formulation, count = 100): number[][] {
  const { variables, evaluate } = problemOf(formulation);
  const best = (objective: number, mass: number, start?: number[]): number[] | undefined => {
    const within = (x: number[]): { objectives: number[]; constraints: number[] } => {
      const { objectives, constraints = [] } = evaluate(x);
      return { objectives: [objectives[objective]], constraints: [...constraints, objectives[0] / mass - 1] };
    };
    const options = start ? { optimizer: "sqp", start } : { maxEvaluations: 3000 };
    const { x, feasible } = minimize({ variables, evaluate: within }, options);
    return feasible ? x : undefined;
  };
  const [lightest, mostEnergy] = [best(0, Infinity), best(1, Infinity)];
  if (!lightest || !mostEnergy) return [];
  const [from, to] = [lightest, mostEnergy].map((x) => evaluate(x).objectives[0]);
  if (to - from < 1e-6 * to) return [[...evaluate(mostEnergy).objectives]];
  const designs = [lightest];
  for (let step = 1; step < count - 1; step++) {
    const found = best(1, from + ((to - from) * step) / (count - 1), designs.at(-1));
    if (found) designs.push(found);
  }
  return [...designs, mostEnergy].map((x) => [...evaluate(x).objectives]);
}

export const YAZDANI_BUDGET = 30_000;

export const yazdani = defineProblem({
  name: "yazdani",
  summary: "A volute spring: least mass against most stored energy",
  source: "Yazdani 2020",
  parameters: yazdaniParameters,
  build(values): ProblemInstance {
    const formulation = voluteFormulation(values);
    return { ...instanceOf(formulation, YAZDANI_BUDGET), trueFront: () => exactFront(formulation) };
  },
});
