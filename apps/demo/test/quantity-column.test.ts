import { expect, it } from "vitest";
import { figureOf } from "../src/ui/quantity-column";

it.each([
  ["outerDiameter", 0.0254, "1"],
  ["outerDiameter", null, "–"],
  ["activeCoils", 5.5, "5.5"],
  ["fatigueLife", Number.POSITIVE_INFINITY, "over 1e7"],
  ["fatigueLife", 0, "under 1e4"],
] as const)("a table in inches shows the %s %s as %s", (quantity, value, text) => {
  expect(figureOf(quantity, { [quantity]: value }, "us")).toBe(text);
});
