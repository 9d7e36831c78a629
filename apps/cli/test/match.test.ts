import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run, scratchFolder } from "./run";

const file = scratchFolder();
const inches = { material: "music wire", wireDiameter: "0.024 in", outerDiameter: "0.24 in", freeLength: "0.7 in" };
const spring = { ...inches, totalCoils: 9 };
const list = file(
  "stock.csv",
  `Part;OD (mm);Wire (mm);Free length (mm);Rate (N/mm);Solid height (mm);Material
=B;6,4;0,66;19;1,55;9,2;stainless
A;6,1;0,61;17,5;1,3;5,1;stainless
`,
);

test("a spring in inches is matched in a metric list", () => {
  const { matches } = run(["match", "-", "--from", list, "--json"], spring).json();
  expect(matches.map(({ columns, fitsBore }) => [columns.Part, fitsBore])).toEqual([
    ["A", true],
    ["=B", false],
  ]);
  expect(matches[0].differences.length).toBeCloseTo(17.5 / 17.78 - 1, 9);
  expect(matches[1].spring.outerDiameter).toBeCloseTo(6.4, 9);
});

test("the text is in the spring's units, and CSV is in the list's dialect", () => {
  expect(run(["match", "-", "--from", list], { ...spring, units: "us" }).stdout).toMatch(
    / A .* 0\.689 in +-1\.6% .* fits/,
  );
  expect(run(["match", "-", "--from", list, "--csv"], spring).stdout).toMatch(/\r\n2;'=B;-?0,\d+;/);
});

test("a pick from a series keeps its part number, and says what it gives at the lengths asked for", () => {
  const need = "units: us\nmaterial: A228\nforces: [3, 8]\nlengths: [1.0, 0.7]\nbore: 0.5";
  const [saved, sheet] = [file("pick.yaml", ""), file("pick.html", "")];
  const { stdout } = run(["design", "-", "--from", "ms24585", "--save", saved, "--report", sheet], need);
  // 18.08 lbf/in over the 0.12 in from its free length.
  const caution = "At your installed length of 1 in it gives 2.169 lbf, not 3 lbf.";
  expect(stdout).toContain(`Take care: ${caution}`);
  expect(stdout).toMatch(/\nMS24585-178 +A228 +0.038 in +0.3 in +1.12 in +2.169 lbf/);
  expect(stdout).not.toContain("Line");
  expect(readFileSync(saved, "utf8")).toContain("partNumber: MS24585-178");
  expect(readFileSync(sheet, "utf8")).toMatch(/Part number<.*?>MS24585-178</);
  expect(readFileSync(sheet, "utf8")).toContain(caution);
  const { partNumber, atPositions } = run(["design", "-", "--from", "ms24585", "--json"], need).json();
  expect([partNumber, atPositions.loads[0]]).toEqual(["MS24585-178", expect.closeTo(2.169 * 4.448, 2)]);
});

test("a list of another type is refused", () => {
  const { status, stderr } = run(["match", "-", "--from", "ms24586"], spring);
  expect([status, stderr]).toEqual([2, expect.stringContaining("lists extension springs")]);
});

test("a force at a length is asked of a list, and --tolerance is for a single force only", () => {
  const ask = (force) =>
    run(["design", "-", "--from", list, "--tolerance", "5%", "--json"], {
      material: "stainless",
      loads: [{ length: "12 mm", force }],
      limits: { solidStress: { max: 2000 } },
    });
  // 1.55 N/mm over 7 mm.
  const [single, range] = [ask("11 N"), ask({ min: "10 N" })];
  expect([single.json().spring.workingForce, range.json().line]).toEqual([expect.closeTo(10.85, 6), 2]);
  expect(single.stderr).not.toContain("These keys are not used");
  expect([single, range].map(({ stderr }) => stderr.includes("--tolerance is not used"))).toEqual([false, true]);
});
