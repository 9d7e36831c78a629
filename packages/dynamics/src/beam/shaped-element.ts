// An element of a spring whose pitch or diameter varies. Its equations are integrated in the frame of its first node,
// where rigid motions come out exactly, by the classical Runge-Kutta method.
import { type Element, elementFrom } from "./element";
import { type Coefficients, coefficientsAt, slopes } from "./equations";
import type { Rod } from "./rod";
import { identity, type Square, zeros } from "./square";
import { indexAt, type Piece } from "./wire";

/** In radians. It keeps the error in a frequency under 0.002%. */
const longestStep = 0.25;
/** Boole's rule: its weights, which repeat every four steps, and that at either end. */
const booleWeights = [28 / 45, 64 / 45, 24 / 45, 64 / 45];
const booleEnd = 14 / 45;

/** One step of the integration, which stays within a piece. */
interface Step {
  from: number;
  length: number;
  piece: Piece;
  /** Its number within the piece, and whether it ends the piece. */
  count: number;
  isLast: boolean;
}

const [k1, k2, k3, k4, trial] = Array.from({ length: 5 }, zeros);

function shifted(states: Square, step: number, slope: Square): Square {
  for (let i = 0; i < 144; i++) trial[i] = states[i] + step * slope[i];
  return trial;
}

/** Carries a transfer matrix over a step, in place, in the frame at the angle `origin`. */
function advance(rod: Rod, transfer: Square, { from, length, piece }: Step, origin: number): void {
  const middle = coefficientsAt(rod, piece, from + length / 2, from + length / 2 - origin);
  slopes(rod, coefficientsAt(rod, piece, from, from - origin), transfer, k1);
  slopes(rod, middle, shifted(transfer, length / 2, k1), k2);
  slopes(rod, middle, shifted(transfer, length / 2, k2), k3);
  slopes(rod, coefficientsAt(rod, piece, from + length, from + length - origin), shifted(transfer, length, k3), k4);
  const sixth = length / 6;
  for (let i = 0; i < 144; i++) transfer[i] += sixth * (k1[i] + k4[i] + 2 * (k2[i] + k3[i]));
}

/** Adds one place's kinetic energy to the upper triangle of a form of the first node's state. */
function addInertia(form: Square, transfer: Square, at: Coefficients, weight: number, gyration: number): void {
  const mass = weight * at.length;
  const rotary = mass * gyration;
  for (let i = 0; i < 12; i++) {
    const ux = mass * transfer[i];
    const uy = mass * transfer[12 + i];
    const uz = mass * transfer[24 + i];
    // The polar moment is twice that about a diameter.
    const spin = at.tx * transfer[36 + i] + at.ty * transfer[48 + i] + at.tz * transfer[60 + i];
    const rx = rotary * (transfer[36 + i] + spin * at.tx);
    const ry = rotary * (transfer[48 + i] + spin * at.ty);
    const rz = rotary * (transfer[60 + i] + spin * at.tz);
    for (let j = i; j < 12; j++) {
      const moving = ux * transfer[j] + uy * transfer[12 + j] + uz * transfer[24 + j];
      form[12 * i + j] += moving + (rx * transfer[36 + j] + ry * transfer[48 + j] + rz * transfer[60 + j]);
    }
  }
}

/** Rewrites states, in place, as seen from a frame that has turned about the axis. */
function turnFrame(states: Square, turned: number): Square {
  const cos = Math.cos(turned);
  const sin = Math.sin(turned);
  for (let row = 0; row < 144; row += 36) {
    for (let at = row; at < row + 12; at++) {
      const radial = states[at];
      states[at] = cos * radial + sin * states[at + 12];
      states[at + 12] = cos * states[at + 12] - sin * radial;
    }
  }
  return states;
}

/** Equal steps through each piece between two angles, in fours. */
function stepsBetween(pieces: Piece[], from: number, to: number): Step[] {
  const steps: Step[] = [];
  for (let index = indexAt(pieces, from); index < pieces.length && pieces[index].from < to; index++) {
    const piece = pieces[index];
    const first = Math.max(from, piece.from);
    const whole = Math.min(to, piece.to) - first;
    const parts = 4 * Math.max(1, Math.ceil(whole / (4 * longestStep)));
    const length = whole / parts;
    for (let count = 0; count < parts; count++) {
      steps.push({ from: first + count * length, length, piece, count, isLast: count === parts - 1 });
    }
  }
  return steps;
}

/** The element between two angles. It may hold several pieces, so that a short section makes no stiff element. */
export function shapedElement(rod: Rod, from: number, to: number): Element {
  const steps = stepsBetween(rod.pieces, from, to);
  // The transfer matrix up to each step. They share one typed array, which saves work in garbage collection.
  const reached = new Float64Array(144 * steps.length);
  const transfer = identity();
  const inertia = zeros();
  const weigh = ({ piece, length }: Step, angle: number, weight: number): void =>
    addInertia(inertia, transfer, coefficientsAt(rod, piece, angle, angle - from), weight * length, rod.gyration);
  steps.forEach((step, index) => {
    for (let i = 0; i < 144; i++) reached[144 * index + i] = transfer[i];
    weigh(step, step.from, step.count === 0 ? booleEnd : booleWeights[step.count % 4]);
    advance(rod, transfer, step, from);
    if (step.isLast) weigh(step, step.from + step.length, booleEnd);
  });
  for (let i = 1; i < 12; i++) for (let j = 0; j < i; j++) inertia[12 * i + j] = inertia[12 * j + i];
  return elementFrom(to - from, turnFrame(transfer, to - from), inertia, partialTransfer(rod, steps, reached));
}

function partialTransfer(rod: Rod, steps: Step[], reached: Float64Array): Element["transferOver"] {
  const origin = steps[0].from;
  return (distance) => {
    const index = indexAt(steps, origin + distance);
    const transfer = zeros();
    for (let i = 0; i < 144; i++) transfer[i] = reached[144 * index + i];
    advance(rod, transfer, { ...steps[index], length: origin + distance - steps[index].from }, origin);
    return turnFrame(transfer, distance);
  };
}
