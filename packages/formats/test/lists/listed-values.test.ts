import { check, selectFromStock } from "@springwright/problems";
import { describe, expect, it } from "vitest";
import { formatMessage, readRequirement, readSpring, writeFile } from "../../src";
import { checked, rowsOf } from "./read";

// With G = 81,500 MPa this spring has 2.015 N/mm, is solid at 13.75 mm, and weighs 2.635 g.
const listWith = (headings, ...rows) =>
  [`material,d,OD,Nt,L0,${headings}`, ...rows.map((row) => `DH,1.1,10,12.5,49,${row}`)].join("\n");
const failures = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ quantity }) => quantity);
const linesFor = (need, list) =>
  selectFromStock(readRequirement(`material: DH\n${need}`).requirement, rowsOf(list)).matches?.map(
    ({ item }) => item.line,
  );

describe("a listed greatest load", () => {
  it("limits the working load", () => {
    expect(checked(listWith("F2,Max. Load (N)", "40,39", "40,41", ",39")).map(failures)).toEqual([
      ["workingForce"],
      [],
      [],
    ]);
    expect(
      linesFor("forces: [20, 40]\nstroke: 10", listWith("Fn[N] Höchstkraft bei statischer Belastung", "39", "41")),
    ).toEqual([3]);
  });

  it("does not relax our own limits", () => expect(checked(listWith("F2,Fn", "68,500"))[0].ok).toBe(false));

  it("is the greatest load of the result, if it is the lower one", () => {
    const list = (load) => `material,d,OD,L0,rate,F0,Max load\nDH,1,10,40,0.8,3,${load}`;
    expect(checked(list(11))[0].values).toMatchObject({ maxForce: 11, maxLength: expect.closeTo(0.05, 9) });
    expect(checked(list(500))[0].values.maxForce).toBeLessThan(100);
    const [{ checks }] = checked("material,d,OD,n,Torque (N mm),Max. torque (N mm)\nDH,1,10,5,100,90");
    expect(failures({ checks })).toEqual(["workingTorque"]);
  });
});

it("takes the greater mass, and warns of a large difference", () => {
  const list = listWith("Weight (g)", 4, 2.5, 0);
  expect(checked(list).map(({ values }) => values.mass * 1000)).toEqual([
    4,
    expect.closeTo(2.635, 3),
    expect.closeTo(2.635, 3),
  ]);
  expect(rowsOf(list).map(({ warning }) => warning)).toEqual([
    expect.stringMatching(/mass of 4 g.*2.635 g/),
    undefined,
    undefined,
  ]);
  expect(linesFor("forces: [20, 40]\nstroke: 10\nlimits: {mass: {max: 3}}", list)).toEqual([3, 4]);
});

it("warns of a listed solid length on either side of ours", () =>
  expect(rowsOf(listWith("Solid height", 11, 14, 17)).map(({ warning }) => /give 13.75 mm/.test(warning))).toEqual([
    true,
    false,
    true,
  ]));

describe("a listed rate beside the coils", () => {
  it("fails a spring that would come too near to solid with it", () => {
    const [same, softer] = checked(listWith("F2,seating,Rate", "62,guided,2.01", "62,guided,1.85"));
    expect([same.ok, same.values.rate]).toEqual([true, expect.closeTo(2015, 0)]);
    expect([softer.ok, softer.values.rate, softer.spring.activeCoils]).toEqual([false, expect.closeTo(1850, 6), 10.5]);
    expect(formatMessage(softer.warnings.at(-1), "metric")).toMatch(
      /2.015 N\/mm of its coils, but not with its listed 1.85 N\/mm/,
    );
    expect(check(readSpring(writeFile(softer.spring)).spring, { vibration: false }).ok).toBe(false);
  });

  it("must give the stroke that is asked for, as the coils must", () =>
    expect(linesFor("forces: [20, 40]\nstroke: 10", listWith("Rate", 2, 1.9, 1.75))).toEqual([2, 3]));

  it("fails a spring that cannot have it", () =>
    expect(checked(listWith("Rate", 0.2)).map(failures)).toEqual([["rate"]]));
});

it("finds the coils from the length of the body", () => {
  expect(rowsOf("material,d,OD,Body length,F0\nDH,2,16,42,10")[0].spring.bodyCoils).toBeCloseTo(20, 9);
  expect(rowsOf("material,d,OD,Body length,Leg length\nDH,2,16,13,30")[0].spring).toMatchObject({
    type: "torsion",
    bodyCoils: expect.closeTo(5.5, 9),
  });
});

it("does not give a listed spring the hand that a requirement asks for", () => {
  const { requirement } = readRequirement("material: DH\nforces: [20, 40]\nstroke: 10\nhand: left");
  const { matches, notes } = selectFromStock(requirement, rowsOf(listWith("Price", 1)));
  expect(matches[0].assessment.spring.hand).toBeUndefined();
  expect(formatMessage(notes[0], "metric")).toMatch(/no hand for 1 of its springs.* left-handed/);
});
