import { expect, it } from "vitest";
import { withSecondObjective } from "../src/state/carry-over";
import { withoutBlanks } from "../src/state/fields";
import { browserTests, cli, eventually } from "./harness";

const { test, visit } = browserTests();
const need = "material: DH\nforces: [50, 200]\nstroke: 10\nwires: [2, 2.5, 3]\n";

test("starts with a fatigue method that suits the material, and offers a remedy when it no longer does", async () => {
  const { page, open, card, expectFigures } = await visit();
  const material = page.getByRole("combobox", { name: "Material", exact: true });
  const method = page.getByLabel("Fatigue method");
  await open("need.yaml", need);
  await page.getByLabel("Check fatigue").check();
  expect(await method.inputValue()).toBe("en-goodman");
  await material.selectOption("VDSiCr");
  await eventually(() => card("Problems").innerText()).toContain("“EN Goodman chart” has no chart for VDSiCr");
  await card("Problems").getByRole("button", { name: "Use the fatigue method of the rules" }).click();
  await expectFigures(cli("design", `${need.replace("DH", "VDSiCr")}fatigue: true`).spring);
  await page.getByLabel("Check fatigue").uncheck();
  // After an edit, the switch starts afresh and does not bring back its earlier values.
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("Valve");
  await page.getByLabel("Check fatigue").check();
  expect(await method.inputValue()).toBe("");

  await material.selectOption("custom");
  const properties = await page.locator('[name^="material."]').evaluateAll((all) => all.map((one) => one.value));
  expect(properties.filter(Boolean)).toEqual(["206000", "79500", "7850", "0.00025"]);
  expect(await page.getByText("Copied from VDSiCr").count()).toBe(4);
  await eventually(() => card("Problems").innerText()).toContain("Tensile strength (MPa)");
});

test("offers Trade-offs the requirement that was typed in Design", async () => {
  const { open, button, expectFigures } = await visit();
  const offer = button("Use the requirement from Design");
  await button("Trade-offs").click();
  expect(await offer.count()).toBe(0);
  await open("need.yaml", need);
  await button("Trade-offs").click();
  await offer.click();
  const { front, compromise } = cli("pareto", `${need}minimize: [mass, outerDiameter]`);
  await expectFigures(front[compromise].spring);
  expect(await offer.count()).toBe(0);
});

test("marks a worst case that is beyond a limit of the nominal spring", async () => {
  const { page, open, expectFigures } = await visit();
  const pedal = "type: extension\nmaterial: DH\nforces: [50, 130]\nlengths: [110, 140]\nproduction: true\nwires: [1.6]";
  await open("pedal.yaml", pedal);
  await expectFigures(cli("design", pedal).spring);
  expect(await page.locator("tr:has(.beyond) th").allInnerTexts()).toContain("Hook bending stress");
  expect(await page.locator("tr:not(:has(.beyond)) th").allInnerTexts()).toContain("Spring index");
});

it("keeps the objective of Design, and adds one that competes with it", () => {
  expect(withSecondObjective({ minimize: "cost" })).toEqual({ minimize: ["cost", "outerDiameter"] });
  expect(withSecondObjective({ minimize: "freeLength" })).toEqual({ minimize: ["freeLength", "mass"] });
  expect(withSecondObjective({ maximize: "energy" })).toEqual({ maximize: "energy", minimize: ["mass"] });
});

it("takes one leg for both, but never one load for both", () => {
  const fields = { type: "torsion", legs: ["20", ""], torques: ["", "5"] };
  expect(withoutBlanks(fields)).toEqual({ ...fields, legs: "20" });
  expect(withoutBlanks({ type: "torsion", legs: ["", "0"] }).legs).toBe("0");
});
