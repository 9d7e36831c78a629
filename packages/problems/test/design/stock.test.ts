import { describe, expect, it } from "vitest";
import { matchFromStock, messageText, selectFromStock } from "../../src";

const mm = 1e-3;
const coil = { material: "DH", wireDiameter: 1 * mm, meanDiameter: 8 * mm, activeCoils: 10, freeLength: 30 * mm };
// G d⁴ / (8 D³ n), with G = 81,500 MPa.
const rate = (81500 / (8 * 8 ** 3 * 10)) * 1e3;
const forcesAt = (lengths) => lengths.map((length) => rate * (coil.freeLength - length));
const select = (need, springs, options) =>
  selectFromStock(
    { material: "DH", ...need },
    springs.map((spring) => ({ spring })),
    options,
  );
const textOf = (messages) => messages.map(messageText).join(" ");
const reasonsOf = ({ conflicts }) => conflicts.map(({ message }) => messageText(message));

describe("a match at the requirement's positions", () => {
  const forces = forcesAt([25 * mm, 17 * mm]);
  const at = (lengths, options) =>
    select({ forces, lengths: lengths.map((length) => length * mm) }, [coil], options).matches[0].atPositions;

  it("has no warning where it gives the loads", () => {
    expect(at([25, 17])).toMatchObject({ misses: [false, false], meetsLimits: true, warnings: [] });
  });

  it("names the load that it misses, and points to loads", () => {
    const { loads, misses, warnings } = at([26, 18]);
    expect(loads).toEqual(forcesAt([26 * mm, 18 * mm]).map((force) => expect.closeTo(force, 6)));
    expect(misses).toEqual([true, false]);
    expect(textOf(warnings)).toMatch(/length of 26 mm it gives 7.959 N, not 9.949 N.*ask with loads/);
  });

  it("says where it is loose, fails a limit, or is solid", () => {
    const wide = { tolerance: 0.6 };
    expect(at([31, 23], wide).loads[0]).toBe(0);
    expect(textOf(at([31, 23], wide).warnings)).toContain("loose");
    // It is solid at 12 mm.
    expect(textOf(at([20.5, 12.5], wide).warnings)).toContain("fails these limits: reserve to solid");
    expect(at([19, 11], wide)).toMatchObject({ loads: [expect.any(Number), null], meetsLimits: false });
  });

  it("gives a torsion spring's torques at the angles", () => {
    const spring = { type: "torsion", material: "DH", wireDiameter: 1.5 * mm, meanDiameter: 15 * mm, bodyCoils: 8 };
    const need = { type: "torsion", torques: [0.1, 0.3], angles: [0.7, 2.1] };
    const [{ assessment, atPositions }] = select(need, [spring], { tolerance: 0.3 }).matches;
    expect(atPositions.loads[1]).toBeCloseTo(2.1 * assessment.values.angularRate, 9);
  });

  it("is absent without positions", () => {
    expect(select({ forces, stroke: 8 * mm }, [coil]).matches[0].atPositions).toBeUndefined();
  });
});

describe("why no listed spring does the job", () => {
  const strong = { ...coil, wireDiameter: 2 * mm, meanDiameter: 16 * mm, freeLength: 60 * mm };

  it("counts the weak springs apart, and names the nearest of the others", () => {
    const result = select({ forces: [40, 80], stroke: 10 * mm, bore: 15 * mm }, [coil, strong]);
    // 18 mm of travel to solid.
    expect(reasonsOf(result)).toEqual([
      expect.stringMatching(/^1 of the 2 listed springs is too weak for a working force of 80 N.*35.82 N/),
      "Smallest bore rules out 1 of the other 1.",
    ]);
    expect(result.nearest.item.spring).toBe(strong);
  });

  it.each([
    ["extension", { forces: [100, 200], stroke: 10 * mm }, { initialTension: 3 }],
    ["torsion", { torques: [1, 2], angularStroke: 1 }, {}],
  ])("finds that a %s spring is too weak", (type, loads, own) => {
    const spring = { type, material: "DH", wireDiameter: 1 * mm, meanDiameter: 8 * mm, bodyCoils: 10, ...own };
    expect(reasonsOf(select({ type, ...loads }, [spring]))).toEqual([expect.stringContaining("too weak")]);
  });

  it("says once which materials have no fatigue chart, whether or not other springs match", () => {
    const fatigue = { method: "en-goodman", cycles: 1e6 };
    const need = { forces: [10, 20], stroke: 5 * mm, fatigue };
    const others = ["A228", "A313", "A228"].map((material) => ({ ...coil, material }));
    const once = /^3 of the \d listed springs cannot be checked.*A228.*A313.*Set fatigue.method to finite-life/;
    expect(reasonsOf(select(need, others))).toEqual([expect.stringMatching(once)]);
    expect(textOf(select(need, [coil, ...others]).notes)).toMatch(once);
    const rows = others.map((spring) => ({ spring }));
    expect(textOf(matchFromStock({ ...coil, forces: [10, 20], fatigue }, rows).notes)).toMatch(once);
  });
});

describe("a requirement that states its hand", () => {
  const need = { forces: [10, 20], stroke: { min: 1 * mm }, hand: "left" };
  const right = { ...coil, activeCoils: 9, hand: "right" };

  it("gets no spring of the other hand, though that is lighter", () => {
    const { matches } = select(need, [right, { ...coil, hand: "left" }, coil]);
    expect(matches.map(({ item }) => item.spring.hand)).toEqual(["left", undefined]);
    expect(select({ ...need, hand: undefined }, [right]).ok).toBe(true);
  });

  it("is told that the hand rules the springs out, apart from the number of coils", () => {
    const reasons = reasonsOf(select({ ...need, limits: { activeCoils: { min: 11 } } }, [right, right, coil]));
    expect(reasons).toEqual([
      "The hand of winding rules out 2 of the 3 listed.",
      "Active coils rules out 1 of the 3 listed.",
    ]);
  });
});

it("a stand-in of the other hand comes after one of the same hand, and each keeps its part number", () => {
  const rows = [
    { spring: { ...coil, hand: "right", partNumber: "R" } },
    { spring: { ...coil, activeCoils: 10.5, hand: "left", partNumber: "L" } },
  ];
  const { standIns } = matchFromStock({ ...coil, hand: "left", partNumber: "Mine", bore: 12 * mm }, rows);
  expect(standIns.map(({ assessment, isOtherHand }) => [assessment.spring.partNumber, isOtherHand])).toEqual([
    ["L", false],
    ["R", true],
  ]);
});
