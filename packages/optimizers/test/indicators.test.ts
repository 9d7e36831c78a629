import fc from "fast-check";
import { expect, test } from "vitest";
import { compromiseIndex, hypervolume, igd } from "../src/index";

test.each([1, 2, 3, 4])("hypervolume in %d objectives counts the dominated cells of a grid", (size) => {
  const cells = Array.from({ length: 4 ** size }, (_, cell) => [...cell.toString(4).padStart(size, "0")].map(Number));
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(5), { minLength: size, maxLength: size })), (front) => {
      const dominated = cells.filter((cell) => front.some((point) => point.every((value, i) => value <= cell[i])));
      expect(hypervolume(front, Array(size).fill(4))).toBe(dominated.length);
    }),
  );
});

test("IGD averages over the true front", () => {
  const origin = [0, 0];
  expect(igd([origin, [100, 100]], [origin, [3, 4]])).toBe(2.5);
  expect(igd([], [origin])).toBe(Infinity);
});

test("the compromise point does not depend on units", () => {
  const front = [0, 0.1, 0.4, 1].map((value) => [value, 1 - Math.sqrt(value)]);
  expect(compromiseIndex(front)).toBe(2);
  expect(compromiseIndex(front.map(([a, b]) => [1e6 * a - 50, b]))).toBe(2);
  expect(compromiseIndex([[3, 4]])).toBe(0);
});

test("bad points are refused", () => {
  expect(() => hypervolume([[1, 2, 3]], [4, 4])).toThrow(/\[1, 2, 3\]; each must be 2 finite numbers/);
  expect(() => igd([[Number.NaN]], [[0]])).toThrow(/NaN/);
  expect(() => compromiseIndex([])).toThrow(/one or more points/);
});
