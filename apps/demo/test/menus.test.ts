// The controls that convert or replace what was typed.
import { expect } from "vitest";
import { browserTests, cli, eventually } from "./harness";

const { test, visit } = browserTests();

test("another way of giving the coils keeps a hot spring, and a value that is lost can be brought back", async () => {
  const { page, open, button, field, headline, expectFigures } = await visit();
  const hot = "material: VDSiCr\nwireDiameter: 2\nouterDiameter: 18\ntotalCoils: 10\nfreeLength: 50\ntemperature: 150";
  await open("hot.yaml", `${hot}\nlengths: [45, 35]`);
  await headline();
  await page.getByLabel("Coils given as").selectOption("Rate");
  await expectFigures(cli("check", `${hot}\nlengths: [45, 35]`).spring);

  await open("unfinished.yaml", "forces: [5, 20]\nstroke: 5");
  await page.getByLabel("Travel given as").selectOption("Lengths");
  await button("Undo").click();
  await eventually(() => field("Stroke").inputValue()).toBe("5");
}, 120_000);

test("a menu or a switch that is put back brings back what was typed", async () => {
  const { page, open, field, headline, download } = await visit();
  const need = "material: DH\nforces: [20, 60]\nlengths: [32, 20]\nwires: [1.2, 1.4]\nfatigue: {cycles: 2e5}";
  await open("need.yaml", need);
  const saved = async () => String(await download("Save", "As YAML .yaml"));
  const before = await saved();
  await headline();
  await page.getByLabel("Travel given as").selectOption("Stroke");
  expect(await field("Stroke").inputValue()).toBe("12");
  expect(await page.locator(".notice").innerText()).toMatch(/“Stroke” does not say the same .* “Lengths”/);
  await page.getByLabel("Travel given as").selectOption("Lengths");
  await page.getByLabel("Check fatigue").uncheck();
  await page.getByLabel("Check fatigue").check();
  await page.getByLabel("Wire sizes").selectOption("continuous");
  await page.getByLabel("Wire sizes").selectOption("list");
  expect(await saved()).toBe(before);
}, 120_000);

test("says so when loads that a spring cannot have become lengths, and converts a dimension in Stock", async () => {
  const { page, open, button, field, headline } = await visit();
  const spring =
    "type: extension\nmaterial: DH\nwireDiameter: 1.5\nouterDiameter: 12\nbodyCoils: 20\ninitialTension: 10";
  await open("closed.yaml", `${spring}\nforces: [4, 40]`);
  await headline();
  await page.getByLabel("Loads given as").selectOption("Lengths");
  expect(await page.locator(".notice").innerText()).toContain("does not say the same");
  await button("Stock").click();
  await button("Replace a spring").click();
  // The page does not show when the spring has been calculated.
  await eventually(async () => {
    await page.getByLabel("Coil diameter given as").selectOption("Outer diameter");
    await field("Outer diameter").fill("12");
    await page.getByLabel("Coil diameter given as").selectOption("Inner diameter");
    return field("Inner diameter").inputValue();
  }).toBe("9");
}, 120_000);

test("a custom copy of a hot-coiled grade gives the same rate", async () => {
  const { page, open, field, headline } = await visit();
  const bar =
    "material: 51CrV4\nwireDiameter: 16\nmeanDiameter: 100\ntotalCoils: 7.5\nfreeLength: 220\ntemperature: 70";
  await open("bar.yaml", bar);
  await page.getByRole("combobox", { name: "Material", exact: true }).selectOption("custom");
  await field("Tensile strength").fill("1400");
  await eventually(headline).toContain("custom");
  const rate = await page.locator("[data-quantity=rate]").first().innerText();
  expect(Number.parseFloat(rate)).toBe(Number(cli("check", bar).spring.rate.toPrecision(4)));
}, 120_000);
