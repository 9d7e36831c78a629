import { describe, expect, test } from "vitest";
import { workshopDrawing } from "../src";
import {
  assessed,
  BLANK,
  coil,
  cone,
  dualRate,
  firstPage,
  hooked,
  legged,
  MM,
  parseSvg,
  rowsFor,
  steel,
  textsOf,
  volute,
} from "./support";

const notesFor = (spring) => textsOf(firstPage(assessed(spring)), "li").join(" ");
const drawingText = (spring, options) => textsOf(parseSvg(workshopDrawing(assessed(spring), options))).join(" ");
const rowFor = (label, spring, options) => rowsFor(spring, options).find(([own]) => own === label);

describe("a rate that rises", () => {
  test("in steps has each rate, and a test load at the transition", () => {
    // One turn has 78.125 N/mm. The first section closes after 3.2 mm a turn: at 250 N, and 24 mm from 81 mm.
    expect(rowsFor(dualRate)).toEqual(
      expect.arrayContaining([
        ["First rate", "10.42 N/mm", "for reference"],
        ["Second rate", "15.63 N/mm", "for reference"],
        ["Transition", "57 mm", "250 N", BLANK],
      ]),
    );
    expect(drawingText(dualRate)).toContain("then 15.63 N/mm from 250 N at a length of 57 mm");
  });

  test("has one transition for two sections that close together, and none for equal pitches", () => {
    const [close, open] = dualRate.sections;
    const labels = (sections) =>
      rowsFor({ ...dualRate, sections }).flatMap(
        ([label = ""]) => label.match(/.*(rate|Rate|Transition).*/)?.[0] ?? [],
      );
    expect(labels([close, open, close])).toEqual(["First rate", "Second rate", "Transition"]);
    expect(labels([close, { ...close, pitch: 8 * MM }, open])).toContain("Transition 2");
    expect(labels([open, open])).toEqual(["Rate"]);
  });

  test.each([cone, volute])("smoothly is called the initial rate: $type", (spring) => {
    expect(rowFor("Initial rate", spring)).toBeDefined();
    expect(notesFor(spring)).toContain("The initial rate holds up to");
  });
});

test("a cone says what tapers, and whether its coils must nest", () => {
  expect(notesFor(cone)).toMatch(/Only the active coils taper.*must nest/);
  expect(drawingText(cone)).toContain("must nest");
  expect(notesFor({ ...cone, activeCoils: 6 })).toMatch(/^Only the active coils taper(?!.*nest)/);
  expect(notesFor({ ...cone, smallMeanDiameter: 36 * MM })).not.toContain("taper");
});

test("a volute spring has its real diameters beside its radii", () => {
  expect(rowsFor(volute)).toEqual(
    expect.arrayContaining([
      ["Inner radius, mid-strip", "30 mm", BLANK],
      ["Outer diameter", "96 mm", BLANK],
      ["Inner diameter", "56 mm", "for reference"],
    ]),
  );
});

describe("the user's limits", () => {
  test.each([coil, hooked, legged, cone, dualRate, volute])("reach the maker: $type", (spring) => {
    const limited = { ...spring, limits: { outerDiameter: { max: 120 * MM }, innerDiameter: { min: 5 * MM } } };
    expect(rowFor("Outer diameter", limited)[2]).toMatch(/^±.*, max\. 120 mm$/);
    expect(rowFor("Inner diameter", limited)[2]).toBe("min. 5 mm");
    expect(drawingText(limited)).toContain("Limits: outer diameter max. 120 mm; inner diameter min. 5 mm.");
  });

  test("add a row where there is none, and stand on a test load", () => {
    const limits = { outerDiameterAtSolid: { max: 40 * MM }, workingForce: { min: 270, max: 330 } };
    expect(rowFor("Outer diameter at solid", { ...coil, limits })[2]).toBe("max. 40 mm");
    expect(rowFor("Working", { ...coil, limits })[3]).toBe("±26.2 N,\nmin. 270 N,\nmax. 330 N");
  });

  test("are rounded inwards, and the printed nominal value meets them", () => {
    // 38 mm is 1.496063 in, and 39.25 mm is 1.545276 in.
    const limits = { outerDiameter: { max: 38 * MM }, solidLength: { max: 39.25 * MM } };
    expect(rowFor("Outer diameter", { ...coil, limits }, { units: "us" })[2]).toMatch(/max\. 1\.4960?6? in$/);
    const [nominal, most] = rowFor("Solid length", { ...coil, limits }, { units: "us" })
      .join()
      .match(/\d\.\d+/g)
      .map(Number);
    expect(nominal).toBeLessThanOrEqual(most);
    expect(most).toBeLessThanOrEqual(39.25 / 25.4);
  });
});

describe("the material", () => {
  test("is named with its alloy and class", () => {
    expect(rowFor("Type and class", { ...coil, material: "302 stainless" })[1]).toBe("302 stainless, class 1");
    expect(drawingText({ ...coil, material: "316" })).toContain("316 stainless");
  });

  test("has its properties if it is not a grade", () => {
    expect(rowsFor({ ...volute, material: { ...steel, name: undefined } })).toEqual(
      expect.arrayContaining([
        ["Material", BLANK],
        ["Tensile strength", "min. 1600 MPa"],
        ["Young's modulus", "206000 MPa"],
        ["Shear modulus", "80000 MPa"],
      ]),
    );
  });
});

test("tolerances in inches have a drawing's decimals, and are never wider", () => {
  // ±0.02 mm is 0.000787 in, and ±0.25 mm is 0.00984 in.
  const spring = { ...hooked, meanDiameter: 7.81 * MM, forces: [50, 100] };
  expect(rowFor("Wire diameter", spring, { units: "us" })[2]).toBe("±0.0007 in");
  expect(rowFor("Outer diameter", spring, { units: "us" })[2]).toBe("±0.0098 in");
  expect(drawingText(spring, { units: "us" })).toContain("±0.0098 outer");
});

test("a spring that passes only at its nominal size says so, and shows no maximum inside its tolerance", () => {
  const { maxForce } = assessed(hooked).values;
  const page = firstPage(assessed({ ...hooked, forces: [30, 0.999 * maxForce] }));
  expect(textsOf(page, ".verdict.qualified")).toEqual([expect.stringMatching(/at its nominal dimensions.*hook/)]);
  expect(textsOf(page).join()).not.toContain("Maximum");
  expect(textsOf(firstPage(assessed(hooked))).join()).toContain("Maximum");
});
