import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, design, pareto, profileOf } from "../../src";
import { between, likelyWires, requirements, valve } from "./requirements";

const mm = 1e-3;
const runs = (count) => ({ numRuns: count * Number(process.env.THOROUGH ?? 1), endOnFailure: true });
const text = (message) => message.map((part) => (typeof part === "string" ? part : "#")).join("");

const coils = fc
  .record({ d: between(0.5 * mm, 8 * mm), index: between(4, 14), n: between(2, 30), opening: between(0.03, 0.4) })
  .map(({ d, index, n, opening }) => ({
    material: "DH",
    wireDiameter: d,
    meanDiameter: index * d,
    activeCoils: n,
    freeLength: (n + 2) * d + n * opening * index * d,
  }));

const volutes = fc
  .record({ width: between(30 * mm, 80 * mm), travel: between(10 * mm, 60 * mm) })
  .map(({ width, travel }) => ({
    type: "volute",
    material: "FDSiCr",
    bladeWidth: width,
    bladeThickness: 4 * mm,
    innerRadius: 30 * mm,
    activeCoils: 4,
    freeLength: width + travel,
  }));

const unloaded = (spring) => check(spring, { vibration: false }).values;

it("the same loads give the same result by forces, by lengths or by a mix", () => {
  fc.assert(
    fc.property(fc.oneof(coils, volutes), between(0.05, 0.5), between(0.55, 0.95), (spring, low, high) => {
      const forces = [low, high].map((share) => share * unloaded(spring).solidForce);
      const expected = check({ ...spring, forces }, { vibration: false });
      const { installedLength, workingLength } = expected.values;
      const ways = [
        { lengths: [installedLength, workingLength] },
        { installedForce: forces[0], workingLength },
        { installedLength, workingForce: forces[1] },
        { forces, lengths: [installedLength, workingLength] },
      ];
      for (const loads of ways) {
        const { ok, values } = check({ ...spring, ...loads }, { vibration: false });
        expect(ok).toBe(expected.ok);
        for (const [name, value] of Object.entries(expected.values))
          if (value) expect(values[name] / value, name).toBeCloseTo(1, 6);
      }
    }),
    runs(40),
  );
});

it("one state alone is the working state, reached from the free length", () => {
  const spring = {
    material: "DH",
    wireDiameter: 1.1 * mm,
    outerDiameter: 10 * mm,
    totalCoils: 12.5,
    freeLength: 49 * mm,
    fatigue: {},
  };
  for (const loads of [
    { workingForce: 30 },
    { workingLength: 34.11 * mm },
    { installedForce: 30 },
    { forces: [0, 30] },
  ])
    expect(check({ ...spring, ...loads }).values.fatigueSafety).toBeCloseTo(1.1, 2);
});

/** Limits that any spring meets, on every quantity that it has. */
function noLimits(spring) {
  const values = check(spring).values;
  const limited = profileOf(spring.type).quantities.filter(
    (name) => typeof values[name] === "number" || name === "bucklingSafety",
  );
  return Object.fromEntries(
    limited.filter((name) => name !== "naturalFrequency").map((name) => [name, { min: 0, max: 1e14 }]),
  );
}

describe("no limit makes an impossible spring pass", () => {
  const someOf = (limits, kept) =>
    Object.fromEntries(Object.entries(limits).filter((_, index) => kept[index % kept.length]));
  const masks = fc.oneof(fc.constant([true]), fc.array(fc.boolean(), { minLength: 5, maxLength: 40 }));

  it("past solid, by force or by length; and no length is negative", () => {
    fc.assert(
      fc.property(
        fc.oneof(coils, volutes),
        between(1.001, 100),
        fc.boolean(),
        masks,
        (spring, excess, byLength, kept) => {
          const { solidForce, solidLength } = unloaded(spring);
          const limits = someOf(noLimits({ ...spring, forces: [0, 0.1 * solidForce] }), kept);
          const loads = byLength ? { workingLength: solidLength / excess } : { forces: [0, excess * solidForce] };
          const { ok, impossible, values, checks } = check({ ...spring, ...loads, limits, unitsChecked: true });
          expect([ok, impossible.code]).toEqual([false, "past-solid"]);
          expect(checks.some((each) => !each.ok)).toBe(true);
          expect(Object.values(values).filter((value) => value < 0)).toEqual([]);
        },
      ),
      runs(40),
    );
  });

  const slender = {
    material: "DH",
    wireDiameter: 2 * mm,
    meanDiameter: 14 * mm,
    activeCoils: 40,
    freeLength: 240 * mm,
  };

  it.each([
    ["buckled by Haringx's formula", { ...slender, forces: [60, 150] }, "buckled"],
    [
      "buckled in the beam model",
      { ...slender, activeCoils: 12, freeLength: 60 * mm, forces: [60, 150], dynamics: { supports: "clamped-free" } },
      "buckled",
    ],
    [
      "stressed above its tensile strength",
      { ...slender, activeCoils: 3, freeLength: 60 * mm, forces: [0, 600] },
      "breaks",
    ],
  ])("%s, with the beam model or without", (_, spring, code) => {
    const limits = { ...noLimits({ ...spring, forces: [0, 1] }), bucklingSafety: { min: 0 } };
    for (const vibration of [true, false]) {
      const { ok, impossible } = check({ ...spring, limits, unitsChecked: true }, { vibration });
      expect([ok, impossible.code]).toEqual([false, code]);
    }
  });
});

