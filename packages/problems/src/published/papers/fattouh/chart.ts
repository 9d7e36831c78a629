import type { AuditChart, AuditSeries } from "../audit";
import { type Curves, curvesAt, evenlySpaced, obstaclesAt, type PlaneValues, wireRange } from "./plane";

type Point = [number, number];

/** The paper's figure 6. The curves are cut off above the part of the plane that matters. */
export function planeChart(values: PlaneValues, pointA?: number, wire?: number): AuditChart {
  const { min, max } = wireRange(values);
  const sizes = [...evenlySpaced(min, max, 240), ...(pointA === undefined ? [] : [pointA])].sort((a, b) => a - b);
  const plane = sizes.map((d) => ({ d, ...curvesAt(d, values) }));
  const top = 1.15 * Math.max(1e-9, ...plane.map(({ proportions }) => proportions));
  const curve = (label: string, limit: keyof Curves): AuditSeries => ({
    label,
    mark: "line",
    points: plane.map((at): Point => [at.d, at[limit]]).filter(([, weight]) => weight >= 0 && weight <= top),
  });
  const marker = (label: string, d?: number): AuditSeries => ({
    label,
    mark: "points",
    points: d === undefined ? [] : [[d, curvesAt(d, values).strength]],
  });
  // Where no spring is feasible, the upper edge of the area is drawn on its lower edge.
  const open = plane.map(({ d }) => obstaclesAt(d, values).length === 0);
  const span = plane.slice(Math.max(0, open.indexOf(true)), open.lastIndexOf(true) + 1);
  const outline = [
    ...span.map(({ d, strength }): Point => [d, Math.min(top, strength)]),
    ...span
      .toReversed()
      .map(
        ({ d, strength, buckling, proportions }): Point => [
          d,
          Math.min(top, Math.max(strength, Math.min(buckling, proportions))),
        ],
      ),
  ];
  const series: AuditSeries[] = [
    { label: "Feasible area", mark: "area", points: outline },
    curve("Strength, W ≥ Ws", "strength"),
    curve("Buckling, W ≤ Wb", "buckling"),
    curve("Proportions, W ≤ Wp", "proportions"),
    marker("Point A", pointA),
    marker("Standard wire", wire),
  ];
  return {
    title: "The weight–diameter plane",
    x: { label: "Wire diameter", unit: "mm", range: [min, max] },
    y: { label: "Weight factor n d²", unit: "mm²", range: [0, top] },
    series: series.filter(({ points }) => points.length > 0),
  };
}
