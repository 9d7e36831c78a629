import { check, selectFromStock } from "@springwright/problems";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatMessage, readRequirement, readSpring, writeFile } from "../../src";
import { checked, listOf, notesOn, rowsOf } from "./read";

const header = "material,d,OD,Nt,L0";
const coil = "DH,1.1,10,12.5,49";
const rate = (81500 * 1.1 ** 4) / (8 * 8.9 ** 3 * 10.5);

const select = (need, list) =>
  selectFromStock(
    readRequirement(need).requirement,
    rowsOf(list).filter(({ spring }) => spring),
  );

describe("loads in a row", () => {
  it("start from the free spring if only the working state is given", () => {
    for (const { ok, values } of checked(`${header},F2,L2,cycles\n${coil},30,,1e7\n${coil},,34.11,1e7`)) {
      expect(values.fatigueSafety).toBeCloseTo(1.1, 2);
      expect(ok).toBe(false);
    }
  });

  it("may be a force and a length", () => {
    expect(checked(`${header},F1,L2\n${coil},10,5`)[0]).toMatchObject({
      ok: false,
      impossible: { code: "past-solid" },
    });
  });

  it("give the same result by forces, by lengths or by a mix", () => {
    const forces = fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 35 }));
    fc.assert(
      fc.property(forces, ([F1, rise]) => {
        const F2 = F1 + rise;
        const [L1, L2] = [F1, F2].map((force) => (49 - force / rate).toFixed(10));
        const ways = [`${F1},${F2},,`, `,,${L1},${L2}`, `${F1},,,${L2}`, `,${F2},${L1},`, `${F1},${F2},${L1},${L2}`];
        const results = checked(
          [`${header},F1,F2,L1,L2,cycles`, ...ways.map((way) => `${coil},${way},1e6`)].join("\n"),
        );
        for (const { ok, values } of results) {
          expect(ok).toBe(results[0].ok);
          expect(values.stroke * 1000).toBeCloseTo(rise / rate, 6);
          expect(values.fatigueSafety).toBeCloseTo(results[0].values.fatigueSafety, 6);
        }
      }),
      { numRuns: 20 },
    );
  });
});

describe("a heading's bracket", () => {
  it.each([
    ["cycles (x1000)", 10000],
    ["cycles [×10³]", 10000],
    ["cycles (10^6)", 10],
    ["cycles (in thousands)", 10000],
    ["cycles (Mio.)", 10],
  ])("scales %s", (heading, cell) => {
    const [{ ok, spring, values }] = checked(`${header},F1,F2,${heading}\n${coil},5,35,${cell}`);
    expect([ok, spring.fatigue.cycles]).toEqual([false, 1e7]);
    expect(values.fatigueSafety).toBeCloseTo(1.05, 2);
  });

  it.each(["cycles (per day)", "cycles (mm)", "F2 (stone)"])("is refused in %s", (heading) =>
    expect(() => listOf(`${header},${heading}\n${coil},5`)).toThrow(heading),
  );

  it("is named where it has no effect", () =>
    expect(notesOn(`material (DIN),d,OD,Nt,L0\n${coil}`)).toMatch(/"DIN".* is not used/));
});

describe("numbers with no unit", () => {
  const inches = 'Part,Length,OD,Wire Dia,Spring Rate,Material\nQA-1,1",0.36",0.04",14,music wire';

  it("follow cells in inches", () => {
    expect(checked(inches)[0].values.rate).toBeCloseTo(14 * 175.12684, 2);
    expect(notesOn(inches)).toMatch(/lbf\/in for numbers with no unit/);
  });

  it("are refused where the list has both systems", () => {
    expect(() => listOf(inches.replace('0.04"', "0.04"))).toThrow(/"Wire Dia" has no unit.*--units/);
    const metric = "\nQA-2,25,9,1,2.4,DH";
    expect(checked(inches + metric + metric)[0]).toMatch(/Spring Rate: "14" has no unit/);
  });

  it("follow the list's headings before the requirement's units", () => {
    const [{ values }] = checked("material,d (mm),OD (mm),L0 (mm),rate\nDH,1.1,10,49,2", { usualUnits: "us" });
    expect(values.rate).toBeCloseTo(2000, 6);
  });
});

