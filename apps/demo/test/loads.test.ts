import { expect } from "vitest";
import { browserTests, cli, eventually } from "./harness";

const { test, visit } = browserTests();

test("a force at a length is asked for in the form", async () => {
  const { page, open, button, field, expectFigures } = await visit();
  await open("need.yaml", "material: DH\nforces: [5, 20]\nstroke: 5\nwires: [0.5, 0.6, 0.8]");
  await page.getByLabel("Travel given as").selectOption("Force at length");
  expect(await page.getByRole("group", { name: "Load 2" }).getByRole("textbox", { name: "Force" }).inputValue()).toBe(
    "20",
  );
  await button("Remove load 2").click();
  const load = page.getByRole("group", { name: "Load 1" });
  await load.getByRole("textbox", { name: "Length" }).fill("10");
  await load.getByRole("textbox", { name: "Force" }).fill("15");
  await button("Range").last().click();
  expect(await field("Installed force").count()).toBe(0);
  const asked = "material: DH\nloads: [{length: 10, force: {min: 15}}]\nwires: [0.5, 0.6, 0.8]";
  await expectFigures(cli("design", asked).spring);
}, 120_000);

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
