import { type HelicalElement, nodalForm } from "../beam/element";
import { axial, eachElement, type Model, type Placed } from "../beam/model";
import type { Rod } from "../beam/rod";
import { apply, congruent, quadratic, type Square, zeros } from "../beam/square";
import { alongPieces, pieceAt, type Slice, sliceAt } from "../beam/wire";
import type { Vector } from "../solver/band";
import { localDisplacements, sampleAt, samplesOfElements } from "./shape";

/** What a mode mostly does: move along the axis, sway or rock, wind about the axis, or none of these alone. */
export type ModeKind = "axial" | "lateral" | "torsional" | "coupled";

/** How much of the spring a mode sets moving when the supports shake. Over all modes, each adds up to the whole. */
export interface EffectiveMass {
  /** Along the axis, in kg. */
  axial: number;
  /** Across the axis, in the direction that excites the mode most, in kg. */
  lateral: number;
  /** About the axis, in kg·m². */
  torsional: number;
}

export interface Character {
  kind: ModeKind;
  effectiveMass: EffectiveMass;
  /** How much of its motion is of each kind, from 0 to 1. */
  shares: Record<Exclude<ModeKind, "coupled">, number>;
}

/** A mode is named after a kind of motion that has at least this share of it. */
const dominant = 0.7;
/** Beyond this many waves a turn, the coils distort instead of moving as rigid rings. */
const mostLateralWaves = 1.5;
const samplesPerTurn = 16;

function selecting(...values: number[]): Square {
  const form = zeros();
  for (const value of values) form[13 * value] = 1;
  return form;
}

const sliceOf = ({ pieces }: Rod, angle: number): Slice => sliceAt(pieceAt(pieces, angle), angle);

/** Four rows that give an element's momentum from its nodal values: along its first node's axes, and about z. */
function momentumRows(rod: Rod, { from, element }: Placed): number[] {
  const { cos, sin, length, mass } = element;
  const [first, last] = [from, from + length].map((angle) => sliceOf(rod, angle).radius);
  return [
    [1, 0, 0, 0, 0, 0, cos, -sin, 0, 0, 0, 0],
    [0, 1, 0, 0, 0, 0, sin, cos, 0, 0, 0, 0],
    [0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0],
    [0, first, 0, 0, 0, 1, 0, last, 0, 0, 0, 1],
  ].flatMap((motion) => apply(mass, motion));
}

/** The mode's momentum along x, y and z, and about z. */
function momenta(model: Model, rows: number[][], x: Vector): [number, number, number, number] {
  const { rod, mesh, elements } = model;
  const total: [number, number, number, number] = [0, 0, 0, 0];
  const add = (angle: number, [radial, around, along, about]: number[]): void => {
    total[0] += radial * Math.cos(angle) - around * Math.sin(angle);
    total[1] += radial * Math.sin(angle) + around * Math.cos(angle);
    total[2] += along;
    total[3] += about;
  };
  eachElement(model, x, (values, index) => {
    add(mesh[index].from, apply(rows[model.repeated ? 0 : index], values, 4));
    if (index < elements - 1) return;
    const tip = [values[6], values[7], values[8], values[7] * sliceOf(rod, rod.angle).radius];
    add(
      rod.angle,
      tip.map((value) => value * rod.endMass),
    );
  });
  return total;
}

/** Integrals over the wire of a mode's squared motion along and across the axis, then of their squared slopes. */
type SquaredMotions = (x: Vector) => number[];

function exactSquares(model: Model, element: HelicalElement): SquaredMotions {
  const motions = [selecting(axial), selecting(0, 1)];
  const slopes = motions.map((form) => congruent(form, element.span.equations));
  const forms = [...motions, ...slopes].map((form) => nodalForm(element, form));
  return (x) => {
    const sums = [0, 0, 0, 0];
    eachElement(model, x, (values) => {
      for (let i = 0; i < 4; i++) sums[i] += quadratic(forms[i], values);
    });
    return sums;
  };
}

function sampledSquares(model: Model): SquaredMotions {
  const samples = [...samplesOfElements(model, samplesPerTurn, 0), sampleAt(model, model.rod.angle)];
  const lengths = samples.map(({ angle }) => sliceOf(model.rod, angle).length);
  return (x) => {
    const sums = [0, 0, 0, 0];
    const motion = localDisplacements(samples, x);
    for (let k = 1; k < samples.length; k++) {
      const step = samples[k].angle - samples[k - 1].angle;
      const wire = (step * (lengths[k - 1] + lengths[k])) / 2;
      for (let i = 0; i < 3; i++) {
        const sum = i === axial ? 0 : 1;
        sums[sum] += (wire * (motion[k - 1][i] ** 2 + motion[k][i] ** 2)) / 2;
        sums[sum + 2] += wire * ((motion[k][i] - motion[k - 1][i]) / step) ** 2;
      }
    }
    return sums;
  };
}

/**
 * Makes the function that names a model's mass-normalized modes. Seen from the frame that turns with the wire, axial
 * and torsional motion hardly vary round a coil, while swaying and rocking make one wave a turn. So the mean square
 * slope of the motion in that frame measures its lateral part.
 */
export function characterizer(model: Model): (x: Vector) => Character {
  const { rod, mesh, repeated } = model;
  const squares = repeated ? exactSquares(model, repeated) : sampledSquares(model);
  const rows = (repeated ? [mesh[0]] : mesh).map((placed) => momentumRows(rod, placed));
  const wholeMass = rod.wireMass + rod.endMass;
  const wholeInertia =
    alongPieces(rod.pieces, ({ radius, length }) => radius ** 2 * length) +
    rod.endMass * sliceOf(rod, rod.angle).radius ** 2;
  return (x) => {
    const [along, across, alongSlope, acrossSlope] = squares(x);
    const [px, py, pz, spin] = momenta(model, rows, x);
    const motion = along + across;
    // Under about one turn every mode varies round the coil, and only its momentum tells what it does.
    const axialShare = Math.max((along - alongSlope) / motion, pz ** 2 / wholeMass);
    const torsionalShare = Math.max((across - acrossSlope) / motion, spin ** 2 / wholeInertia);
    const movesWhole = alongSlope + acrossSlope < mostLateralWaves ** 2 * motion;
    const lateralShare = movesWhole ? 1 - axialShare - torsionalShare : 0;
    const shares = { axial: axialShare, torsional: torsionalShare, lateral: lateralShare };
    const { mass, length } = rod.unit;
    return {
      kind: (["axial", "torsional", "lateral"] as const).find((kind) => shares[kind] >= dominant) ?? "coupled",
      shares,
      effectiveMass: {
        axial: mass * pz ** 2,
        lateral: mass * (px ** 2 + py ** 2),
        torsional: mass * (length * spin) ** 2,
      },
    };
  };
}
