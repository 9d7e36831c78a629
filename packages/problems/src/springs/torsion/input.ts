import type { Bounds, Housing, Pair } from "@springwright/physics";
import type { TorsionBody, TorsionConditions } from "@springwright/physics/internal";
import type { Common, Goals, WireChoice } from "../../design/input/base";
import type { Produced } from "../../design/production/settings";
import type { WithTargets } from "../../design/targets/input";
import type { TorqueAtAngle } from "../../design/targets/targets";

/** What torsion springs and their requirements both may carry. */
interface TorsionFit extends Housing, Produced {
  /** The angle between the free legs: a whole turn times the fraction of the body coils. */
  freeAngle?: number;
}

/** A torsion spring to check, with its loads if it has any. Angles are in radians, and count from free. */
export interface TorsionCase extends TorsionConditions, TorsionBody, TorsionFit, Common {
  type: "torsion";
  wireDiameter: number;
  /** In place of `legs`: the length of both legs, or of the first if `secondLegLength` is given. */
  legLength?: number;
  secondLegLength?: number;
  /** A maker's figures. Each is used where it is safer than the calculated one. */
  listedAngularRate?: number;
  listedMaxTorque?: number;
  listedMass?: number;
  torques?: Pair;
  angles?: Pair;
  installedTorque?: number;
  workingTorque?: number;
  installedAngle?: number;
  workingAngle?: number;
}

/** A torsion spring whose coil diameter and coils may each be given in any of their forms. */
export interface GivenTorsion extends Omit<TorsionCase, keyof TorsionBody>, Partial<TorsionBody> {
  outerDiameter?: number;
  innerDiameter?: number;
  angularRate?: number;
  bodyLength?: number;
}

/** What a torsion spring must do. Give one of `angularStroke`, `angularRate` and `angles`. */
export interface TorsionRequirement extends Omit<TorsionConditions, "material">, TorsionFit, WireChoice, Common, Goals {
  type: "torsion";
  torques: Pair;
  angularStroke?: number | Bounds;
  angularRate?: number | Bounds;
  angles?: Pair;
}

/** A requirement for a torsion spring, by one or two torques at given angles. */
export type TorsionByLoads = WithTargets<
  TorsionRequirement,
  "torques" | "angularStroke" | "angularRate" | "angles",
  TorqueAtAngle
>;
