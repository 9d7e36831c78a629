import { materialCost } from "../materials/service";
import { noLoads } from "../quantities";
import { defaults } from "../rules/defaults";
import { bladeOf, type VoluteSpring } from "./blade";
import { bottomingForce, compliance, deflectionAt, energyAt, forceAtStress, stressAt } from "./curve";
import { axialFrequency } from "./frequency";
import { voluteRules } from "./rules";

/** The quantities of a volute spring. NaN marks one that needs loads that were not given. */
export interface VoluteValues {
  bladeWidth: number;
  bladeThickness: number;
  innerRadius: number;
  outerRadius: number;
  /** Over the outer face of the outermost active turn. */
  outerDiameter: number;
  innerDiameter: number;
  activeCoils: number;
  helixAngle: number;
  freeLength: number;
  installedLength: number;
  workingLength: number;
  solidLength: number;
  stroke: number;
  clearance: number;
  /** Before the first turn bottoms. */
  rate: number;
  installedForce: number;
  workingForce: number;
  firstContactForce: number;
  solidForce: number;
  /** The greatest static load within the rule set's stress limit, and at most the solid force. */
  maxForce: number;
  /** The length at that load. */
  minLength: number;
  /** Of the active turns. */
  mass: number;
  /** The mass in kg times the material's relative cost. */
  cost: number;
  /** Stored from free to solid. */
  energy: number;
  tensileStrength: number;
  stress: number;
  solidStress: number;
  naturalFrequency: number;
}

/** Every quantity of a volute spring. The frequency is most of the cost: `frequency: false` leaves it NaN. */
export function evaluateVolute(spring: VoluteSpring, { frequency = true }: { frequency?: boolean } = {}): VoluteValues {
  const blade = bladeOf(spring);
  const { width, thickness, inner, outer } = blade;
  const [installedForce, workingForce] = spring.forces ?? noLoads;
  const installedLength = spring.freeLength - deflectionAt(blade, installedForce);
  const workingLength = spring.freeLength - deflectionAt(blade, workingForce);
  const solidForce = bottomingForce(blade, inner);
  const { allowedSolidStress } = voluteRules[spring.rules ?? defaults.rules];
  const maxForce = forceAtStress(blade, allowedSolidStress(blade.strip.tensileStrength, blade.material.yieldShare));
  const mass = (blade.strip.density * width * thickness * blade.sweep * (outer + inner)) / 2;
  return {
    bladeWidth: width,
    bladeThickness: thickness,
    innerRadius: inner,
    outerRadius: outer,
    outerDiameter: 2 * outer + thickness,
    innerDiameter: 2 * inner - thickness,
    activeCoils: spring.activeCoils,
    helixAngle: blade.slope,
    freeLength: spring.freeLength,
    installedLength,
    workingLength,
    solidLength: width,
    stroke: installedLength - workingLength,
    clearance: workingLength - width,
    rate: 1 / compliance(blade, outer),
    installedForce,
    workingForce,
    firstContactForce: bottomingForce(blade, outer),
    solidForce,
    maxForce,
    minLength: spring.freeLength - deflectionAt(blade, maxForce),
    mass,
    cost: materialCost(blade.material, mass),
    energy: energyAt(blade, solidForce),
    tensileStrength: blade.strip.tensileStrength,
    stress: stressAt(blade, workingForce),
    solidStress: stressAt(blade, solidForce),
    naturalFrequency: frequency ? axialFrequency(blade) : Number.NaN,
  };
}
