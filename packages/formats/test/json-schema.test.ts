import { expect, it } from "vitest";
import { jsonSchema } from "../src";

// After a change to the schema, `npm test -- json-schema --update` publishes it again.
it("is published as it stands", async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot("../springwright.schema.json");
});

it("tells editors of the keys, the choices, and that a number may carry a unit", () => {
  const { properties, additionalProperties } = jsonSchema();
  expect(additionalProperties).toBe(false);
  expect(properties.wireDiameter.type).toEqual(["number", "string"]);
  expect(properties.ends.examples).toContain("closed-ground");
  expect(Object.keys(properties.limits.properties)).toContain("naturalFrequency");
});
