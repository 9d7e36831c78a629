import fc from "fast-check";
import { expect, it } from "vitest";
import { check, design, pareto } from "../../src";
import { meets, scan, springAt } from "./oracle";
import { between, requirements } from "./requirements";

const runs = (count) => ({ numRuns: count * Number(process.env.THOROUGH ?? 1), endOnFailure: true });

const scoreOf = ({ minimize = "mass", maximize }, values) => (maximize ? -values[maximize] : values[minimize]);

/** Gives the best spring, after checking it and every rival with the oracle. */
function expectUnbeaten(need, samples) {
  const result = design(need, { explain: false });
  const rivals = scan(need, samples);
  if (!result.ok) return void expect(rivals).toEqual([]);
  const { values, spring } = result.best;
  expect(check(spring).ok).toBe(true);
  const own = springAt(need, values.wireDiameter, values.meanDiameter, values.angularStroke);
  expect(meets(need, own, 1e-9)).toBe(true);
  for (const [name, value] of Object.entries(own)) if (value) expect(values[name] / value, name).toBeCloseTo(1, 9);

  const score = scoreOf(need, values);
  const given = need.minimize || need.maximize ? 1e-8 : 0.005 / 1.005 + 1e-8;
  expect(rivals.find((rival) => scoreOf(need, rival) < score - given * Math.abs(score))).toBeUndefined();
  const scores = result.alternatives.map((other) => scoreOf(need, other.values));
  for (const [rank, next] of scores.entries())
    expect(next).toBeGreaterThanOrEqual((scores[rank - 1] ?? score) - (rank ? 1e-8 : given) * Math.abs(next));
  return values;
}

it("a brute-force scan finds nothing better", () => {
  let solved = 0;
  fc.assert(
    fc.property(requirements, (need) => {
      const values = expectUnbeaten(need);
      if (!values) return;
      solved++;
      expect(values.angularStroke / need.angularStroke).toBeCloseTo(1, 10);
      if (need.freeAngle !== undefined) expect(values.freeAngle).toBeCloseTo(need.freeAngle, 9);
      if (need.coilStep) expect(values.bodyCoils % need.coilStep).toBeCloseTo(0, 9);
    }),
    runs(60),
  );
  expect(solved).toBeGreaterThan(24);
});

it("the scan finds nothing better over a range of strokes", () => {
  fc.assert(
    fc.property(requirements, between(1.02, 2), (random, width) => {
      const angularStroke = { min: random.angularStroke, max: random.angularStroke * width };
      const values = expectUnbeaten(
        { ...random, angularStroke, wires: random.wires.filter((_, at) => at % 3 === 0) },
        80,
      );
      if (!values) return;
      expect(values.angularStroke).toBeGreaterThan(angularStroke.min * (1 - 1e-9));
      expect(values.angularStroke).toBeLessThan(angularStroke.max * (1 + 1e-9));
    }),
    runs(15),
  );
});

it("within 0.5% of the least mass, no spring has an index nearer 8", () => {
  fc.assert(
    fc.property(requirements, ({ minimize, maximize, ...need }) => {
      const result = design(need, { explain: false, alternatives: 0 });
      if (!result.ok) return;
      const rivals = scan(need);
      // The scan's least mass is a little above the true one, so its band is taken a little narrower.
      const band = 1.0045 * Math.min(...rivals.map(({ mass }) => mass));
      const miss = ({ springIndex }) => Math.abs(springIndex - 8);
      expect(
        rivals.find((rival) => rival.mass < band && miss(rival) < miss(result.best.values) - 1e-7),
      ).toBeUndefined();
    }),
    runs(40),
  );
});

it("no scanned spring beats a point of a front, whose light end is the exact least mass", () => {
  fc.assert(
    fc.property(requirements, ({ maximize, ...random }) => {
      const need = { ...random, minimize: ["mass", "outerDiameter"] };
      const rivals = scan(need, 150);
      if (rivals.length === 0) return;
      const { front } = pareto(need, { points: 6 });
      const isBelow = (a, b) => a < b * (1 - 1e-7);
      expect(rivals.find(({ mass }) => isBelow(mass, front[0].values.mass * (1 - 1e-6)))).toBeUndefined();
      for (const { values } of front) {
        const beats = (rival) => isBelow(rival.mass, values.mass) && isBelow(rival.outerDiameter, values.outerDiameter);
        expect(rivals.find(beats)).toBeUndefined();
      }
    }),
    runs(20),
  );
});

it("each remedy for a conflict gives a spring", () => {
  let tried = 0;
  fc.assert(
    fc.property(requirements, (random) => {
      const need = { ...random, limits: { outerDiameter: { max: 4.4 * random.wires[0] } } };
      const result = design(need);
      if (result.ok) return;
      expect(result.conflicts).not.toEqual([]);
      for (const { quantity, side, suggested, change, together } of result.conflicts) {
        if (together || (!change && suggested === undefined)) continue;
        const limits = { ...need.limits, [quantity]: { ...need.limits[quantity], [side]: suggested } };
        expect(design({ ...need, ...(change ?? { limits }) }, { explain: false }).ok, quantity).toBe(true);
        tried++;
      }
    }),
    runs(6),
  );
  expect(tried).toBeGreaterThan(2);
});
