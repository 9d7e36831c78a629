import { requireAbove } from "../guards";
import type { Material, MaterialChoice, WireProperties } from "../materials/material";
import { afterPresetting, materialInService, type ServiceConditions } from "../materials/service";
import type { Pair } from "../quantities";
import type { Rules } from "../rules/defaults";

/** A volute spring: a strip wound on edge, its radius linear in angle. Radii are to the middle of the strip. */
export interface VoluteSpring extends ServiceConditions {
  /** A grade is read at a wire diameter equal to the blade's thickness. */
  material: MaterialChoice;
  bladeWidth: number;
  bladeThickness: number;
  innerRadius: number;
  /** Default: the turns touch. */
  outerRadius?: number;
  activeCoils: number;
  freeLength: number;
  forces?: Pair;
  /** Its stress limit gives `maxForce`. Default: `en-13906`. */
  rules?: Rules;
  /** The maker presses the spring solid, which raises its yield strength. Lengths are after setting. */
  preset?: boolean;
}

/** The least width over thickness for which the blade's torsion formula holds (Wahl 1963). */
export const LEAST_BLADE_ASPECT = 2.7;

/** A volute spring reduced to what its mechanics depend on. */
export interface Blade {
  material: Material;
  strip: WireProperties;
  width: number;
  thickness: number;
  inner: number;
  outer: number;
  /** The active turns, in radians. */
  sweep: number;
  /** Free length less solid length. */
  travel: number;
  /** The slope of the free blade, which stands for its helix angle: it is small. */
  slope: number;
  /** GJ. */
  torsionalStiffness: number;
  /** The factor on a thin strip's torsional stiffness that corrects for its edges. */
  edgeFactor: number;
}

/** The outer radius at which neighbouring turns touch: the least possible. */
export const touchingOuterRadius = (
  spring: Pick<VoluteSpring, "innerRadius" | "activeCoils" | "bladeThickness">,
): number => spring.innerRadius + spring.activeCoils * spring.bladeThickness;

/** The material at the spring's temperature, and after any presetting. */
export const voluteMaterial = (spring: Pick<VoluteSpring, "material" | "preset" | keyof ServiceConditions>): Material =>
  afterPresetting(materialInService(spring.material, spring), spring.preset);

export function bladeOf(spring: VoluteSpring): Blade {
  const { bladeWidth: width, bladeThickness: thickness, innerRadius: inner } = spring;
  requireAbove("bladeThickness", thickness);
  requireAbove("bladeWidth", width);
  requireAbove("innerRadius", inner);
  requireAbove("activeCoils", spring.activeCoils);
  requireAbove("freeLength", spring.freeLength, width, "the blade's width");
  const material = voluteMaterial(spring);
  const strip = material.at(thickness);
  const outer = spring.outerRadius ?? touchingOuterRadius(spring);
  const sweep = 2 * Math.PI * spring.activeCoils;
  const travel = spring.freeLength - width;
  const edgeFactor = 1 - (0.63 * thickness) / width;
  const torsionalStiffness = (strip.shearModulus * width * thickness ** 3 * edgeFactor) / 3;
  const slope = travel / ((sweep * (outer + inner)) / 2);
  return { material, strip, width, thickness, inner, outer, sweep, travel, slope, torsionalStiffness, edgeFactor };
}
