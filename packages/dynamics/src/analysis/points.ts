import { shapeFunctions } from "../beam/element";
import { type Model, movesAtEnd } from "../beam/model";
import { apply, transpose } from "../beam/square";
import { indexAt } from "../beam/wire";
import { DynamicsError } from "../errors";
import { requireChoice } from "../input/require";
import type { Vector } from "../solver/band";

const directions = ["x", "y", "z", "rx", "ry", "rz"] as const;

/** A displacement along a global axis, or a rotation about one, at a point of the wire. */
export interface DegreeOfFreedom {
  /** The share of the turns from the lower end, 0 to 1. Default 1, the upper end. */
  position?: number;
  /** Default `z`, along the spring's axis. */
  direction?: (typeof directions)[number];
}

export type Point = Required<DegreeOfFreedom>;

export const drivenEnd: Point = { position: 1, direction: "z" };

export function toPoint(field: string, { position = 1, direction = "z" }: DegreeOfFreedom): Point {
  if (!(Number.isFinite(position) && position >= 0 && position <= 1)) {
    throw new DynamicsError(`${field}.position`, position, "give a share of the turns, from 0 to 1");
  }
  requireChoice(`${field}.direction`, direction, directions);
  return { position, direction };
}

export const isRotation = ({ direction }: Point): boolean => direction.startsWith("r");

export const isSamePoint = (a: Point, b: Point): boolean => a.position === b.position && a.direction === b.direction;

interface Place {
  index: number;
  /** From the element's first node. */
  distance: number;
  /** Picks the degree of freedom out of a state. */
  selector: number[];
}

function locate({ rod, mesh }: Model, point: Point): Place {
  const angle = point.position * rod.angle;
  const index = indexAt(mesh, angle);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const inFrame = point.direction.endsWith("x")
    ? [cos, -sin, 0]
    : point.direction.endsWith("y")
      ? [sin, cos, 0]
      : [0, 0, 1];
  const selector = isRotation(point) ? [0, 0, 0, ...inFrame] : [...inFrame, 0, 0, 0];
  return { index, distance: angle - mesh[index].from, selector };
}

const padding = [0, 0, 0, 0, 0, 0];

/** The nodal loads equal to a unit load at the point. Their product with nodal values is also the motion there. */
export function unitLoad(model: Model, point: Point): Vector {
  const { mesh, rod, elements } = model;
  const { index, distance, selector } = locate(model, point);
  const nodal =
    point.position === 1
      ? [...padding, ...selector]
      : apply(transpose(shapeFunctions(mesh[index].element, distance)), [...selector, ...padding]);
  const load = new Float64Array(6 * model.stiffness.nodes);
  nodal.forEach((value, i) => {
    const node = index + Math.floor(i / 6);
    if (node > 0 && (node < elements || movesAtEnd(rod, i % 6))) load[6 * (index - 1) + i] = value;
  });
  return load;
}

/** The static deflection that nodal values cannot show: within the loaded element, with both its nodes held. */
export function localFlexibility(model: Model, input: Point, output: Point): number {
  if (input.position === 1 || output.position === 1) return 0;
  const [from, to] = [locate(model, input), locate(model, output)];
  if (from.index !== to.index) return 0;
  const { start, length, transferOver } = model.mesh[from.index].element;
  // The state at the first node that becomes the unit load. A transfer matrix is symplectic, which gives its inverse.
  const row = apply(transpose(transferOver(from.distance)), [...from.selector, ...padding]);
  const equivalent = [...row.slice(6).map((value) => -value), ...row.slice(0, 6)];
  const afterLoad = (distance: number): number[] =>
    distance > from.distance ? apply(transferOver(distance), equivalent, 6) : padding;
  const reaction = apply(start, [...padding, ...afterLoad(length)]);
  const fromReaction = apply(transferOver(to.distance), reaction, 6);
  return afterLoad(to.distance).reduce((sum, value, i) => sum + to.selector[i] * (fromReaction[i] - value), 0);
}
