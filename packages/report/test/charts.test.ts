import { harmonicResponse, modes } from "@springwright/dynamics";
import {
  beamOf,
  design,
  fatigueDiagram,
  feasibleRegion,
  forceCurve,
  frequencyCurves,
  pareto,
} from "@springwright/problems";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  auditChart,
  convergenceChart,
  fatigueChart,
  forceChart,
  frequencyChart,
  frontChart,
  modeChart,
  objectiveChart,
  regionChart,
  responseChart,
} from "../src";
import { ticksOf } from "../src/charts/axis";
import { assessed, coil, HOSTILE, MM, need, parseSvg, textsOf, volute } from "./support";

const { helix } = beamOf(coil);
const designed = design(need, { alternatives: Infinity });
const front = pareto({ ...need, minimize: "mass", maximize: "fatigueSafety" }, { points: 8 });
const slender = { ...coil, activeCoils: 31.25, freeLength: 330 * MM, forces: [50, 100] };
const weight = { name: "weight", unit: "g", sense: "minimize" };
const runOf = (label, ...steps) => ({
  label,
  evaluations: 1000,
  history: steps.map(([evaluations, value, feasible = true]) => ({
    evaluations,
    objectives: [value],
    feasible,
    violation: feasible ? 0 : value,
  })),
});

const charts = [
  ["force", forceChart, forceCurve(assessed(coil)), ["Force (N)", "Deflection (mm)", "Working 300 N", "Solid 407.5 N"]],
  ["volute force", forceChart, forceCurve(assessed(volute)), [expect.stringMatching(/^First contact \d/)]],
  ["overloaded force", forceChart, forceCurve(assessed({ ...coil, forces: [0, 500] })), ["Past solid: never reached"]],
  [
    "pulsating",
    fatigueChart,
    fatigueDiagram(assessed({ ...coil, fatigue: {} })),
    ["Upper stress (MPa)", "Fatigue limit"],
  ],
  [
    "Goodman",
    fatigueChart,
    fatigueDiagram(assessed({ ...coil, rules: "shigley", fatigue: {} })),
    ["Mean stress (MPa)"],
  ],
  ["objective", objectiveChart, designed, ["Mass (g)", "Wire diameter (mm)"]],
  [
    "region",
    regionChart,
    feasibleRegion(need, designed.best.spring),
    ["Outer diameter ≤ 45 mm", "Fatigue safety ≥ 1.3", "Feasible"],
  ],
  ["response", responseChart, harmonicResponse(helix), ["Frequency (Hz)", expect.stringMatching(/^\d+.* Hz$/)]],
  ["frequency", frequencyChart, frequencyCurves(slender), ["Mode 1", expect.stringMatching(/^Buckles at \d/)]],
  ["mode", modeChart, modes(helix), ["axial", "lateral"]],
  ["front", frontChart, front, ["Mass, less is better (g)", "Fatigue safety, more is better", "Compromise"]],
  [
    "convergence",
    convergenceChart,
    { objective: weight, runs: [runOf("a", [1, 5], [9, 2])] },
    ["Weight, best so far (g)", "a"],
  ],
];

test.each(charts)("the %s chart is titled, labelled and well-formed at any width", (_, chart, data, expected) => {
  for (const width of [340, 900]) {
    const source = chart(structuredClone(data), { width });
    const svg = parseSvg(source);
    expect([svg.getAttribute("width"), svg.getAttribute("aria-label")]).toEqual([
      String(width),
      svg.firstChild.textContent,
    ]);
    expect(textsOf(svg)).toEqual(expect.arrayContaining(expected));
    expect(source).toBe(chart(data, { width }));
  }
});

