import type { CoilSection } from "@springwright/physics";
import type { CompressionNeeds } from "../compression/input";
import type { ShapedSettings } from "../shaped/input";

/** A dual-rate, progressive, barrel or beehive spring to check, with its loads if it has any. */
export interface VariableCase extends ShapedSettings {
  type: "variable";
  /** The active coils, from the fixed end up. */
  sections: readonly CoilSection[];
}

/** What a cylindrical dual-rate spring must do. Give one of `transition` and `transitionDeflection`. */
export interface VariableRequirement extends Omit<CompressionNeeds, "bore" | "rod"> {
  type: "variable";
  rates: readonly [first: number, second: number];
  /** The force at which the second rate begins. */
  transition?: number;
  /** The deflection from free at which the second rate begins. */
  transitionDeflection?: number;
}

export const transitionForce = ({ transition, transitionDeflection = 0, rates }: VariableRequirement): number =>
  transition ?? rates[0] * transitionDeflection;
