import { fatigueDiagram, forceCurve } from "@springwright/problems";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fatigueChart, forceChart } from "../src";
import { drawingOf } from "../src/drawing/compose";
import { marksOf } from "../src/dxf/marks";
import { Order } from "../src/order/order";
import { textWidth } from "../src/svg";
import { assessed, coil, cone, dualRate, hooked, legged, MM, parseSvg, volute } from "./support";

/** Capitals stand 9 pixels above the baseline, and parentheses reach 2.5 below it. */
function isInText([x, y], { at, text, anchor, isUpright }) {
  const [along, down] = isUpright ? [at[1] - y, x - at[0]] : [x - at[0], y - at[1]];
  const share = along / textWidth(text) + { start: 0, middle: 0.5, end: 1 }[anchor];
  return share > 0 && share < 1 && down > -9.5 && down < 3;
}

function crossedTexts(spring, width) {
  const { drawn, callout } = new Order(assessed(spring), "metric");
  const marks = marksOf(drawingOf(drawn, { units: "metric", width, callout }).content);
  const ink = marks.flatMap(({ points = [] }) =>
    points.slice(1).flatMap(([x, y], index) => {
      const [x0, y0] = points[index];
      const steps = Math.ceil(Math.hypot(x - x0, y - y0) / 2) || 1;
      return Array.from({ length: steps + 1 }, (_, i) => [x0 + ((x - x0) * i) / steps, y0 + ((y - y0) * i) / steps]);
    }),
  );
  return marks.filter((mark) => mark.kind === "text" && ink.some((at) => isInText(at, mark))).map(({ text }) => text);
}

const slender = { ...dualRate, sections: dualRate.sections.map((own) => ({ ...own, coils: 4 * own.coils })) };

test.each([coil, hooked, cone, slender, { ...volute, forces: [200, 4000] }])(
  "no line crosses a text: $type",
  (spring) => {
    for (const width of [340, 684]) expect(crossedTexts(spring, width)).toEqual([]);
  },
);

test("nor on a torsion spring, wherever its legs point", () => {
  const springs = fc.record({
    bodyCoils: fc.integer({ min: 40, max: 47 }).map((eighths) => eighths / 8),
    hand: fc.constantFrom("left", "right"),
    legStyle: fc.constantFrom("tangential", "radial"),
  });
  fc.assert(
    fc.property(springs, (own) => {
      expect(crossedTexts({ ...legged, ...own }, 684)).toEqual([]);
    }),
    { numRuns: 20 },
  );
});

/** For each text, the place in the chart's list of the point that its leader goes to, or else of the nearest. */
function nearestPoints(source, texts) {
  const svg = parseSvg(source);
  const numbers = (node, names) => names.map((name) => Number(node.getAttribute(name)));
  const points = [...svg.querySelectorAll("circle[cx]")].map((node) => numbers(node, ["cx", "cy"]));
  const leaders = [...svg.querySelectorAll('path[stroke-width="0.75"]')].map((path) =>
    path
      .getAttribute("d")
      .match(/[\d.]+/g)
      .map(Number),
  );
  return texts.map((pattern) => {
    const node = [...svg.querySelectorAll("text")].find(({ textContent }) => pattern.test(textContent));
    const [left, baseline] = numbers(node, ["x", "y"]);
    const gapTo = ([x, y]) =>
      Math.hypot(
        Math.max(left - x, 0, x - left - textWidth(node.textContent)),
        Math.max(baseline - 11 - y, 0, y - baseline - 3),
      );
    const leader = leaders.find(([, , x, y]) => gapTo([x, y]) < 1);
    const gaps = points.map(([x, y]) => (leader ? Math.hypot(x - leader[0], y - leader[1]) : gapTo([x, y])));
    return gaps.indexOf(Math.min(...gaps));
  });
}

test.each([340, 450, 640])("each label belongs clearly to its own point, at a width of %i", (width) => {
  const { firstContactForce } = assessed(cone).values;
  const curve = forceCurve(assessed({ ...cone, forces: [10, 1.1 * firstContactForce] }));
  expect(nearestPoints(forceChart(curve, { width }), [/^First/, /^Installed/, /^Working/, /^Solid/])).toEqual([
    0, 1, 2, 3,
  ]);
  const valve = { material: "VDSiCr", wireDiameter: 2.4 * MM, meanDiameter: 13.6 * MM, activeCoils: 8.5 };
  const diagram = fatigueDiagram(
    assessed({ ...valve, freeLength: 53.9 * MM, forces: [180, 240], fatigue: { cycles: 1e6 } }),
  );
  expect(nearestPoints(fatigueChart(diagram, { width }), [/^[\d.]+ MPa$/, /MPa, safety/])).toEqual([0, 1]);
});
