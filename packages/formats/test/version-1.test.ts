// These files are as the first release wrote and read them. Never edit them: every later release must open them whole.
import { readFileSync } from "node:fs";
import { check, design } from "@springwright/problems";
import { expect, it } from "vitest";
import { readFields, readFile, writeFile } from "../src";

const bytesOf = (name) => readFileSync(new URL(`fixtures/version-1/${name}`, import.meta.url));

function leavesOf(field, path = "") {
  if (typeof field === "object")
    return Object.entries(field).flatMap(([key, value]) => leavesOf(value, `${path}.${key}`));
  return [[path, field]];
}

it.each([
  ["compression-requirement.yaml", "wireDiameter", 0.135 * 0.0254],
  ["compression-spring.yaml", "freeLength", 1.6315 * 0.0254],
  ["compression-spring.json", "mass", 0.1184464],
  ["volute-requirement.yaml", "energy", 150],
  ["volute-spring.yaml", "energy", 150],
])("opens %s and loses no field", (name, quantity, value) => {
  const { spring, requirement, units } = readFile(bytesOf(name));
  const { ok, values } = spring ? check(spring) : design(requirement, { alternatives: 0 }).best;
  expect(ok).toBe(true);
  expect(values[quantity] / value).toBeCloseTo(1, 6);
  const written = new Map(leavesOf(readFields(writeFile(spring ?? requirement, { units }))));
  for (const [path, typed] of leavesOf(readFields(bytesOf(name)))) {
    if (/^\d+(\.\d+)?$/.test(typed)) expect(Number(written.get(path)) / Number(typed), path).toBeCloseTo(1, 12);
    else expect(written.has(path), path).toBe(true);
  }
});