it("the verdict is the same whether or not the beam model runs, near buckling too", () => {
  const supports = fc.constantFrom("clamped-clamped", "clamped-clamped", "clamped-free", "clamped-sliding");
  fc.assert(
    fc.property(coils, between(0.4, 0.99), supports, (coil, load, held) => {
      const limits = { bucklingSafety: { min: 0 }, solidStress: { max: 1e11 }, clearance: { min: 0 } };
      const spring = { ...coil, forces: [0, load * unloaded(coil).solidForce], dynamics: { supports: held }, limits };
      const [full, quick] = [true, false].map((vibration) => check(spring, { vibration, tolerances: false }));
      expect([quick.ok, quick.buckled]).toEqual([full.ok, full.buckled]);
    }),
    runs(200),
  );
});

it("whatever design and pareto offer passes check, however loose the limits are", () => {
  const loose = fc.constantFrom(
    {},
    { bucklingSafety: { min: 0.3 } },
    { clearance: { min: 0 }, solidStress: { max: 1e11 } },
  );
  const supports = fc.constantFrom(undefined, { supports: "clamped-free" });
  let offered = 0;
  fc.assert(
    fc.property(requirements, loose, supports, ({ minimize, maximize, ...random }, limits, dynamics) => {
      const wires = likelyWires(random).filter((_, index) => index % 4 === 0);
      const need = { ...random, wires, dynamics, limits: { ...random.limits, ...limits } };
      const result = design({ ...need, minimize, maximize }, { explain: false });
      if (!result.ok) return;
      const { front } = pareto({ ...need, minimize: ["mass", "outerDiameter"] }, { points: 3 });
      for (const { spring } of [result.best, ...result.alternatives, ...front]) {
        expect(check(spring, { tolerances: false }).ok).toBe(true);
        offered++;
      }
    }),
    runs(25),
  );
  expect(offered).toBeGreaterThan(20);
});

describe("misspelt keys and wrong units from a program", () => {
  it.each([
    [{ fatige: {} }, /fatige: is not a known key. Did you mean fatigue\?/],
    [{ operatingfrequency: 20 }, /Did you mean operatingFrequency/],
    [{ fatigue: { cycle: 1e6 } }, /fatigue.cycle: .*Did you mean cycles/],
    [{ limits: { outerDiameter: { min: 0.01, maximum: 0.045 } } }, /maximum: .*Did you mean max/],
    [{ stroke: 10.16 }, /stroke: 10.16 is in metres, and looks like mm.* give 0.01016/],
    [{ limits: { outerDiameter: { max: 45 } } }, /limits.outerDiameter.max: 45 .*looks like mm/],
    [{ wires: [0.004, 4.5] }, /wires.1: 4.5 .*looks like mm/],
    [{ limits: { stress: { max: 800 } } }, /looks like MPa/],
  ])("throws for %j", (keys, message) => expect(() => design({ ...valve, ...keys })).toThrow(message));

  it("ignores other extra keys, names known ones that have no effect, and takes metres that are confirmed", () => {
    const plain = design(valve).best;
    const tagged = design({
      ...valve,
      id: 7,
      customer: "A",
      limits: { freeLength: { max: 5 } },
      unitsChecked: true,
    }).best;
    expect([tagged.values, tagged.warnings]).toEqual([plain.values, plain.warnings]);
    expect(text(check({ ...plain.spring, coilStep: 0.5 }).warnings.at(-1))).toMatch(/not used .*coilStep/);
  });
});