test("a point lies where the axes' ticks say, in either system of units", () => {
  for (const [units, deflection, force] of [
    ["metric", 30, 300],
    ["us", 30 / 25.4, 300 / 4.448222],
  ]) {
    const svg = parseSvg(forceChart(forceCurve(assessed(coil)), { units }));
    const ticks = [...svg.querySelectorAll("text[transform]")].map((text) => ({
      value: Number(text.textContent),
      at: text
        .getAttribute("transform")
        .match(/[\d.]+/g)
        .map(Number),
    }));
    const split = ticks.findLastIndex(({ value }) => value === 0);
    const read = ([first, second], axis, pixel) =>
      (second.value * (pixel - first.at[axis])) / (second.at[axis] - first.at[axis]);
    const working = svg.querySelectorAll("circle")[1];
    expect(read(ticks, 0, working.getAttribute("cx")) / deflection).toBeCloseTo(1, 2);
    expect(read(ticks.slice(split), 1, working.getAttribute("cy")) / force).toBeCloseTo(1, 2);
  }
});

test("each spring of a front is a button that carries its index", () => {
  const buttons = [...parseSvg(frontChart(front, { selected: 2 })).querySelectorAll('[role="button"][tabindex="0"]')];
  expect(buttons.map((button) => Number(button.getAttribute("data-index")))).toEqual(
    front.front.map((_, index) => index),
  );
  expect(buttons.findIndex((button) => button.getAttribute("aria-pressed") === "true")).toBe(2);
  expect(buttons[0].getAttribute("aria-label")).toMatch(/mm DH wire, mass .* g, fatigue safety/);
  expect(frontChart(front, { focusable: false })).not.toContain("tabindex");
});

describe("convergence", () => {
  const linesOf = (convergence) =>
    [...parseSvg(convergenceChart(convergence)).querySelectorAll('g[stroke-width="1.75"] path')].map((path) =>
      path.getAttribute("d"),
    );

  test("shows the median of runs, with infeasible ones last", () => {
    const runs = [runOf("a", [1, 9], [10, 3]), runOf("a", [1, 7], [10, 5]), runOf("a", [1, 1, false])];
    expect(linesOf({ objective: weight, runs })).toEqual(
      linesOf({ objective: weight, runs: [runOf("a", [1, 9], [10, 5])] }),
    );
  });

  test("measures the gap to a maximum from below", () => {
    const lines = linesOf({
      objective: { ...weight, sense: "maximize" },
      goal: 10,
      runs: [runOf("a", [1, 2], [10, 9])],
    });
    expect(lines).toHaveLength(1);
    expect(lines).toEqual(linesOf({ objective: weight, goal: 10, runs: [runOf("a", [1, 18], [10, 11])] }));
  });

  test("shows the violation while nothing is feasible, and bare axes before any run", () => {
    const texts = (runs) => textsOf(parseSvg(convergenceChart({ objective: weight, runs }))).join();
    expect(texts([runOf("a", [1, 4, false], [5, 2, false])])).toContain("Nothing feasible: violation");
    expect(texts([])).toBe("Weight, best so far (g),Evaluations, log scale");
  });
});

test("labels stay text", () => {
  const axis = { label: HOSTILE, unit: HOSTILE, range: [0, 1] };
  const series = [
    {
      label: HOSTILE,
      mark: "line",
      points: [
        [0, 0],
        [1, 1],
      ],
    },
  ];
  const svg = parseSvg(auditChart({ title: HOSTILE, x: axis, y: axis, series }));
  expect(svg.querySelector("img")).toBeNull();
  expect(textsOf(svg).filter((text) => text.startsWith("<img"))).toHaveLength(3);
});

test("any range gets ticks inside it", () => {
  const power = (min, max) => fc.double({ min, max, noNaN: true }).map((exponent) => 10 ** exponent);
  fc.assert(
    fc.property(power(-9, 9), power(-4, 12), fc.boolean(), (low, spread, log) => {
      const domain = [low, low * (1 + spread)];
      const ticks = ticksOf(domain, { log }, 280, () => 44);
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.every((tick) => tick >= low * (1 - 1e-9) && tick <= domain[1] * (1 + 1e-9)) || ticks[0] === 0).toBe(
        true,
      );
    }),
  );
});
