import fc from "fast-check";
import { expect, test } from "vitest";
import { springDrawing } from "../src/drawing";
import { assessed, coil, HOSTILE, MM, parseSvg, steel, textsOf, volute } from "./support";

const draw = (spring, options) => parseSvg(springDrawing(assessed(spring), options));
const halfTurnsIn = (svg) => svg.querySelectorAll("ellipse").length / 4;

test("a coil has every dimension that a maker needs", () => {
  expect(textsOf(draw(coil))).toEqual(
    expect.arrayContaining([
      "Wire Ø4",
      "Ø36 outer",
      "Ø28 inner",
      "Mean Ø32",
      "Pitch 9.216",
      "Free 80",
      "Installed 70 at 100 N",
      "Working 50 at 300 N",
      "Solid 39.25 at 407.5 N",
    ]),
  );
});

test("inches are converted, and named", () => {
  const texts = textsOf(draw({ ...coil, freeLength: 76.2 * MM }, { units: "us" }));
  expect(texts).toEqual(
    expect.arrayContaining(["Free 3", "Wire Ø0.1575", expect.stringContaining("Dimensions in inches")]),
  );
});

test.each([
  ["closed-ground", 12],
  ["closed", 12],
  ["open-ground", 10],
  ["open", 8],
])("%s ends add their dead coils", (ends, halves) => {
  expect(halfTurnsIn(draw({ ...coil, activeCoils: 4, ends }))).toBe(halves);
});

test("a long spring is drawn broken, with its true dimensions", () => {
  const svg = draw({ ...coil, activeCoils: 5000, freeLength: 40, forces: undefined });
  expect(halfTurnsIn(svg)).toBeLessThan(60);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["Free 40000", expect.stringContaining("left out")]));
});

test("a length past solid is not dimensioned", () => {
  expect(textsOf(draw({ ...coil, forces: [100, 500] })).join()).not.toContain("Working");
});

test("a volute spring has its blade and radii", () => {
  expect(textsOf(draw(volute))).toEqual(
    expect.arrayContaining(["Blade 60 × 4", "Mid-strip radius 30 to 46", "Ø96 outer", "Ø56 inner", "Free 100"]),
  );
});

test("names stay text", () => {
  const svg = draw({ ...coil, name: HOSTILE, material: { ...steel, name: HOSTILE } });
  expect(svg.querySelector("img")).toBeNull();
  expect(svg.querySelector("title").textContent).toContain("<img src=x onerror=alert(1)></title>");
});

test("any coil with any name gives well-formed XML of a usable size", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const ends = fc.constantFrom("closed-ground", "closed", "open-ground", "open");
  fc.assert(
    fc.property(
      between(0.2, 15),
      between(2, 30),
      between(0.5, 300),
      between(1.01, 5),
      ends,
      fc.string({ unit: "binary" }),
      (d, index, coils, spacing, ends, name) => {
        const sizes = {
          wireDiameter: d * MM,
          meanDiameter: index * d * MM,
          freeLength: (coils * spacing + 3.6) * d * MM,
        };
        const svg = draw({ material: steel, ...sizes, activeCoils: coils, ends, name });
        expect(Number(svg.getAttribute("width"))).toBeLessThan(800);
        expect(Number(svg.getAttribute("height"))).toBeLessThan(450);
      },
    ),
    { numRuns: 40 },
  );
});

test("a width that is not a positive number is refused", () => {
  expect(() => draw(coil, { width: Number.NaN })).toThrow("width is NaN: give a positive number of pixels.");
});
