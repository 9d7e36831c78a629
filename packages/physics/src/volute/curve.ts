// Wahl (1963), without friction. Each radian deflects by min(P r³/GJ, α r), so the outer turns reach the seat
// ("bottom") first. No formula here divides a small difference by ro − ri, so all stay accurate when the two radii are
// nearly equal.
import { type Blade, bladeOf, type VoluteSpring } from "./blade";

/** The force that brings the turn at this radius down onto the seat. */
export const bottomingForce = (blade: Blade, radius: number): number =>
  (blade.torsionalStiffness * blade.slope) / (radius * radius);

/** The radius outside which the blade has bottomed, and the share of the turns that is still free. */
function contact(blade: Blade, force: number): { radius: number; freeShare: number } {
  const { inner, outer } = blade;
  const radius = Math.sqrt((blade.torsionalStiffness * blade.slope) / force);
  if (radius >= outer) return { radius: outer, freeShare: 1 };
  if (radius <= inner) return { radius: inner, freeShare: 0 };
  return { radius, freeShare: (radius - inner) / (outer - inner) };
}

/** The deflection per force that the whole blade would have if its outer radius were this one. */
export const compliance = ({ sweep, inner, torsionalStiffness }: Blade, radius: number): number =>
  (sweep * (radius + inner) * (radius * radius + inner * inner)) / (4 * torsionalStiffness);

export function deflectionAt(blade: Blade, force: number): number {
  const { radius, freeShare } = contact(blade, force);
  const bottomed = (blade.sweep * blade.slope * (blade.outer + radius)) / 2;
  return freeShare * force * compliance(blade, radius) + (1 - freeShare) * bottomed;
}

function forceAt(blade: Blade, deflection: number): number {
  const { inner, outer } = blade;
  const linear = Math.min(deflection, blade.travel) / compliance(blade, outer);
  if (linear <= bottomingForce(blade, outer)) return linear;
  // The travel that is left is a perfect square in (r² − ri²)/r, with r the radius of contact.
  const root = Math.sqrt((Math.max(0, blade.travel - deflection) * (outer - inner)) / (blade.sweep * blade.slope));
  return bottomingForce(blade, root + Math.hypot(root, inner));
}

export function stressAt(blade: Blade, force: number): number {
  const { radius } = contact(blade, force);
  const carried = Math.min(force, bottomingForce(blade, blade.inner));
  return (3 * carried * ((2 * radius) / blade.thickness + 1)) / (2 * blade.width * blade.thickness * blade.edgeFactor);
}

/** The force at which the stress reaches this value, or the solid force if it never does. */
export function forceAtStress(blade: Blade, stress: number): number {
  const { width, thickness, outer, inner } = blade;
  const leveredForce = (2 * stress * width * thickness * blade.edgeFactor) / 3;
  const linear = leveredForce / ((2 * outer) / thickness + 1);
  if (linear <= bottomingForce(blade, outer)) return linear;
  // Once turns have bottomed, the radius of contact falls as 1/√P, and the stress is a quadratic in √P.
  const half = Math.sqrt(blade.torsionalStiffness * blade.slope) / thickness;
  return Math.min((leveredForce / (half + Math.sqrt(half * half + leveredForce))) ** 2, bottomingForce(blade, inner));
}

export function energyAt(blade: Blade, force: number): number {
  const { radius, freeShare } = contact(blade, force);
  const spread = (blade.outer - radius) / radius;
  const meanCurvature = (spread === 0 ? 1 : Math.log1p(spread) / spread) / radius;
  const bottomed = blade.sweep * blade.torsionalStiffness * blade.slope ** 2 * meanCurvature;
  return (freeShare * force * force * compliance(blade, radius) + (1 - freeShare) * bottomed) / 2;
}

/** A volute spring's nonlinear characteristic. Beyond solid, each value stays as it is at solid. */
export interface VoluteCurve {
  deflectionAt: (force: number) => number;
  forceAt: (deflection: number) => number;
  /** The greatest shear stress in the blade. */
  stressAt: (force: number) => number;
  /** The energy stored from free. */
  energyAt: (force: number) => number;
}

/** The force–deflection curve of a volute spring both ways, with its stress and energy at any load. */
export function voluteCurve(spring: VoluteSpring): VoluteCurve {
  const blade = bladeOf(spring);
  return {
    deflectionAt: (force) => deflectionAt(blade, force),
    forceAt: (deflection) => forceAt(blade, deflection),
    stressAt: (force) => stressAt(blade, force),
    energyAt: (force) => energyAt(blade, force),
  };
}
