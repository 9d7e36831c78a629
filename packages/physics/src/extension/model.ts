import { type StressFactor, stressFactors } from "../compression/stress";
import type { Fatigue } from "../fatigue/formulas";
import { requireChoice } from "../guards";
import type { Material, MaterialChoice, WireProperties } from "../materials/material";
import { materialInService, type ServiceConditions } from "../materials/service";
import type { Pair } from "../quantities";
import { defaults, type Rules } from "../rules/defaults";
import type { Housing } from "../tolerances/fit";
import { DEFAULT_TOLERANCE_GRADE, type ToleranceGrade } from "../tolerances/grade";
import { type ExtensionFatigue, extensionFatigue } from "./fatigue";
import { type ExtensionEnds, hookHeightRatios, USUAL_BEND_RADIUS } from "./hooks";
import { type ExtensionRuleSet, type ExtensionStresses, extensionRules } from "./rules";

/** Everything about an extension spring but the dimensions of its body and its loads. */
export interface ExtensionConditions extends ServiceConditions, Housing {
  material: MaterialChoice;
  /** Default: `en-13906`. */
  rules?: Rules;
  /** Default: the rule set's. */
  ends?: ExtensionEnds;
  /** From the body to the inside of each hook. Default: the usual height for the ends. */
  hookHeight?: number;
  /** Of the bend from the body into each hook, to the middle of the wire. Default: two wire diameters. */
  hookBendRadius?: number;
  /** The active coils that the two hooks add to the body. Default: the rule set's. */
  hookCoils?: number;
  fatigue?: Fatigue;
  /** Replaces the rule set's factors for the body, for static stress and fatigue alike. */
  stressFactor?: StressFactor;
  /** The tolerance grade, which the bore and the rod allow for. Default: 2. */
  production?: { grade?: ToleranceGrade };
}

/** A close-wound extension spring of round wire. Its lengths are measured inside the hooks. */
export interface ExtensionSpring extends ExtensionConditions {
  wireDiameter: number;
  meanDiameter: number;
  bodyCoils: number;
  initialTension: number;
  /** If this is given, the height of the hooks follows from it. */
  freeLength?: number;
  forces?: Pair;
}

/** One wire under one set of conditions, with every default filled in and every table already looked up. */
export interface ExtensionModel {
  wireDiameter: number;
  material: Material;
  wire: WireProperties;
  ruleSet: ExtensionRuleSet;
  ends: ExtensionEnds;
  hookHeight?: number;
  hookBendRadius: number;
  hookCoils: number;
  toleranceGrade: ToleranceGrade;
  staticFactor: StressFactor;
  fatigueFactor: StressFactor;
  fatigue?: ExtensionFatigue;
  /** The body's stress that the rule set permits. `travelUsed` is measured against the force at this stress. */
  bodyStressLimit: number;
  /** The stresses that decide the maximum force. */
  permitted: ExtensionStresses;
}

/** Resolves the conditions for one wire. `ownLimits` replace the rule set's permitted stresses in the maximum force. */
export function extensionModel(
  conditions: ExtensionConditions,
  wireDiameter: number,
  ownLimits: Partial<ExtensionStresses> = {},
): ExtensionModel {
  requireChoice("rules", conditions.rules, extensionRules);
  requireChoice("ends", conditions.ends, hookHeightRatios);
  requireChoice("stressFactor", conditions.stressFactor, stressFactors);
  const material = materialInService(conditions.material, conditions);
  const wire = material.at(wireDiameter);
  const ruleSet = extensionRules[conditions.rules ?? defaults.rules];
  const ratios = ruleSet.stressRatios(material);
  const permitted = (name: keyof ExtensionStresses): number => ownLimits[name] ?? ratios[name] * wire.tensileStrength;
  return {
    wireDiameter,
    material,
    wire,
    ruleSet,
    ends: conditions.ends ?? ruleSet.ends,
    hookHeight: conditions.hookHeight,
    hookBendRadius: conditions.hookBendRadius ?? USUAL_BEND_RADIUS * wireDiameter,
    hookCoils: conditions.hookCoils ?? ruleSet.hookCoils(wire),
    toleranceGrade: conditions.production?.grade ?? DEFAULT_TOLERANCE_GRADE,
    staticFactor: conditions.stressFactor ?? ruleSet.staticFactor,
    fatigueFactor: conditions.stressFactor ?? "bergstrasser",
    fatigue: conditions.fatigue && extensionFatigue(wire.tensileStrength),
    bodyStressLimit: ratios.stress * wire.tensileStrength,
    permitted: {
      stress: permitted("stress"),
      hookBendingStress: permitted("hookBendingStress"),
      hookTorsionStress: permitted("hookTorsionStress"),
    },
  };
}
