import { expect } from "vitest";
import { browserTests, cli } from "./harness";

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
  expect(await field("Force max").inputValue()).toBe("15");
  await field("Force max").fill("");
  expect(await field("Installed force").count()).toBe(0);
  const asked = "material: DH\nloads: [{length: 10, force: {min: 15}}]\nwires: [0.5, 0.6, 0.8]";
  await expectFigures(cli("design", asked).spring);
}, 120_000);
