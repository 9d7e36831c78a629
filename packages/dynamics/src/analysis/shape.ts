import { transferOver } from "../beam/element";
import { eachElement, type Model } from "../beam/model";
import { apply } from "../beam/square";
import type { Vector } from "../solver/band";

/** Evenly spaced points along the wire, in global axes and SI. */
export interface Sampler {
  centreLine: Float64Array;
  /** The displacement of each point in a mode, from the elements' own shape functions. */
  shape: (x: Vector) => Float64Array;
}

export function sampler(model: Model, pointsPerTurn: number): Sampler {
  const { rod, element, elements } = model;
  const perElement = Math.ceil((pointsPerTurn * element.length) / (2 * Math.PI));
  const step = element.length / perElement;
  const advance = transferOver(element, step);
  const centreLine = new Float64Array(3 * (elements * perElement + 1));
  const radius = rod.cos * rod.unit.length;
  for (let at = 0; at < centreLine.length; at += 3) {
    const angle = (at / 3) * step;
    centreLine.set([radius * Math.cos(angle), radius * Math.sin(angle), angle * rod.sin * rod.unit.length], at);
  }

  const shape = (x: Vector): Float64Array => {
    const points = new Float64Array(centreLine.length);
    const put = (point: number, [radial, around, along]: number[]): void => {
      const cos = centreLine[3 * point] / radius;
      const sin = centreLine[3 * point + 1] / radius;
      points[3 * point] = radial * cos - around * sin;
      points[3 * point + 1] = radial * sin + around * cos;
      points[3 * point + 2] = along;
    };
    eachElement(model, x, (values, index) => {
      let state = apply(element.start, values);
      for (let point = 1; point < perElement; point++) {
        state = apply(advance, state);
        put(index * perElement + point, state);
      }
      put((index + 1) * perElement, values.slice(6));
    });
    const largest = points.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
    const scale = Math.sign(largest) / Math.sqrt(rod.unit.mass);
    return points.map((value) => value * scale);
  };
  return { centreLine, shape };
}
