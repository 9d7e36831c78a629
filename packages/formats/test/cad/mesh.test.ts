import { endTypes, evaluateCompression, evaluateVolute, freeLengthFromPitch } from "@springwright/physics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { springCentreLine, springMesh } from "../../src/cad/given";
import { springStl } from "../../src/cad/stl";
import { cross, crossings, dot, extentOf, isClosed, minus, readStl, volumeOf } from "./surface";

const allEnds = Object.keys(endTypes);
const coil = { material: "DH", wireDiameter: 0.003, meanDiameter: 0.02, activeCoils: 3.6, freeLength: 0.04 };
const volute = {
  material: "DH",
  bladeWidth: 0.016,
  bladeThickness: 0.002,
  innerRadius: 0.005,
  activeCoils: 3.7,
  freeLength: 0.04,
};
const surface = (spring, options = {}) => readStl(springStl(spring, options));
const error = (value: number, truth: number) => Math.abs(value / truth - 1);

/** A surface that passes through itself has a line that enters it twice in a row. */
function expectNoOverlap(triangles, x: number, y: number) {
  const senses = crossings(triangles, x, y).map(({ sense }) => sense);
  expect(senses).toEqual(senses.map((_, i) => (i % 2 === 0 ? 1 : -1)));
}

describe.each(allEnds)("the STL of a spring with %s ends", (ends) => {
  const spring = { ...coil, ends };
  const triangles = surface(spring);

  it("is closed, and has the free length and the outer diameter in millimetres", () => {
    const { bottom, top, diameter } = extentOf(triangles);
    expect(isClosed(triangles)).toBe(true);
    expect(bottom).toBeCloseTo(0, 2);
    expect(top).toBeCloseTo(40, 2);
    expect(diameter).toBeCloseTo(23, 3);
  });

  it("holds the wire's volume, less what grinding takes", () => {
    const { mass, pitch } = evaluateCompression(spring);
    // A round wire that rises through a plane at its axis loses a cylindrical wedge of ⅔ r³ cot α.
    const rise = ends === "open-ground" ? pitch : 0.003;
    const wedges = endTypes[ends].ground ? (2 * (2 / 3) * 1.5 ** 3 * Math.PI * 0.02) / rise : 0;
    expect(error(volumeOf(triangles), (mass / 7850) * 1e9 - wedges)).toBeLessThan(0.01);
  });

  it("has flat end faces only if they are ground", () => {
    for (const z of [0, 40]) {
      const flat = triangles.filter(({ corners }) => corners.every((corner) => Math.abs(corner[2] - z) < 1e-5));
      const area = flat.reduce(
        (sum, { corners: [a, b, c] }) => sum + Math.abs(cross(minus(b, a), minus(c, a))[2]) / 2,
        0,
      );
      // Each face is half an ellipse, as wide as the wire and as long as the wire takes to rise by its radius.
      const rise = ends === "open-ground" ? 40 / 4.6 : 3;
      const expected = endTypes[ends].ground ? (Math.PI / 2) * 1.5 * ((1.5 * Math.PI * 20) / rise) : 0;
      expect(Math.abs(area - expected)).toBeLessThanOrEqual(0.02 * expected);
    }
  });

  it("closes up to the solid length, with the same triangles", () => {
    const solid = springMesh(spring, { deflection: 1 });
    expect(solid.centreLine.length).toBeCloseTo(evaluateCompression({ ...spring, rules: "shigley" }).solidLength, 9);
    expect(solid.indices.length).toBe(springMesh(spring).indices.length);
    expect(springCentreLine(spring, { deflection: 0.005 }).length).toBeCloseTo(0.035, 9);
  });

  it("winds its active coils at the pitch", () => {
    const { points, turns, active } = springCentreLine(spring);
    const { pitch, totalCoils } = evaluateCompression(spring);
    expect(turns.at(-1)).toBeCloseTo(totalCoils, 9);
    expect(active[1] - active[0]).toBeCloseTo(3.6, 9);
    const i = turns.length >> 1;
    expect((points[3 * i + 5] - points[3 * i + 2]) / (turns[i + 1] - turns[i])).toBeCloseTo(pitch, 9);
  });
});

