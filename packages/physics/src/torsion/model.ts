import type { FatigueSafety } from "../fatigue/formulas";
import type { Life } from "../fatigue/limit";
import type { Material, MaterialChoice, WireProperties } from "../materials/material";
import { materialInService, type ServiceConditions } from "../materials/service";
import { defaults, type Rules } from "../rules/defaults";
import { gerberSafety } from "./fatigue";
import type { LegStyle, Legs } from "./legs";
import { type TorsionRules, torsionRules } from "./rules";
import type { Direction } from "./stress";

/** Everything about a torsion spring but its wire, its coils and its loads. */
export interface TorsionConditions extends ServiceConditions {
  material: MaterialChoice;
  /** Default: `en-13906`. */
  rules?: Rules;
  /** Each leg's length to its load. Default: the legs are rigid and have no mass. */
  legs?: Legs;
  /** Default: `tangential`. */
  legStyle?: LegStyle;
  /** The gap between neighbouring coils. Default: 0. */
  coilGap?: number;
  /** Default: `closing`. */
  direction?: Direction;
  fatigue?: Life;
}

export const torsionDefaults = { legs: [0, 0], legStyle: "tangential", coilGap: 0, direction: "closing" } as const;

/** One wire under one set of conditions, with every default filled in and every table already looked up. */
export interface TorsionModel extends Required<Pick<TorsionConditions, keyof typeof torsionDefaults>> {
  wireDiameter: number;
  material: Material;
  wire: WireProperties;
  ruleSet: TorsionRules;
  /** The static stress at which the spring has its maximum torque. */
  allowedStress: number;
  fatigueSafety?: FatigueSafety;
}

/** Shot cannot reach between coils that touch. */
export const isPeenedAllOver = ({ fatigue, coilGap }: Pick<TorsionConditions, "fatigue" | "coilGap">): boolean =>
  Boolean(fatigue?.shotPeened && coilGap);

/** Resolves the conditions for one wire. `allowedStress` replaces the rule set's. */
export function torsionModel(
  conditions: TorsionConditions,
  wireDiameter: number,
  allowedStress?: number,
): TorsionModel {
  const material = materialInService(conditions.material, conditions);
  const wire = material.at(wireDiameter);
  const ruleSet = torsionRules[conditions.rules ?? defaults.rules];
  const life = conditions.fatigue && { cycles: conditions.fatigue.cycles, shotPeened: isPeenedAllOver(conditions) };
  return {
    wireDiameter,
    material,
    wire,
    ruleSet,
    legs: conditions.legs ?? torsionDefaults.legs,
    legStyle: conditions.legStyle ?? torsionDefaults.legStyle,
    coilGap: conditions.coilGap ?? torsionDefaults.coilGap,
    direction: conditions.direction ?? torsionDefaults.direction,
    allowedStress: allowedStress ?? ruleSet.stressShare(material) * wire.tensileStrength,
    fatigueSafety: life && gerberSafety(wire.tensileStrength, life),
  };
}
