import { descriptions, typeNames } from "@springwright/problems/internal";
import { describe, expect, it } from "vitest";
import { isBlank, withoutBlanks } from "../src/state/fields";
import { newFields } from "../src/state/new-form";
import { unitsOffer } from "../src/state/unit-defaults";
import { start } from "../src/work/jobs/files";
import { solve } from "../src/work/jobs/solve";
import { changeUnits } from "../src/work/jobs/units";
import { browserTests, eventually } from "./harness";

const { test, visit } = browserTests();
const modes = ["design", "check", "trade-offs"];
const otherThan = { metric: "us", us: "metric" };
const switched = (fields, mode) => changeUnits({ fields, mode, units: otherThan[fields.units ?? "metric"] });
const solved = (fields, mode) => solve({ mode, fields: withoutBlanks(fields) }, () => {});

describe.each(typeNames)("the unit switch for a %s spring", (type) => {
  const examples = start(null).examples.filter((example) => example.type === type);
  const cases = modes.flatMap((mode) => ["metric", "us"].map((units) => [mode, units]));

  it.each(cases)("gives the same form before and after New, in %s from %s", (mode, units) => {
    expect(switched(newFields(mode, type, units), mode)).toEqual(newFields(mode, type, otherThan[units]));
  });

  it.each(cases)("adds nothing to a form that is partly filled in, in %s from %s", (mode, units) => {
    const fields = { ...newFields(mode, type, units), [descriptions[type].loading.load.key]: ["1", ""] };
    const after = switched(fields, mode);
    expect(Object.keys(after)).toEqual(Object.keys(fields));
    expect(withoutBlanks(after).production).toBe(fields.production);
    expect(unitsOffer(after, after.units)).toBeUndefined();
    expect(solved(after, mode).problems.filter(({ field }) => !field || !isBlank(after, field))).toEqual([]);
  });

  it("keeps a checked spring, and leaves no key behind on the way back", () => {
    for (const { view, fields } of examples) {
      const there = switched(fields, view);
      const back = withoutBlanks(switched(there, view));
      expect(Object.keys(back).filter((key) => !(key in fields) && key !== "units")).toEqual([]);
      expect(back.production?.stepUnits).toBeUndefined();
      if (view !== "check") continue;
      expect(solved(there, view).lead.values.mass / solved(fields, view).lead.values.mass).toBeCloseTo(1, 9);
    }
  });
});

test("New keeps the units that were last chosen, whatever an example has", async () => {
  const { page, button, card, headline } = await visit();
  const needed = () => card("Still needed").innerText();
  await button("Torsion").click();
  await button("Examples").click();
  await page.getByRole("button", { name: "torsion, inches" }).click();
  expect(await headline()).toContain(" in ");
  await button("New").click();
  expect(await button("Metric").getAttribute("aria-pressed")).toBe("true");

  await button("Check").click();
  await button("New").click();
  await button("US").click();
  await eventually(needed).toContain("Wire diameter (in)");
  await button("Variable").click();
  await page.reload();
  await button("New").click();
  await eventually(needed).toMatch(/Wire diameter \(in\)[\s\S]*Sections/);
});
