import { readdirSync, readFileSync } from "node:fs";
import { readFields, readRequirement, readSpring } from "@springwright/formats";
import { kindOf } from "@springwright/formats/internal";
import { check, design } from "@springwright/problems";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { dataSheet, reportPage } from "../src";
import { coil, cone, HOSTILE, MM, need, rowsOf, steel, textsOf, volute } from "./support";

const sheet = (spring, options) => parseHTML(dataSheet(check(spring), options)).document;

function expectInert(page) {
  expect(page.querySelector("script, img, iframe, object, [src], [onerror], [href]:not([href='data:,'])")).toBeNull();
  expect(page.querySelector("style").textContent).not.toMatch(/url\(|@import/);
}

test("it has every part, and needs nothing else", () => {
  const page = sheet({ ...coil, fatigue: {} }, { version: "1.2.3" });
  expect(textsOf(page, "h2")).toEqual([
    "Dimensions",
    "Part, material and treatment",
    "Test loads",
    "Calculation",
    "Checks",
    "Loads and lengths",
    "Geometry",
    "Tolerances, grade 2",
    "Material",
    "Behaviour",
    "Force against deflection",
    "Fatigue diagram",
    "Assumptions",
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
      ["Spring index", "8", expect.stringMatching(/^8\.[12]/), "4 to 20", "+60.0%", "rule set", "✓ ok"],
    ]),
  );
  expect(rowsOf(sheet(coil, { units: "us" }))).toContainEqual(["Rate", "57.1 lbf/in"]);
  expect(rowsOf(sheet(volute))).toContainEqual(["Outer radius", "46 mm"]);
});

test("a failing or buckled spring says so in words, at the top", () => {
  expect(textsOf(sheet(coil), ".verdict")).toEqual(["Passes every check."]);
  const tight = sheet({ ...coil, limits: { outerDiameter: { max: 30 * MM } } });
  expect(textsOf(tight, ".verdict")).toEqual(["FAILS on outer diameter. Do not order this spring."]);
  expect(rowsOf(tight)).toContainEqual([
    "Outer diameter",
    "36 mm",
    expect.stringMatching(/^36\.\d+ mm/),
    "≤ 30 mm",
    "−20.0%",
    "input",
    "✗ FAILS",
  ]);
  const buckled = sheet({ ...coil, activeCoils: 31.25, freeLength: 330 * MM });
  expect(textsOf(buckled, ".verdict")[0]).toContain("BUCKLES");
  expect(textsOf(buckled, "h2")).toContain("Warnings");
});

test("other springs stand only in an appendix, if one is asked for", () => {
  const result = design(need);
  const headings = (options, selector) => textsOf(parseHTML(dataSheet(result.best, options)).document, selector);
  const study = ["The best spring on each wire", "Choice of wire", "Feasible region"];
  expect(headings({ requirement: need, design: result }, ".appendix h2")).toEqual(["Appendix", ...study]);
  expect(headings({ requirement: need }, "h2").at(-1)).toBe("Assumptions");
});

test("a design with one wire and no feasible region has an appendix too", () => {
  const best = check(cone);
  const result = { ok: true, best, alternatives: [], objective: { quantity: "mass", sense: "minimize" } };
  const requirement = { type: "conical", material: steel, forces: cone.forces, stroke: 10 * MM };
  const appendix = parseHTML(dataSheet(best, { requirement, design: result })).document.querySelector(".appendix");
  expect(rowsOf(appendix).at(-1).slice(0, 3)).toEqual(["Best", "steel", "2 mm"]);
  expect(appendix.textContent).toMatch(/no spring on any other wire.*No feasible region/s);
});

function expectPlainWords(assessment, units) {
  const { document } = parseHTML(dataSheet(assessment, { units }));
  const text = textsOf(document, "p, li, td, th, h2, text").join("\n");
  const identifiers =
    /\b[a-z]{2,}[A-Z]\w+|\w-(ground|13906|goodman|life|zimmerli|fixed|pinned|clamped|loop|hook|2076)\b/;
  expect(text).not.toMatch(identifiers);
  expect(text).not.toMatch(/bergstrasser|wahl|: true|\bbinds\b|unbounded|\d\.\d{9}/);
}

const examples = new URL("../../../examples/", import.meta.url);

test.each(readdirSync(examples).filter((name) => /^(?!.*(trade-off|buffer)).*\.yaml$/.test(name)))(
  "the sheet of %s has no identifiers and no long numbers",
  (name) => {
    const text = readFileSync(new URL(name, examples), "utf8");
    const isSpring = kindOf(readFields(text)) === "spring";
    const assessment = isSpring ? check(readSpring(text).spring) : design(readRequirement(text).requirement).best;
    expectPlainWords(assessment, "us");
  },
);

test("nor have its warnings", () => {
  const fatigue = { method: "pulsating", shotPeened: true };
  const thin = { wireDiameter: 0.3 * MM, meanDiameter: 3 * MM, freeLength: 8 * MM, forces: [0.2, 1] };
  const spring = { ...coil, ...thin, material: "DH", fatigue, seating: "pinned-pinned", stressFactor: "wahl" };
  expect(check(spring).warnings.length).toBeGreaterThan(2);
  expectPlainWords(check(spring), "metric");
  expectPlainWords(check({ ...spring, fatigue: { method: "en-goodman" } }), "metric");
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
