import { expect, it } from "vitest";
import { fixture, run } from "./run";

const error = (value, reference) => Math.abs(value / reference - 1);

it.each(fixture("designs").cases)("designs reference case %#", ({ requirement, best, nextWires }) => {
  const { status, json } = run(["design", "-", "--json"], requirement);
  const { ok, spring, checks, alternatives, conflicts } = json();
  expect([status, ok]).toEqual(best ? [0, true] : [1, false]);
  if (!best) return expect(conflicts[0]).toMatchObject({ quantity: "outerDiameter", max: 20, suggested: 22.5 });
  for (const [name, value] of Object.entries(best)) {
    if (value === null) expect(spring[name]).toBeNull();
    else expect(error(spring[name], value), name).toBeLessThan(1e-4);
  }
  expect(checks.every((check) => check.ok)).toBe(true);
  expect(alternatives.slice(0, 3).map((other) => other.spring.wireDiameter)).toEqual(nextWires);
});

it.each(fixture("modes").cases)(
  "gives the modes of reference case %#",
  ({ spring, supports, deflection, frequencies }) => {
    const { modes } = run(
      ["modes", "-", "--json", "--supports", supports, "--deflection", String(deflection)],
      spring,
    ).json();
    expect(modes).toHaveLength(6);
    for (const [index, { frequency }] of modes.entries())
      expect(error(frequency, frequencies[index])).toBeLessThan(deflection ? 0.003 : 0.0005);
  },
);

it.each(fixture("response").cases)(
  "gives the reference response",
  ({ spring, supports, force, damping, frequencies, amplitudes }) => {
    const { points } = run(
      [
        "response",
        "-",
        "--json",
        "--supports",
        supports,
        "--force",
        `${force}`,
        "--damping",
        `${damping}`,
        "--at",
        frequencies.join(),
      ],
      spring,
    ).json();
    expect(points.map(({ frequency }) => frequency)).toEqual(frequencies);
    for (const [index, { frequency, amplitude }] of points.entries()) {
      expect(error(amplitude, amplitudes[index])).toBeLessThan([180, 392].includes(frequency) ? 0.02 : 0.005);
    }
  },
);
