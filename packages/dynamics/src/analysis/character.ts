import { nodalForm } from "../beam/element";
import { axial, eachElement, type Model } from "../beam/model";
import { apply, congruent, quadratic, type Square, zeros } from "../beam/square";
import type { Vector } from "../solver/band";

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
}

/** The share of the motion that gives a mode its name. */
const dominant = 0.7;
/** Beyond this many waves a turn, the coils distort instead of moving whole. */
const mostLateralWaves = 1.5;

function selecting(...values: number[]): Square {
  const form = zeros();
  for (const value of values) form[13 * value] = 1;
  return form;
}

/** The mode's momentum along x, y and z, and about z. */
function momenta(model: Model, x: Vector): [number, number, number, number] {
  const { rod, element, elements } = model;
  const [cos, sin] = [Math.cos(element.length), Math.sin(element.length)];
  const rigid = [
    [1, 0, 0, 0, 0, 0, cos, -sin, 0, 0, 0, 0],
    [0, 1, 0, 0, 0, 0, sin, cos, 0, 0, 0, 0],
    [0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0],
    [0, rod.cos, 0, 0, 0, 1, 0, rod.cos, 0, 0, 0, 1],
  ].flatMap((motion) => apply(element.mass, motion));
  const total: [number, number, number, number] = [0, 0, 0, 0];
  const add = (angle: number, [radial, around, along, about]: number[]): void => {
    total[0] += radial * Math.cos(angle) - around * Math.sin(angle);
    total[1] += radial * Math.sin(angle) + around * Math.cos(angle);
    total[2] += along;
    total[3] += about;
  };
  eachElement(model, x, (values, index) => {
    add(index * element.length, apply(rigid, values, 4));
    if (index < elements - 1) return;
    const tip = [values[6], values[7], values[8], values[7] * rod.cos].map((value) => value * rod.endMass);
    add(rod.length, tip);
  });
  return total;
}

/**
 * Makes the function that names a model's mass-normalized modes. Seen from the frame that turns with the wire, axial
 * and torsional motion hardly vary round a coil, while swaying and rocking make one wave a turn. So the mean square
 * slope of the motion in that frame measures its lateral part.
 */
export function characterizer(model: Model): (x: Vector) => Character {
  const { element, rod } = model;
  const motions = [selecting(axial), selecting(0, 1)];
  const slopes = motions.map((form) => congruent(form, element.span.equations));
  const forms = [...motions, ...slopes].map((form) => nodalForm(element, form));
  return (x) => {
    const sums = [0, 0, 0, 0];
    eachElement(model, x, (values) => {
      for (let i = 0; i < 4; i++) sums[i] += quadratic(forms[i], values);
    });
    const [along, across, alongSlope, acrossSlope] = sums;
    const [px, py, pz, spin] = momenta(model, x);
    const motion = along + across;
    // Under about one turn every mode varies round the coil, and only its momentum tells what it does.
    const axialShare = Math.max((along - alongSlope) / motion, pz ** 2 / (rod.length + rod.endMass));
    const torsionalShare = Math.max(
      (across - acrossSlope) / motion,
      (spin / rod.cos) ** 2 / (rod.length + rod.endMass),
    );
    const movesWhole = alongSlope + acrossSlope < mostLateralWaves ** 2 * motion;
    const lateralShare = movesWhole ? 1 - axialShare - torsionalShare : 0;
    const shares = { axial: axialShare, torsional: torsionalShare, lateral: lateralShare };
    const { mass, length } = rod.unit;
    return {
      kind: (["axial", "torsional", "lateral"] as const).find((kind) => shares[kind] >= dominant) ?? "coupled",
      effectiveMass: {
        axial: mass * pz ** 2,
        lateral: mass * (px ** 2 + py ** 2),
        torsional: mass * (length * spin) ** 2,
      },
    };
  };
}
