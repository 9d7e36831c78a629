import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { csvHeader, csvLine, readStockList } from "../src";
import { encodings } from "./encodings";

const rowsOf = (content, options) => [...readStockList(content, { file: "s.csv", ...options }).rows()];
const millimetres = ({ wireDiameter, meanDiameter, activeCoils, freeLength }) =>
  [wireDiameter * 1000, meanDiameter * 1000, activeCoils, freeLength * 1000].map((value) =>
    Number(value.toPrecision(9)),
  );
const springsIn = (content, options) =>
  rowsOf(content, { material: "DH", ...options }).map(({ spring, problems }) =>
    spring ? millimetres(spring) : problems,
  );
const expected = [[2.5, 20, 8, 60]];

it.each(Object.entries(encodings))("reads %s", (_, encode) => {
  const [row] = rowsOf(encode("Part,Grade,d,D,n,L0\nGröße 5 €,music wire,2.5 mm,20,8,60\n"));
  expect([millimetres(row.spring)]).toEqual(expected);
  expect(row).toMatchObject({ line: 2, carried: ["Größe 5 €"], spring: { material: "A228" } });
});

it.each([
  "wireDiameter,meanDiameter,activeCoils,freeLength\n2.5,20,8,60",
  "WIRE DIA,OD,NT,FREE LENGTH\n2.5,22.5,10,60",
  " wire_diameter_mm , I.D. , Total Coils , Lf \n 2.5 , 17.5 , 10 , 6cm ",
  "Wire Ø [mm];Outside diameter (cm);No. of active coils;Pitch, mm\n2,5;2,25;8;6,875",
  "Wire diameter d (mm)\tOuter diameter (OD)\tNa\tFree length in mm\n2.5\t22.5\t8\t60",
  "D,d,n,L0\n20,2.5,8,60",
  "sep=;\nd;D;n;L0\n2.5;20;8;60",
  "Acme springs, 2026\n\n,,,\nd,D,n,L0\n\n2.5,20,8,60\n,,,\n\n",
  '"d", "D", "n", "L0"\n"2,5", "20", "8", "60"',
  "d,D,n,L0\nmm,cm,,m\n2.5,2,8,0.06",
  "ID,d,OD,Nt,n,L0\n1041,2.5,22.5,10,8,60",
  "d,OD,L0,Rate (N/mm)\n2.5,22.5,60,6.21795654296875",
  "d,D,n,L0,,\n2.5,20,8,60,,\nd,D,n,L0,,",
])("reads %j", (text) => expect(springsIn(text)).toEqual(expected));

it("reads inches from headings, cells or an option", () => {
  const inches = [[3.175, 25.4, 6, 31.75]];
  expect(springsIn('d (in),D ("),n,L0 inch\n0.125,1,6,1.250')).toEqual(inches);
  expect(springsIn('d,D,n,L0\n0.125",1",6,1 1/4 in')).toEqual(inches);
  expect(springsIn("d,D,n,L0\n1/8,1,6,1.25", { units: "us" })).toEqual(inches);
});

it("reads loads, and volute springs", () => {
  expect(rowsOf("material,d,D,n,L0,F1 (kgf),F2,ends,cycles\nSM,2.5,20,8,60,1,50,Closed,10^6")[0].spring).toMatchObject({
    forces: [9.80665, 50],
    ends: "closed",
    fatigue: { cycles: 1e6 },
  });
  expect(
    rowsOf("material,blade width,blade thickness,inner radius,n,free length\nFDC,60,4,49,4,100")[0].spring,
  ).toMatchObject({ type: "volute", bladeWidth: 0.06 });
});

describe("1,250", () => {
  it("is settled by the file's other numbers", () => {
    expect(springsIn("d;D;n;L0\n1,250;10;8,5;60")[0][0]).toBe(1.25);
    expect(springsIn("d;D;n;L0\n12,5;100;8;1.250")[0][3]).toBe(1250);
    expect(springsIn('d,D,n,L0\n12.5,100,8,"1,250"')[0][3]).toBe(1250);
  });
  it("is refused where they do not settle it", () => {
    expect(springsIn("d;D;n;L0\n1,250;10;8;60")[0][0].message).toMatch(/could mean 1250 or 1.25/);
  });
});

