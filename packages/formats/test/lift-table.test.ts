import { expect, it } from "vitest";
import { convertFields, readFields, readLiftTable, readSpring, writeFields, writeFile } from "../src";

const inMillimetres = ({ rows }) => rows.map(([angle, lift]) => [(angle * 180) / Math.PI, 1000 * lift]);
const close = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 6)));
const expected = close([
  [0, 0],
  [22.5, 1.27],
]);

it.each([
  "0,0\n22.5,1.27",
  "angle,lift\r\n0, 0\r\n22.5, 1.27\r\n",
  "Nocken 7, Einlass\n\nWinkel [°];Hub [mm]\n0;0\n22,5;1,270",
  "sep=|\nangle|lift\n0|0\n22.5|1.27",
  "Lift (in)\tCam angle\n0\t0\n0.05\t22.5",
  "# measured\n# angle (deg) lift (µm)\n  0   0\n 22.5  1270\n# end",
  "angle,lift\nrad,m\n0,0\n0.392699082,1.27e-3",
  'angle_deg,lift_in\n"0","0"\n"22,5","0,05"',
  "0 deg, 0 in\n22.5 deg, 0.05 in",
  "0 0\n22,5 1,27",
  "Cam angle (deg) Lift (mm)\n0 0\n22.5 1.27",
  "Cam angle (deg) Valve lift (in)\n0\t0\n22.5\t0.05",
  "Cam angle Valve lift\ndeg in\n0 0\n22.5 0.05",
  "cam angle deg valve lift in\n0 0\n22.5 0.05",
  "cam angle in deg valve lift in mm\n0 0\n22.5 1.27",
  "Lift of valve [in] Angle of cam [deg]\n0 0\n0.05 22.5",
  "Cam position (rad) Follower height (in)\n0 0\n0.392699082 0.05",
  "Lift against cam angle\n0,0\n22.5,1.27",
  "Lift of valve Angle of cam\n0 0\n1.27 22.5",
  "Crank angle (deg) Cam angle (deg) Valve lift (in) Lift velocity (in/deg)\n0 0 0 0\n45 22.5 0.05 1",
  "Nocken Winkel / ° Ventil Hub / µm\n0 0\n22,5 1270",
  'angle,lift (µm)\n0,0\n22.5,"1,270"',
  "Winkel;Hub\n0;0 µm\n22,5;1.270 µm",
  "ANGLE,LIFT (ΜM)\n0,0\n22.5,1270",
  "角度（°）,リフト（µm）\n0,0\n22.5,1270",
  "angle,lift (in)\n# cam 7\n# inlet\n0,0\n22.5,0.05",
  "angle,lift\ndeg,in\n---,---\n0,0\n22.5,0.05",
  "Cam 7, measured in May\nangle,lift in service\n0,0\n22.5,1.27",
  "Base radius,15\nangle,lift\n0,0\n22.5,1.27",
  "```csv\nangle,lift\n0,0\n22.5,1.27\n```",
])("reads %j", (text) => {
  expect(inMillimetres(readLiftTable(text))).toEqual(expected);
});

it("reads UTF-16, and names the columns that it does not use", () => {
  const text = "\ufeffcrank angle\tcam angle\tlift\tvelocity (mm/deg)\n0\t0\t0\t0\n45\t22.5\t1.27\t0.1";
  const table = readLiftTable(new Uint8Array(Buffer.from(text, "utf16le")));
  expect(inMillimetres(table)).toEqual(expected);
  expect(table.warnings[0].message).toMatch(/"crank angle", "velocity/);
});

it.each([
  ["angle,lift\n0,0\n10,n/a\n20", /input:3: lift: "n\/a" is not a number.*\ninput:4: lift/],
  ["angle,lift\n0,0\n10,0,5", /input:3: .*decimal commas/],
  ["angle,lift\n0,n/a\n10,1\n20,2", /input:2: lift/],
  ["angle,lift\n0,0,0\n10,0,5", /not clear which/],
  ["crank angle,lift\n0,0\n10,1", /the crank angle/],
  ["angle,intake lift,exhaust lift\n0,0,0", /not clear which/],
  ["angle,lift (N)\n0,0", /unit of force/],
  ["angle,lift\nn/a,0\n,0.5\n10,1\n20,2", /input:2: angle: "n\/a".*\ninput:3: angle/],
  ["angle;lift (µm)\n0;0\n10;1,270", /could mean 1270 or 1.27/],
  ["crank angle,lift,notes\n0,0\n10,1", /the crank angle/],
  ["angle,lift\n#DIV/0!,0\n10,1\n#N/A,2", /input:2: angle: "#DIV.*\ninput:4: angle/],
  ["Crank angle (deg) Valve lift (mm)\n0 0\n10 1", /the crank angle/],
  ["Cam angle Intake lift Exhaust lift\n0 0 0\n10 1 2", /has 3 columns/],
  ["Angle of the cam and its lift in service\n0 0\n10 1", /Separate the names/],
  ["angle,lift", /no rows of numbers/],
])("refuses %j", (text, message) => {
  expect(() => readLiftTable(text)).toThrow(message);
});

const lines = Array.from({ length: 37 }, (_, row) => `${10 * row};${4.5 * (1 - Math.cos((row * Math.PI) / 18))}`);
const file = `{material: DH, wireDiameter: 3.8, meanDiameter: 27, activeCoils: 5.5, freeLength: 56, lengths: [45, 36],
  operatingFrequency: 1500 rpm, motion: {lift: cam.csv}}`;
const withTable = (rows) => readSpring(file, { openTable: () => ["angle;lift", ...rows].join("\n") });

it("holds a named table's rows, through saving and a change of units", () => {
  const { spring } = withTable(lines);
  expect(spring.motion.lift[18]).toEqual([expect.closeTo(Math.PI, 9), expect.closeTo(0.009, 9)]);
  const inInches = writeFields(convertFields(readFields(writeFile(spring)), "us"));
  expect(readSpring(inInches).spring.motion.lift).toEqual(close(spring.motion.lift));
});

it("points to the line of a named table that is at fault", () => {
  expect(() => withTable(lines.with(5, "15;1"))).toThrow(
    /"cam.csv" is not sorted: the row at 15° .* line 7 of cam.csv/,
  );
  expect(() => readSpring(file)).toThrow(/^input:2: motion.lift: "cam.csv" names a file[^\n]*$/);
});