it("names every column that is not read, and says which is compared", () => {
  const others = Array.from({ length: 15 }, (_, index) => `note${index}`);
  expect(notesOn(`${header},${others}\n${coil},${others}`)).toContain('"note14"');
  expect(notesOn("material,blade width,blade thickness,inner radius,n,L0,cycles\nFDC,60,4,49,4,100,1e6")).toMatch(
    /not read: "cycles"/,
  );
  expect(notesOn(`${header},rate\n${coil},2`)).toMatch(/compared.*"rate"|"rate" is compared/i);
});

it("says when it takes bytes for Windows-1252", () => {
  const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  expect(notesOn(bytes(`Größe,${header}\n1,${coil}`))).toMatch(/read as Windows-1252/);
  expect(notesOn(bytes(`${header}\n${coil}`))).not.toMatch(/1252/);
  const { warnings } = readRequirement(bytes("name: Größe\nmaterial: DH\nforces: [1, 2]\nstroke: 3"));
  expect(warnings[0].message).toMatch(/read as Windows-1252/);
});

it("refuses a list of a type that it does not have", () =>
  expect(() => listOf(`${header},Top end dia\n${coil},6`)).toThrow(/shaped springs/));

describe("choosing from a list", () => {
  it("holds to the longer of the listed and the calculated solid length", () => {
    const need =
      "material: stainless\nforces: [0, 16 N]\nstroke: {min: 5, max: 15}\nlimits: {solidLength: {max: 5.2}, workingLength: {min: 8}}";
    const list = `Part,OD (mm),Wire (mm),Free length (mm),Rate (N/mm),Solid height (mm),Material
QB-1,6.1,0.61,17.5,1.3,5.1,stainless
QB-2,6.4,0.66,19,1.55,9.2,stainless`;
    expect(checked(list).map(({ values }) => values.solidLength)).toEqual([
      expect.closeTo(0.0051, 9),
      expect.closeTo(0.0092, 9),
    ]);
    expect(select(need, list).ok).toBe(false);
  });

  it("names what it does not use, with a match or without", () => {
    const list = `${header},F2,seating,rules,ends,wireTolerance\nDH,1.2,12,10.5,50,9,guided,shigley,closed,0.05`;
    for (const stroke of [10, 1]) {
      const result = select(
        `material: DH\nforces: [20, 40]\nstroke: ${stroke}\nwires: [1]\ncoilStep: 1\nends: open\nlimits: {solidStress: {max: 2000}}`,
        list,
      );
      expect(result.notes.map((note) => formatMessage(note, "metric"))).toEqual([
        expect.stringMatching(/: wires, coilStep\.$/),
        expect.stringMatching(/requirement's value of ends is not used for 1 /),
        expect.stringMatching(/: forces, seating, rules\.$/),
      ]);
      expect(result.matches?.[0].assessment.spring.wireTolerance).toBe(stroke === 10 ? 0.00005 : undefined);
    }
  });

  it("offers only springs that pass a check, also once they are saved", () => {
    const rows = Array.from(
      { length: 36 },
      (_, row) => `DH,${1 + (row % 4) / 10},${9 + (row % 3) * 2},${9 + (row % 5)},${30 + row},${row % 2 ? "" : 19}`,
    );
    const list = [`${header},solid height`, ...rows].join("\n");
    let offered = 0;
    const extra = fc.constantFrom(
      "",
      "fatigue: true",
      "seating: fixed-free",
      "dynamics: {supports: clamped-free}",
      "limits: {clearance: {min: 0}}",
    );
    fc.assert(
      fc.property(fc.integer({ min: 10, max: 70 }), extra, (force, line) => {
        const { matches = [] } = select(`material: DH\nforces: [5, ${force}]\nstroke: {min: 1}\n${line}`, list);
        offered += matches.length;
        for (const { assessment } of matches)
          expect(check(readSpring(writeFile(assessment.spring)).spring, { vibration: false }).ok).toBe(true);
      }),
      { numRuns: 8 },
    );
    expect(offered).toBeGreaterThan(0);
  });
});
