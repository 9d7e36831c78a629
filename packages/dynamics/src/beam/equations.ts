// The state of a section is its displacement u, rotation θ, force F and moment M, three values each. At nodes they are
// radial, circumferential and axial. That frame turns with the wire, so a uniform helix has constant coefficients.
import type { Rod } from "./rod";
import { identity, type Square, zeros } from "./square";
import { type Piece, sliceAt } from "./wire";

/** What the equations need at one place on the wire, in a frame whose third axis is the spring's. */
export interface Coefficients {
  /** The unit tangent. */
  tx: number;
  ty: number;
  tz: number;
  /** Half the moment of the prestress. */
  mx: number;
  my: number;
  mz: number;
  /** The length of wire per radian. */
  length: number;
  /** 1, or 0 in closed coils. */
  compliance: number;
}

/** The coefficients at an angle, in the turning frame of the place that lies `turned` radians before it. */
export function coefficientsAt(rod: Rod, piece: Piece, angle: number, turned = 0): Coefficients {
  const { radius, rise, length } = sliceAt(piece, angle);
  const cos = Math.cos(turned);
  const sin = Math.sin(turned);
  const around = (rod.force * radius) / 2;
  return {
    tx: (piece.taper * cos - radius * sin) / length,
    ty: (piece.taper * sin + radius * cos) / length,
    tz: rise / length,
    mx: -around * sin,
    my: around * cos,
    mz: rod.moment / 2,
    length,
    compliance: piece.closed ? 0 : 1,
  };
}

/**
 * Static equilibrium in a fixed frame: writes the change per radian of each column of `states` into `out`. It makes
 * stationary the Timoshenko strain energy plus the work of the prestress n and m, which is
 * n · (−θ × u′ + ½ θ × (θ × t)) − ½ m · (θ × θ′) per length. The force is constant, and the first three columns, which
 * are translations, do not change, so those entries are left as they are.
 */
export function slopes(rod: Rod, at: Coefficients, states: Square, out: Square): void {
  const { tx, ty, tz, mx, my, mz, length, compliance } = at;
  const n = rod.force;
  const shearing = compliance / rod.shear;
  const stretching = compliance / rod.stretch - shearing;
  const twisting = compliance / rod.torsion - compliance;
  for (let j = 3; j < 12; j++) {
    const rx = states[36 + j];
    const ry = states[48 + j];
    const rz = states[60 + j];
    // The force and the moment on the rotated section.
    const fx = states[72 + j] - n * ry;
    const fy = states[84 + j] + n * rx;
    const fz = states[96 + j];
    const bx = states[108 + j] + my * rz - mz * ry;
    const by = states[120 + j] + mz * rx - mx * rz;
    const bz = states[132 + j] + mx * ry - my * rx;
    const stretch = stretching * (tx * fx + ty * fy + tz * fz);
    const dux = shearing * fx + stretch * tx + ry * tz - rz * ty;
    const duy = shearing * fy + stretch * ty + rz * tx - rx * tz;
    const duz = shearing * fz + stretch * tz + rx * ty - ry * tx;
    const twist = twisting * (tx * bx + ty * by + tz * bz);
    const drx = compliance * bx + twist * tx;
    const dry = compliance * by + twist * ty;
    const drz = compliance * bz + twist * tz;
    out[j] = length * dux;
    out[12 + j] = length * duy;
    out[24 + j] = length * duz;
    out[36 + j] = length * drx;
    out[48 + j] = length * dry;
    out[60 + j] = length * drz;
    out[108 + j] = length * (fy * tz - fz * ty + my * drz - mz * dry + n * (0.5 * rz * tx - tz * rx - duy));
    out[120 + j] = length * (fz * tx - fx * tz + mz * drx - mx * drz + n * (0.5 * rz * ty - tz * ry + dux));
    out[132 + j] = length * (fx * ty - fy * tx + mx * dry - my * drx + 0.5 * n * (tx * rx + ty * ry));
  }
}

/** The matrix A of a uniform helix in the turning frame: state′ = A · state. */
export function equilibrium(rod: Rod): Square {
  const matrix = zeros();
  slopes(rod, coefficientsAt(rod, rod.pieces[0], 0), identity(), matrix);
  for (let i = 0; i < 12; i += 3) {
    // The frame itself turns about the axis.
    matrix[13 * i + 1] += 1;
    matrix[13 * i + 12] -= 1;
  }
  return matrix;
}

/** Mass and rotary inertia per length of a uniform helix, as a quadratic form of the state. */
export function inertia({ cos, sin, gyration }: Rod): Square {
  const matrix = zeros();
  const tangent = [0, cos, sin];
  for (let i = 0; i < 3; i++) {
    matrix[13 * i] = 1;
    matrix[13 * (i + 3)] = gyration;
    for (let j = 0; j < 3; j++) matrix[12 * (i + 3) + j + 3] += gyration * tangent[i] * tangent[j];
  }
  return matrix;
}

/** The moment about the wire's tangent, as weights on the state. */
export function torqueWeights({ tx, ty, tz, mx, my, mz }: Coefficients): number[] {
  return [0, 0, 0, ty * mz - tz * my, tz * mx - tx * mz, tx * my - ty * mx, 0, 0, 0, tx, ty, tz];
}