describe("compression springs", () => {
  it.each(["closed", "closed-ground"])("touch at the tip of a %s end", (ends) => {
    const [, tipTop, nextBottom] = crossings(surface({ ...coil, ends }), 10.001, 0.01);
    expect(nextBottom.z - tipTop.z).toBeGreaterThan(0);
    expect(nextBottom.z - tipTop.z).toBeLessThan(0.015);
  });

  it("are closed and never pass through themselves, whatever their shape and deflection", () => {
    const share = fc.integer({ min: 0, max: 100 }).map((value) => value / 100);
    fc.assert(
      fc.property(fc.constantFrom(...allEnds), share, share, share, share, (ends, index, coils, opening, closing) => {
        const [meanDiameter, activeCoils] = [0.003 + 0.017 * index, 0.3 + 4 * coils];
        const freeLength = freeLengthFromPitch(endTypes[ends], 0.001, activeCoils, 0.001 + opening * meanDiameter);
        const spring = { material: "DH", ends, wireDiameter: 0.001, meanDiameter, activeCoils, freeLength };
        const options = { deflection: closing ** 2 * freeLength, segmentsPerTurn: 24, sides: 12 };
        const triangles = surface(spring, options);
        const { bottom, top } = extentOf(triangles);
        expect(isClosed(triangles)).toBe(true);
        expect(error(top - bottom, 1000 * springCentreLine(spring, options).length)).toBeLessThan(0.005);
        const lastAngle = 2 * Math.PI * activeCoils;
        for (const angle of [0.011, 0.1, 0.3, 2, lastAngle - 0.011, lastAngle - 0.2]) {
          expectNoOverlap(triangles, 499 * meanDiameter * Math.cos(angle), 499 * meanDiameter * Math.sin(angle));
        }
      }),
      { numRuns: 40 },
    );
  });
});

describe("a volute spring", () => {
  it.each([0, 0.01, 0.022, 0.024])("is closed and true to size when compressed by %f m", (deflection) => {
    const triangles = surface(volute, { deflection });
    const { mass, outerDiameter } = evaluateVolute(volute);
    const { bottom, top, diameter } = extentOf(triangles);
    expect(isClosed(triangles)).toBe(true);
    expect(top - bottom).toBeCloseTo(40 - 1000 * deflection, 4);
    expect(error(diameter, 1000 * outerDiameter)).toBeLessThan(0.005);
    expect(error(volumeOf(triangles), (mass / 7850) * 1e9)).toBeLessThan(0.005);
  });

  it("keeps its touching turns apart, up to the inner tip", () => {
    const triangles = surface(volute, { deflection: 0.024, segmentsPerTurn: 12 });
    const angle = 2 * Math.PI * 3.699;
    for (let radius = 5.5; radius < 6.3; radius += 0.01) {
      expect(crossings(triangles, radius * Math.cos(angle), radius * Math.sin(angle)).length).toBeLessThanOrEqual(2);
    }
  });

  it("settles from the outside in", () => {
    const { points } = springCentreLine(volute, { deflection: 0.022 });
    expect(points[3 * 64 + 2]).toBe(0.008);
    expect(points.at(-1)).toBeCloseTo(0.01, 9);
  });
});

describe("the STL file", () => {
  it("has unit normals that follow its corners", () => {
    for (const { normal, corners } of surface(coil, { segmentsPerTurn: 12, sides: 8 })) {
      const facing = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
      expect(dot(normal, facing) / Math.hypot(...facing)).toBeCloseTo(1, 4);
    }
  });

  it("keeps any name inside its header, and never starts as a text STL does", () => {
    const bytes = springStl(volute, { name: `solid Größe\n${"é".repeat(200)}` });
    expect(new TextDecoder().decode(bytes.slice(0, 80))).toMatch(/^Springwright, mm: solid Gro\?e e+$/);
    expect(readStl(bytes)).toEqual(surface(volute));
  });

  it.each([
    [coil, { deflection: -1 }, /deflection is -1/],
    [coil, { sides: 10 }, /sides is 10.*multiple of 4/],
    [coil, { segmentsPerTurn: 2 }, /segmentsPerTurn is 2/],
    [{ ...coil, freeLength: 0.01 }, {}, /freeLength is 0.01 m.*at least 0.0168/],
    [{ ...coil, meanDiameter: 0.002 }, {}, /meanDiameter is 0.002/],
    [{ ...coil, activeCoils: 1e6 }, {}, /activeCoils is 1000000.*up to 651/],
    [{ ...volute, outerRadius: 0.008 }, {}, /outerRadius is 0.008.*overlap/],
  ])("is refused for bad input %#", (spring, options, message) => {
    expect(() => springStl(spring, options)).toThrow(message);
  });
});
