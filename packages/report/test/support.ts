import { check } from "@springwright/problems";
import { DOMParser, parseHTML } from "linkedom";
import { expect } from "vitest";
import { dataSheet } from "../src";

export const MM = 1e-3;
export const steel = {
  name: "steel",
  youngsModulus: 206e9,
  shearModulus: 80e9,
  density: 7850,
  tensileStrength: 1600e6,
};

/** Its rate is 10 N/mm, and it is solid at 39.25 mm. */
export const coil = {
  material: steel,
  wireDiameter: 4 * MM,
  meanDiameter: 32 * MM,
  activeCoils: 7.8125,
  freeLength: 80 * MM,
  forces: [100, 300],
};
export const volute = {
  type: "volute",
  material: steel,
  bladeWidth: 60 * MM,
  bladeThickness: 4 * MM,
  innerRadius: 30 * MM,
  activeCoils: 4,
  freeLength: 100 * MM,
};
/** Its second section alone has a rate of 15.625 N/mm, and its first closes at 250 N. */
export const dualRate = {
  type: "variable",
  material: steel,
  wireDiameter: 4 * MM,
  sections: [
    { coils: 2.5, pitch: 7.2 * MM, meanDiameter: 32 * MM },
    { coils: 5, pitch: 11 * MM, meanDiameter: 32 * MM },
  ],
  forces: [100, 400],
};
export const cone = {
  type: "conical",
  material: steel,
  wireDiameter: 2 * MM,
  largeMeanDiameter: 36 * MM,
  smallMeanDiameter: 16 * MM,
  activeCoils: 4,
  freeLength: 34 * MM,
  forces: [10, 50],
};
export const hooked = {
  type: "extension",
  material: "DH",
  wireDiameter: 1.6 * MM,
  meanDiameter: 12 * MM,
  bodyCoils: 20,
  initialTension: 10,
  forces: [30, 60],
};
export const legged = {
  type: "torsion",
  material: "DH",
  wireDiameter: 1.7 * MM,
  meanDiameter: 22 * MM,
  bodyCoils: 5.75,
  legs: [20 * MM, 35 * MM],
  torques: [0.12, 0.38],
};
export const need = {
  material: "DH",
  forces: [272, 680],
  stroke: 10.16 * MM,
  fatigue: {},
  limits: { outerDiameter: { max: 45 * MM } },
};

export const assessed = (spring) => check(spring, { vibration: false });

export const HOSTILE = "<img src=x onerror=alert(1)></title>]]>\"'&\u0000\u001b\ud800\uffff";

/** Parses SVG, after checking what a lenient parser would forgive and an XML one would not. */
export function parseSvg(source) {
  expect(source).not.toMatch(/[^\P{Cc}\n]|\p{Cs}|[\uFFFE\uFFFF]|&(?!(amp|lt|gt|quot);)|NaN|Infinity|undefined/u);
  const open = [];
  const rest = source.replace(/<(\/?)(\w+)(?: [\w-]+="[^<"]*")*>/g, (_, closes, name) => {
    if (!closes) open.push(name);
    else if (open.pop() !== name) throw new Error(`</${name}> closes another element`);
    return "";
  });
  expect([open, rest.match(/[<>]/)]).toEqual([[], null]);
  return new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
}

export const textsOf = (root, selector = "text") =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent);

export const firstPage = (assessment, options) =>
  parseHTML(dataSheet(assessment, options)).document.querySelector(".first-page");
export const rowsOf = (page) => [...page.querySelectorAll("tr")].map((row) => textsOf(row, "td"));
export const rowsFor = (spring, options) => rowsOf(firstPage(assessed(spring), options));
export const BLANK = expect.stringMatching(/^(± )?_+$/);