it.each([
  ["D,D,N,L0\n2.5,20,8,60", /s.csv:1: "D" and "D" both give meanDiameter/],
  ["d,d,n,l0\n2.5,20,8,60", /both give wireDiameter/],
  ["D,OD,NT,L0\n2.5,22.5,10,60", /gives wireDiameter.*capital "D"/],
  ["d,D,coils,L0\n2.5,20,8,60", /either count/],
  ["d (N),D,n,L0\n2.5,20,8,60", /"d \(N\)" has a unit of force/],
  ["d (in),D,n,L0\n0.1,1,8,2", /"D" has no unit/],
  ["d,D,n,L0\n", /no springs/],
  ["a,b\n1,2", /no header row/],
  [`d,D,n,L0\n${"2,20,8,60\n".repeat(200_001)}`, /limit of 200,000 rows/],
])("refuses a file that is unclear (%#)", (text, message) => expect(() => springsIn(text)).toThrow(message));

it("reports a bad row by its line, and goes on", () => {
  const good = "2.5,22.5,20,8,60";
  const lines = [
    "note,d,OD,D,n,L0",
    `"two\nlines",${good}`,
    "a,abc,22.5,20,8,60",
    "b,2,5,22.5,20,8,60",
    `"open,${good}`,
    "c,2.5,30,20,8,60",
    "d,2.5,22.5,20,8,",
    "e,2.5,22.5,20,8,20",
    `last,${good}`,
  ];
  const outcome = rowsOf(lines.join("\n"), { material: "DH" }).map(({ line, problems }) => [
    line,
    problems?.map(({ field, message }) => `${field}: ${message}`).join(),
  ]);
  expect(outcome).toEqual([
    [2, undefined],
    [4, expect.stringMatching(/^d: "abc" is not a number/)],
    [5, expect.stringMatching(/7 cells under 6 headings/)],
    [6, expect.stringMatching(/quote that is not closed/)],
    [7, expect.stringMatching(/^OD: "30" does not agree/)],
    [8, expect.stringMatching(/^L0: is empty/)],
    [9, expect.stringMatching(/^L0: "20" .*solid length/)],
    [10, undefined],
  ]);
});

it("writes CSV in which text stays text", () => {
  const text = csvHeader(["é", "=b"]) + csvLine(["=1+1", "+x", "-x", "@x", 'a,"b"\nc', -2.5, null]);
  expect(text.startsWith("\ufeff")).toBe(true);
  expect(Papa.parse(text.trimEnd()).data).toEqual([
    ["é", "'=b"],
    ["'=1+1", "'+x", "'-x", "'@x", 'a,"b"\nc', "-2.5", ""],
  ]);
});

it("states its assumptions, and warns where the list contradicts itself", () => {
  const text =
    "Type,Stuff,d,D,n,L0,rate\nCompression,red,2.5,20,8,60,6.2\nCompression,red,2.5,20,8,60,3.1\nExtension,red,2.5,20,8,60,6.2";
  const list = readStockList(text, { material: "DH" });
  expect(list.assumptions.join(" ")).toMatch(
    /material DH; closed-ground ends.*mm and N\/mm.*not read: "Type", "Stuff"/,
  );
  expect([...list.rows()].map(({ warning, problems }) => warning ?? problems?.[0].message)).toEqual([
    undefined,
    expect.stringMatching(/rate of 3.1 N\/mm, but the dimensions give 6.218/),
    expect.stringMatching(/"Extension" is not a type/),
  ]);
});

it("reads a listed rate in the units of its own row", () => {
  // With G = 81,500 MPa the rates are 6.218 N/mm and, 1.016 times the size, 36.07 lbf/in.
  const text = "units,d,D,n,L0,rate\nmetric,2.5,20,8,60,6.2\nus,0.1,0.8,8,2.4,36\nus,0.1,0.8,8,2.4,18";
  const list = readStockList(text, { material: "DH", units: "metric" });
  expect([...list.rows()].map(({ warning }) => warning)).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/rate of 18 lbf\/in, but the dimensions give 36.07 lbf\/in/),
  ]);
});

it("asks for a value where a needed cell holds n/a", () => {
  const [row] = readStockList("material,d,OD,Nt,L0\nDH,n/a,10,12,45").rows();
  expect(row.problems).toEqual([{ line: 2, field: "d", message: '"n/a" gives no value. Fill it in.' }]);
});
