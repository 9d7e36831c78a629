import { readRequirement, readSpring } from "@springwright/formats";
import { check, design } from "@springwright/problems";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { dataSheet, reportPage } from "../src";
import { coil, HOSTILE, MM, need, steel, textsOf, volute } from "./support";

const sheet = (spring, options) => parseHTML(dataSheet(check(spring), options)).document;
const rowsOf = (page) => [...page.querySelectorAll("tr")].map((row) => textsOf(row, "td"));

function expectInert(page) {
  expect(page.querySelector("script, img, iframe, object, [src], [onerror], [href]:not([href='data:,'])")).toBeNull();
  expect(page.querySelector("style").textContent).not.toMatch(/url\(|@import/);
}

test("it has every part, and needs nothing else", () => {
  const page = sheet({ ...coil, fatigue: {} }, { version: "1.2.3" });
  expect(textsOf(page, "h2")).toEqual([
    "Geometry",
    "Material",
    "Behaviour",
    "Loads and lengths",
    "Checks",
    "Force against deflection",
    "Fatigue diagram",
    "Assumptions",
    "Input",
  ]);
  expect(page.querySelectorAll("svg")).toHaveLength(3);
  expect(page.querySelector("header").textContent).toContain("Springwright 1.2.3");
  expectInert(page);
});

test("its figures are the spring's", () => {
  expect(rowsOf(sheet(coil))).toEqual(
    expect.arrayContaining([
      ["Outer diameter", "36 mm"],
      ["Shear modulus", "80000 MPa"],
      ["Rate", "10 N/mm"],
      ["Working", "50 mm", "30 mm", "300 N", "382 MPa"],
      ["Spring index", "8", "4 to 20", "+60.0%", "rule set", "✓ ok"],
    ]),
  );
  expect(rowsOf(sheet(coil, { units: "us" }))).toContainEqual(["Rate", "57.1 lbf/in"]);
  expect(rowsOf(sheet(volute))).toContainEqual(["Outer radius", "46 mm"]);
});

test("a failing or buckled spring says so in words, at the top", () => {
  expect(textsOf(sheet(coil), ".verdict")).toEqual(["Passes every check."]);
  const tight = sheet({ ...coil, limits: { outerDiameter: { max: 30 * MM } } });
  expect(textsOf(tight, ".verdict")).toEqual(["FAILS on outer diameter."]);
  expect(rowsOf(tight)).toContainEqual(["Outer diameter", "36 mm", "≤ 30 mm", "−20.0%", "input", "✗ FAILS"]);
  const buckled = sheet({ ...coil, activeCoils: 31.25, freeLength: 330 * MM });
  expect(textsOf(buckled, ".verdict")[0]).toContain("BUCKLES");
  expect(textsOf(buckled, "h2")[0]).toBe("Warnings");
});

test("its input reads back as the same requirement and spring", () => {
  const result = design(need);
  const { document } = parseHTML(dataSheet(result.best, { requirement: need, design: result, units: "us" }));
  const [asked, found] = textsOf(document, "pre");
  expect(design(readRequirement(asked).requirement).best.values.mass).toBeCloseTo(result.best.values.mass, 9);
  expect(check(readSpring(found).spring).values.mass).toBeCloseTo(result.best.values.mass, 9);
  expect(textsOf(document, "h2")).toEqual(expect.arrayContaining(["The best spring on each wire", "Feasible region"]));
});

test("names stay text", () => {
  const page = sheet({ ...coil, name: HOSTILE, material: { ...steel, name: HOSTILE } }, { version: HOSTILE });
  expect(page.querySelector("h1").textContent).toContain("<img src=x onerror=alert(1)></title>");
  expectInert(page);
});

test("all that goes on a page stays text", () => {
  const text = HOSTILE;
  const block = {
    chapter: text,
    heading: text,
    text,
    table: { headings: [text], rows: [[text]] },
    list: [text],
    code: text,
    caption: text,
  };
  const source = reportPage({ title: text, subtitle: text, verdict: { ok: true, text }, blocks: [block] });
  expectInert(parseHTML(source).document);
  expect(source.match(/&lt;img/g)).toHaveLength(12);
});
