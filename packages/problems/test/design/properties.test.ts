import { resolveMaterial } from "@springwright/physics";
import fc from "fast-check";
import { expect, it } from "vitest";
import { check, design } from "../../src";
import { feasibleSpring, scan } from "./oracle";
import { between, likelyWires, requirements, scoreOf } from "./requirements";

const runs = (count) => ({ numRuns: count * Number(process.env.THOROUGH ?? 1), endOnFailure: true });

function expectUnbeaten(need, wires, diameters) {
  const result = design(need, { alternatives: 0, explain: false });
  const rivals = scan(need, wires, diameters);
  if (!result.ok) {
    expect(rivals).toEqual([]);
    return undefined;
  }
  const { values, ok, spring } = result.best;
  expect(ok).toBe(true);
  expect(
    feasibleSpring(need, resolveMaterial(spring.material), values.wireDiameter, values.meanDiameter, values.rate, 1e-9),
  ).toBeDefined();
  if (need.coilStep)
    expect(values.totalCoils / need.coilStep).toBeCloseTo(Math.round(values.totalCoils / need.coilStep), 9);
  const score = scoreOf(need, values);
  expect(rivals.find((rival) => scoreOf(need, rival) < score - 1e-8 * Math.abs(score))).toBeUndefined();
  return values;
}

it("a brute-force scan finds nothing better", () => {
  let solved = 0;
  fc.assert(
    fc.property(requirements, (random) => {
      const need = { ...random, wires: likelyWires(random) };
      const values = expectUnbeaten(need, need.wires);
      if (!values) return;
      solved++;
      expect(values.stroke / (need.stroke ?? need.lengths[0] - need.lengths[1])).toBeCloseTo(1, 10);
    }),
    runs(120),
  );
  expect(solved).toBeGreaterThan(40);
});

it("the scan finds nothing better over a range of strokes", () => {
  fc.assert(
    fc.property(
      requirements.filter(({ stroke }) => stroke),
      between(1.02, 3),
      (random, width) => {
        const stroke = { min: random.stroke, max: random.stroke * width };
        const need = { ...random, stroke, wires: likelyWires(random).filter((_, index) => index % 3 === 0) };
        const values = expectUnbeaten(need, need.wires, 150);
        if (values)
          expect(values.stroke).toSatisfy(
            (found) => found > stroke.min * (1 - 1e-9) && found < stroke.max * (1 + 1e-9),
          );
      },
    ),
    runs(25),
  );
});

it("the scan finds nothing better on continuous wire", () => {
  fc.assert(
    fc.property(requirements, (need) => {
      expectUnbeaten(
        { ...need, wires: "continuous" },
        Array.from({ length: 80 }, (_, i) => 3e-4 * 1.054 ** i),
        100,
      );
    }),
    runs(25),
  );
});

it("loosening a limit never worsens the result", () => {
  // A least length also lengthens the spring, so loosening one can rightly change a quantity that is maximized.
  const usual = requirements.filter(({ limits, maximize }) => Object.keys(limits).length > 0 && maximize !== "mass");
  fc.assert(
    fc.property(usual, between(1.0001, 1.5), (random, factor) => {
      const need = { ...random, wires: likelyWires(random) };
      const [[name, { min, max }]] = Object.entries(need.limits);
      const looser = {
        ...need,
        limits: { ...need.limits, [name]: max ? { max: max * factor } : { min: min / factor } },
      };
      const before = design(need, { explain: false });
      if (!before.ok) return;
      const score = scoreOf(need, before.best.values);
      expect(scoreOf(need, design(looser).best.values)).toBeLessThanOrEqual(score + 1e-9 * Math.abs(score));
    }),
    runs(60),
  );
});

it("every alternative passes check, in order of merit", () => {
  fc.assert(
    fc.property(requirements, (random) => {
      const need = { ...random, wires: likelyWires(random) };
      const result = design(need, { alternatives: Infinity, explain: false });
      if (!result.ok) return;
      const all = [result.best, ...result.alternatives];
      for (const { spring } of all) expect(check(spring, { vibration: false }).ok).toBe(true);
      const scores = all.map(({ values }) => scoreOf(need, values));
      for (let i = 1; i < scores.length; i++)
        expect(scores[i]).toBeGreaterThanOrEqual(scores[i - 1] - 1e-9 * Math.abs(scores[i]));
    }),
    runs(40),
  );
});

it("a suggested value works, and one half a percent tighter does not", () => {
  let tried = 0;
  fc.assert(
    fc.property(requirements, (random) => {
      const need = { ...random, wires: likelyWires(random) };
      const result = design(need);
      if (result.ok) return;
      expect(result.conflicts).not.toEqual([]);
      const remedies = result.conflicts.filter(({ suggested, change }) => suggested !== undefined || change);
      const moved = (changes, tighten) => {
        const limits = { ...need.limits };
        const changed = Object.assign({}, ...changes.map(({ change }) => change));
        for (const { quantity, side, suggested } of changes) {
          if (!side && quantity === "workingForce")
            changed.forces = need.forces.map((force) => (force * suggested) / need.forces[1]);
          if (suggested === undefined) continue;
          if (!side && quantity === "wireDiameter") changed.wires = [...need.wires, suggested];
          if (!side && quantity === "workingLength")
            changed.lengths = [suggested + need.lengths[0] - need.lengths[1], suggested];
          if (!side) continue;
          limits[quantity] = { ...limits[quantity], [side]: suggested * (side === "max" ? 1 - tighten : 1 + tighten) };
        }
        return design({ ...need, ...changed, limits }, { explain: false }).ok;
      };
      const set = remedies.filter(({ together }) => together);
      const alone = remedies.filter(({ together }) => !together).map((remedy) => [remedy]);
      for (const changes of set.length > 0 ? [set, ...alone] : alone) {
        tried++;
        expect(moved(changes, 0)).toBe(true);
        if (changes.every(({ suggested, side }) => side && suggested > 0)) expect(moved(changes, 0.005)).toBe(false);
      }
    }),
    runs(50),
  );
  expect(tried).toBeGreaterThan(10);
});
