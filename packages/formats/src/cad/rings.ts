// A spring's surface as a row of rings: outlines of its section, each in a plane through the axis.
import { evaluateVolute, type VoluteSpring, voluteCurve } from "@springwright/physics";
import { CONTACT_GAP, type Coil } from "./coil";

export type Point = [number, number, number];

export interface Ring {
  turn: number;
  centre: Point;
  /** From the bottom, up the outside and down the inside. */
  outline: Point[];
}

export interface Rings {
  count: number;
  at: (index: number) => Ring;
  length: number;
  active: [number, number];
}

/** The point at a radius and height, after so many turns. */
export const cylindrical = (turn: number, radius: number, z: number): Point => [
  radius * Math.cos(2 * Math.PI * turn),
  radius * Math.sin(2 * Math.PI * turn),
  z,
];

export function coilRings(coil: Coil, segmentsPerTurn: number, sides: number): Rings {
  const { turns, radius, wireRadius, length, active } = coil;
  const segments = Math.max(2, Math.ceil(turns * segmentsPerTurn));
  const step = (2 * Math.PI) / sides;
  const at = (index: number): Ring => {
    const turn = (turns * index) / segments;
    const z = coil.height(turn);
    const half = coil.halfHeight(turn);
    // The edges of a ground face always fall on the same two corners, which keeps them sharp.
    const cutAngle = (depth: number): number => Math.max(step, Math.acos(Math.min(1, depth / half)));
    const [first, last] = [cutAngle(z), Math.PI - cutAngle(length - z)];
    const outside = Array.from({ length: sides / 2 - 1 }, (_, i) => first + ((last - first) * i) / (sides / 2 - 2));
    const angles = [0, ...outside, Math.PI, ...outside.map((angle) => -angle).reverse()];
    const outline = angles.map((angle) => {
      const height = z - half * Math.cos(angle);
      const snapped = height < 1e-9 * length ? 0 : Math.min(length, height);
      return cylindrical(turn, radius + wireRadius * Math.sin(angle), snapped);
    });
    return { turn, centre: cylindrical(turn, radius, z), outline };
  };
  return { count: segments + 1, at, length, active };
}

/** The active turns of a volute spring, the outermost at the bottom. They settle on the seat from the outside in. */
export function bladeRings(spring: VoluteSpring, deflection: number, segmentsPerTurn: number): Rings {
  const { bladeWidth, bladeThickness, innerRadius, activeCoils, freeLength } = spring;
  const { outerRadius, firstContactForce } = evaluateVolute(spring);
  const spacing = (outerRadius - innerRadius) / activeCoils;
  if (!(spacing > bladeThickness * (1 - 1e-6))) {
    const least = (innerRadius + activeCoils * bladeThickness).toPrecision(4);
    throw new RangeError(`outerRadius is ${outerRadius} m, at which the turns overlap: give at least ${least} m.`);
  }
  const rise = Math.max(0, freeLength - bladeWidth - deflection);
  const load = voluteCurve(spring).forceAt(deflection) / firstContactForce;
  // The slope left at radius r is in proportion to r (1 − load · r²/ro²), and to nothing once that is negative.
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
