import { describe, expect, it } from "vitest";
import { csvWriter, readStockList, stockListColumns } from "../../src";
import { checked, listOf, notesOn, rowsOf } from "./read";

const LBF_PER_IN = 175.126835;
const mm = (values, ...names) => names.map((name) => Number((values[name] * 1000).toPrecision(9)));
const sizes = ({ values }) => mm(values, "wireDiameter", "outerDiameter", "freeLength");

/** How a heading is read as the last column of a list. */
function reading(heading, type = "compression") {
  const { key, unit, remark } = stockListColumns(`part\tcycles\trules\t${heading}\nA\t1\ten\t1`, { type }).columns[3];
  return key ? [key, unit].filter(Boolean).join(" ") : (remark ?? "carried");
}

it.each([
  ["Wire Ø d [mm]", "wireDiameter mm"],
  ["Ø d", "wireDiameter"],
  ["d mm Drahtstärke", "wireDiameter mm"],
  ["Draht-Ø", "wireDiameter"],
  ["Diameter, wire (in.)", "wireDiameter in."],
  ["Nominal Wire Diameter (d) (mm)", "wireDiameter mm"],
  ["wireDiameterMm", "wireDiameter Mm"],
  ["Wire Dia. / in", "wireDiameter in"],
  ["d[mm] Materialdurchmesser rund", "wireDiameter mm"],
  ["Äußerer Windungsdurchmesser De", "outerDiameter"],
  ["Außen-Ø (mm)", "outerDiameter mm"],
  ["Outside diameter D", "outerDiameter"],
  ["Spring OD", "outerDiameter"],
  ["Outer diameter (OD, mm)", "outerDiameter mm"],
  ["Mittlerer Windungsdurchmesser", "meanDiameter"],
  ["Free Length (L)", "freeLength"],
  ["Länge der unbelasteten Feder L0 in mm", "freeLength mm"],
  ["Ungespannte Länge / Free length", "freeLength"],
  ["Length L1 (mm)", "installedLength mm"],
  ["Length 1 mm", "installedLength mm"],
  ["Federkraft F2 [kg]", "workingForce kg"],
  ["Anzahl der federnden Windungen", "activeCoils"],
  ["Gesamtwindungszahl", "totalCoils"],
  ["Coils (total)", "totalCoils"],
  ["Total coils n", "totalCoils"],
  ["Rate / lbs per in", "rate lbs per in"],
  ["spring_rate_n_per_mm", "rate n/mm"],
  ["Federkonstante c (N/mm) ±10%", "rate N/mm"],
  ["Approx. Solid Height (Sh)", "listedSolidLength"],
  ["Blocklänge Lc", "listedSolidLength"],
])("reads %s", (heading, meaning) => expect(reading(heading)).toBe(meaning));

it.each(["Detol (mm)", "L0tol", "OD tol.", "OD (±)", "OD +", "OD -", "Rate Tolerance", "L0[mm] Toleranz"])(
  "takes %s for a tolerance",
  (heading) => expect(reading(heading)).toBe("a tolerance"),
);

it.each([
  "OD (max)",
  "OD at solid",
  "De[mm] gespannt",
  "Dd (mm)",
  "Dh[mm] Hülsendurchmesser",
  "Hole Dia.",
  "To Work Over Rod Dia.",
  "Länge Ln",
  "L0[mm] bei Fn",
  "Compressed Lg. @ Max. Load",
  "Length (compressed)",
  "Load at solid height",
  "Wire length",
  "Wire No.",
  "Material No.",
  "Pitch diameter",
  "Number of coils N",
  "Sugg. Max. Defl.",
])("takes %s for no dimension", (heading) =>
  expect(reading(heading)).not.toMatch(/^[a-z]+[A-Z]|^(rate|pitch|material)/),
);

