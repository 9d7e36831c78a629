import type { UnitSystem } from "@springwright/formats";
import type { Values, VoluteCase } from "@springwright/problems";
import type { Markup } from "../../markup";
import { INK, type Point, polygon } from "../../svg";
import { CHAIN, leader, ring } from "../dimensions";
import { traceOf } from "../trace";
import { type Callout, halfTurns, handSign, LEAST_RADIUS, METAL, stepsBetween, type View } from "../view";

/** A section through the axis, since from outside each turn hides the next. */
export function voluteView(spring: VoluteCase, values: Values, _units: UnitSystem, callout: Callout): View {
  const { bladeWidth, bladeThickness, freeLength } = spring;
  const trace = traceOf(spring);
  const outerDiameter = Number(values.outerDiameter);
  const outline = (points: Point[], fill: string): Markup =>
    polygon(points, { fill, stroke: INK, "stroke-width": 0.8, "stroke-linejoin": "round" });
  const radii = `${callout("innerRadius")} to ${callout("outerRadius")}`;
  return {
    side(room) {
      const scale = Math.min(room.length / freeLength, room.diameter / outerDiameter);
      const corner = (turn: number, edge: number, outward = 0): Point => {
        const { along, up, radius } = trace.at(turn);
        return [scale * (along + (edge * bladeWidth) / 2), -scale * up * (1 + (outward * bladeThickness) / 2 / radius)];
      };
      const behind = halfTurns(trace.turns, handSign(spring))
        .filter(({ near }) => !near)
        .map(({ from, to }) => {
          const turns = stepsBetween(from, to, 24);
          const edges = [
            ...turns.map((turn) => corner(turn, -1)),
            ...turns.toReversed().map((turn) => corner(turn, 1)),
          ];
          return outline(edges, METAL.near);
        });
      const cuts = Array.from({ length: Math.floor(2 * trace.turns + 1e-6) + 1 }, (_, half) => half / 2).map((turn) =>
        outline([corner(turn, -1, -1), corner(turn, -1, 1), corner(turn, 1, 1), corner(turn, 1, -1)], METAL.far),
      );
      const radius = (scale * outerDiameter) / 2;
      const blade = `Blade ${callout("bladeWidth")} × ${callout("bladeThickness")}`;
      const note = leader([0.75 * scale * bladeWidth, -radius], -Math.max(radius, LEAST_RADIUS) - 22, blade);
      return {
        content: [behind, cuts, note.content],
        length: scale * freeLength,
        radius,
        scale,
        reach: [note.left, 0],
        remark: "Section through the axis, of the active turns only.",
      };
    },
    end(scale) {
      const turns = stepsBetween(0, trace.turns, Math.ceil(48 * trace.turns));
      const face = (outward: number): Point[] =>
        turns.map((turn) => {
          const { up, towards, radius } = trace.at(turn);
          const stretch = scale * (1 + (outward * bladeThickness) / 2 / radius);
          return [-stretch * towards, -stretch * up];
        });
      return {
        content: [outline([...face(1), ...face(-1).reverse()], METAL.near), ring((scale * outerDiameter) / 2, CHAIN)],
        caption: `Mid-strip radius ${radii}`,
      };
    },
    description: `${callout("activeCoils")} active turns; radius ${radii}.`,
    shapeNotes: ["The radii are to the middle of the strip. The diameters are to the surfaces of the active turns."],
    rateRemark: " until the first turn bottoms",
  };
}
