import { evaluateVolute, type VoluteSpring, voluteCurve } from "@springwright/physics";
import { CONTACT_GAP, cylindrical, type Point, type Ring, type Rings } from "../rings";
import type { SpringShape } from "../shape";

/** The active turns of a volute spring, the outermost at the bottom. They settle on the seat from the outside in. */
function bladeRings(spring: VoluteSpring, deflection: number, segmentsPerTurn: number): Rings {
  const { bladeWidth, bladeThickness, innerRadius, activeCoils, freeLength } = spring;
  const { outerRadius, firstContactForce } = evaluateVolute(spring);
  const spacing = (outerRadius - innerRadius) / activeCoils;
  if (!(spacing > bladeThickness * (1 - 1e-6))) {
    const least = (innerRadius + activeCoils * bladeThickness).toPrecision(4);
    throw new RangeError(`outerRadius is ${outerRadius} m, at which the turns overlap: give at least ${least} m.`);
  }
  const rise = Math.max(0, freeLength - bladeWidth - deflection);
  const load = voluteCurve(spring).forceAt(deflection) / firstContactForce;
  // The slope left at radius r is in proportion to r (1 − load · r²/ro²), and is zero where that is negative.
  const contact = Math.min(outerRadius, outerRadius / Math.sqrt(load));
  const integral = (r: number): number => r ** 2 / 2 - (load * r ** 4) / (4 * outerRadius ** 2);
  const climbed = (r: number): number => integral(contact) - integral(Math.min(r, contact));
  const radiusAt = (turn: number): number => outerRadius - spacing * turn;
  const halfThickness = Math.min(bladeThickness, (1 - CONTACT_GAP) * spacing) / 2;
  const segments = Math.max(1, Math.ceil(activeCoils * segmentsPerTurn - 0.01));

  const at = (index: number): Ring => {
    const turn = index === segments ? activeCoils : index / segmentsPerTurn;
    const base = climbed(innerRadius) > 0 ? (rise * climbed(radiusAt(turn))) / climbed(innerRadius) : 0;
    // Every turn has its corners at the same angles, and the last ring stays on its chord, so facets cannot cross.
    const [from, to] = index === segments ? [index - 1, index] : [index, index + 1];
    const share = turn * segmentsPerTurn - from;
    const point = (outward: number, z: number): Point => {
      const [a, b] = [from, to].map((i) =>
        cylindrical(i / segmentsPerTurn, radiusAt(i / segmentsPerTurn) + outward, z),
      );
      return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), z];
    };
    const top = base + bladeWidth;
    const outline = [
      point(-halfThickness, base),
      point(halfThickness, base),
      point(halfThickness, top),
      point(-halfThickness, top),
    ];
    return { turn, centre: point(0, base + bladeWidth / 2), outline };
  };
  return { count: segments + 1, at, length: bladeWidth + rise, active: [0, activeCoils] };
}

/** A volute spring from @springwright/physics has no `type`, so it is known by its blade. */
export const isVolute = (spring: object): spring is VoluteSpring => "bladeWidth" in spring;

export const voluteShape: SpringShape<VoluteSpring> = {
  turns: ({ activeCoils }) => activeCoils,
  smoothSegments: 160,
  rings: (spring, { deflection, segmentsPerTurn }) => bladeRings(spring, deflection, segmentsPerTurn),
  solid: null,
};
