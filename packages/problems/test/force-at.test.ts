import { expect, test } from "vitest";
import { check, forceAt } from "../src/index";

const springs = {
  compression: { wireDiameter: 0.005, meanDiameter: 0.035, activeCoils: 9, freeLength: 0.105 },
  volute: { bladeWidth: 0.0625, bladeThickness: 0.004, innerRadius: 0.049, activeCoils: 4, freeLength: 0.1 },
};

test.each(Object.entries(springs))("a %s spring gives its two forces at its two lengths", (type, geometry) => {
  const result = check({ type, ...geometry, material: "DH", forces: [300, 800] }, { vibration: false });
  const { freeLength, installedLength, workingLength } = result.values;
  expect(forceAt(result, 0)).toBe(0);
  expect(forceAt(result, freeLength - installedLength)).toBeCloseTo(300, 5);
  expect(forceAt(result, freeLength - workingLength)).toBeCloseTo(800, 5);
});
