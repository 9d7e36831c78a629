import { expect, it } from "vitest";
import { inFormWords, sentenceOf } from "../src/form/labels";
import { solve } from "../src/work/jobs/solve";

it.each([
  ["To allow for the tolerances, add production: true.", "To allow for the tolerances, turn on “For production”."],
  ["give the operating frequency (operatingFrequency).", "give the operating frequency."],
  ["With seating: guided, a spring exists.", "With “Seating” set to “Guided by a rod or bore”, a spring exists."],
  ["Ask the maker, or give ends: closed.", "Ask the maker, or set “Ends” to “Closed”."],
  ["Set supports to clamped-sliding.", "Set “Supports” to “Upper plate slides”."],
  ["(production.worstCase: false)", "(“Limits apply to every spring” turned off)"],
  ["is not above tensileStrength.", "is not above “Tensile strength”."],
  ["a production.rateTolerance of 2%", "a “Rate tolerance” of 2%"],
  ["Give one of stroke, rate, lengths.", "Give one of “Stroke”, “Rate”, “Lengths”."],
  ["These keys are not used here: wires, ends.", "These fields are not used here: “Wire sizes”, “Ends”."],
  ["Use the method pulsating or en-goodman.", "Use the method “Pulsating strength” or “EN Goodman chart”."],
])("words %s as the form does", (text, expected) => {
  expect(inFormWords(text, "compression")).toBe(expected);
});

it("uses the labels of the type, and counts the items of a list from one", () => {
  expect(inFormWords("Give angularStroke: 85° instead.", "torsion")).toBe("Give “Angular stroke” as 85° instead.");
  expect(inFormWords("overlap those of sections[0].", "variable")).toBe("overlap those of section 1.");
});

it.each([
  '"freeLength" is not a number.',
  "The rate of VDSiCr at 1.5 kHz is 20 N/mm, e.g. for mySteel (default).",
  "Static loads: fatigue is not checked. The spring fails on: rate, stroke.",
  "Add strengthDiameter.",
])("leaves typed text, plain words and keys without a row as they are: %s", (text) => {
  expect(inFormWords(text, "compression")).toBe(text);
});

it("says what is wrong in a form without the syntax of a file", () => {
  const spring = { material: "DH", wireDiameter: "2", meanDiameter: "20", activeCoils: "8", freeLength: "60" };
  const need = { material: "DH", forces: ["10", "50"], stroke: "10" };
  const cases = [
    ["check", { ...spring, lengths: ["40", "50"] }, /^"40, 50" is in the wrong order.*choose the extension type\.$/],
    ["design", { ...need, lengths: ["50", "40"] }, /and “Stroke” both set the rate/],
    [
      "design",
      { ...need, motion: { shape: "harmonic", duration: "140" } },
      /^This has no speed.*“Highest cam speed”\.$/,
    ],
    [
      "design",
      { material: "DH", stroke: "5", loads: [{ length: "9", force: "5" }] },
      /“Force at length”.*under Limits\.$/,
    ],
  ];
  for (const [mode, fields, expected] of cases)
    expect(sentenceOf(solve({ mode, fields }, () => {}).problems[0], "compression")).toMatch(expected);
});

it("quotes a converted number with the digits that its field shows", () => {
  const quoted = (value) => sentenceOf({ field: "freeLength", message: `"${value}" is too short.` }, "compression");
  expect(quoted("60.08400480639975")).toBe('"60.084" is too short.');
  expect(quoted("29877773.9724231")).toBe('"29877800" is too short.');
  expect(quoted("60.1234567")).toBe('"60.1234567" is too short.');
});

it("keeps the keys in the advice on an unknown key", () => {
  const problem = { field: "freeLenght", message: "is not a key. Did you mean freeLength?" };
  expect(sentenceOf(problem, "compression")).toBe("This is not a key. Did you mean freeLength?");
});