describe("reads lists as makers write them:", () => {
  it("with underscores", () => {
    const text =
      "Name,OD_Free,Wire_Dia,L_Free,Coils_T,Material_Type,End_Type\nQD-1,0.25,0.03,0.75,9,MUSIC_WIRE,Closed&Ground";
    const [row] = checked(text, { units: "us" });
    expect([...sizes(row), row.values.totalCoils, row.material, row.spring.ends]).toEqual([
      0.762,
      6.35,
      19.05,
      9,
      "A228",
      "closed-ground",
    ]);
  });

  it("with a symbol, a unit and words", () => {
    const [row] = checked(
      "Nr,Werkstoff,d[mm] Drahtdurchmesser,De[mm] Aussendurchmesser,L0[mm] Laenge,k[N/mm] Federrate\nQE-1,DH,1,10,30,1.7",
    );
    expect([...sizes(row), row.values.rate]).toEqual([1, 10, 30, expect.closeTo(1700, 6)]);
  });

  it("with the header and its units repeated in a comment", () => {
    const text = `# Part, Outside Diameter (mm), Free Length (mm), Rate (N/mm), Wire Diameter (mm), Material
part,outside_diameter,free_length,rate,wire_diameter,material
# Stainless springs
QF-1,6,20,1.1,0.6,stainless`;
    expect(checked(text).map(sizes)).toEqual([[0.6, 6, 20]]);
    expect(listOf(text).carriedHeadings).toEqual(["part"]);
    expect(checked(text.replace("(N/mm)", "(lbf/in)").replace("1.1", "7"))[0].values.rate).toBeCloseTo(
      7 * LBF_PER_IN,
      3,
    );
  });

  it("with short forms", () => {
    const [row] = checked('Part,Lg.,OD,Wire Dia.,"Rate, lbs./in.",Material\nQG-1,1",0.36",0.04",14,music wire');
    expect([...sizes(row), row.values.rate]).toEqual([1.016, 9.144, 25.4, expect.closeTo(14 * LBF_PER_IN, 3)]);
  });

  it.each(["In stock", "RoHS", "Shot peened"])("with yes and no under %s, which do not mean preset", (heading) => {
    const list = readStockList(`material,d,OD,Nt,L0,${heading}\nDH,1,10,10,30,yes\nDH,1,10,10,30,no`);
    expect([...list.rows()].map(({ spring }) => spring.preset)).toEqual([undefined, undefined]);
    expect(list.carriedHeadings).toEqual([heading]);
  });

  it("with ends that only their values show", () => {
    const text = `Part;Mat;Finish;d (mm);D (mm);De (mm);Detol (mm);L0 (mm);n (pc.);R (N/mm)
QK-1;EN 10270-1;Closed;0.3;3;3.3;0.15;9;5.5;0.556
QK-2;EN 10270-3-1.4310;Closed and ground;1;8;9;0.25;25;8.5;2.011`;
    expect(checked(text).map(({ spring, values }) => [spring.ends, values.rate])).toEqual([
      ["closed", expect.closeTo(556, 0)],
      ["closed-ground", expect.closeTo(2011, 0)],
    ]);
    expect(notesOn(text)).toMatch(/"Finish" is ends \(by its values\).*"Detol \(mm\)" \(a tolerance\)/s);
  });

  it("but not with a plain finish or a price group", () => {
    const { columns } = listOf("Finish,Group,Stock,d,OD,Nt,L0\nPlain,C,302,1,10,10,30", { material: "DH" });
    expect(columns.slice(0, 3).map(({ use }) => use)).toEqual(["carried", "carried", "carried"]);
  });

  it("with only a solid height for the coils", () => {
    const text = "Part No.,O.D. (mm),Length (mm),Wire Dia. (mm),Solid Height (mm)\nQH-1,7,24,0.7,8.4";
    expect(checked(text, { material: "A313" })[0].values.totalCoils).toBe(12);
    // Unground ends add one and a half wires under EN 13906.
    expect(checked(text, { material: "A313", ends: "closed" })[0].values.totalCoils).toBe(10.5);
    expect(checked(text.replace("8.4", "1.2"), { material: "A313" })[0]).toMatch(/^Solid Height.*no active coils/);
  });

  it("with an exact heading beside a general one", () =>
    expect(checked("material,d,OD,Nt,Length,Free length\nDH,1,10,10,280,30").map(sizes)).toEqual([[1, 10, 30]]));
});

describe("the option columns", () => {
  const text = "Réf;Fil (mm);Ext;Spires;Longueur cm;Length\nA;1;10;10;3;280";
  const columns = { "fil (mm)": "wireDiameter", Ext: "OD (mm)", "#4": "totalCoils", "Longueur cm": "freeLength" };

  it("settles what headings do not", () => {
    expect(checked(text, { material: "DH", columns }).map(sizes)).toEqual([[1, 10, 30]]);
    expect(listOf(text, { material: "DH", columns }).columns.slice(4)).toEqual([
      { index: 4, heading: "Longueur cm", use: "read", key: "freeLength", unit: "cm", by: "option" },
      { index: 5, heading: "Length", use: "carried", remark: '"Longueur cm" gives freeLength' },
    ]);
  });

  it("can be built from the columns of a list that is refused", () => {
    expect(() => listOf(text)).toThrow(/--column/);
    const { columns, keys, problems } = stockListColumns(text);
    expect(columns.map(({ heading }) => heading)).toEqual(text.split("\n")[0].split(";"));
    expect(keys).toContain("wireDiameter");
    expect(problems).not.toEqual([]);
  });

  it("ignores a column", () =>
    expect(rowsOf("material,d,OD,Nt,L0,F2\nDH,1,10,10,30,x", { columns: { F2: "ignore" } })[0].carried).toEqual(["x"]));

  it.each([
    [{ Longeur: "freeLength" }, /"Longeur" is not a heading/],
    [{ Length: "freeLenght" }, /Did you mean freeLength/],
    [{ Length: "freeLength" }, /both give freeLength/],
  ])("refuses %j", (more, message) =>
    expect(() => listOf(text, { material: "DH", columns: { ...columns, ...more } })).toThrow(message),
  );
});

it.each([
  ["material;d;OD;Nt;L0\nDH;1,5;10;10;30", "1,5;a,b"],
  ["material\td\tOD\tNt\tL0\nDH\t1.5\t10\t10\t30", "1.5\ta,b"],
  ['material,d,OD,Nt,L0\nDH,"1,5",10,10,30', '"1,5",a,b'],
])("writes CSV in the dialect of %j", (text, line) =>
  expect(csvWriter(listOf(text).dialect).line([1.5, "a,b"])).toBe(`${line.replace("a,b", '"a,b"')}\r\n`),
);
