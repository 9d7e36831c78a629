import { describe, expect, it } from "vitest";
import { workbook } from "../../../packages/formats/test/lists/workbook";
import { run, scratchFolder } from "./run";

const scratch = scratchFolder();

describe("design --from", () => {
  it("offers no spring that buckles", () => {
    const need = "material: DH\nforces: [20, 40]\nstroke: 10\ndynamics: {supports: clamped-free}";
    const { status, json } = run(["design", "-", "--from", "examples/stock.csv", "--json"], need);
    expect(status).toBe(1);
    expect(json().conflicts.map(({ quantity }) => quantity)).toContain("bucklingSafety");
  });

  it("prints every match as CSV, best first, in the list's own dialect", () => {
    const rows = Array.from(
      { length: 25 },
      (_, row) => `F${row};DH;1,1;10;${String(13 - row / 50).replace(".", ",")};49`,
    );
    const list = scratch("federn.csv", ["Teil;Material;d;OD;Nt;L0", ...rows, "weak;DH;0,3;4;12;10"].join("\n"));
    const need = "material: DH\nforces: [10, 30]\nstroke: {min: 1 mm}\nseating: guided";
    const { status, stdout } = run(["design", "-", "--from", list, "--csv"], need);
    expect(status).toBe(0);
    const [headings, ...matches] = stdout
      .trim()
      .split("\r\n")
      .map((line) => line.split(";"));
    // The lightest spring has the fewest coils, and is listed last.
    expect(matches.map((cells) => cells[1])).toEqual(rows.map((row) => row.split(";")[0]).reverse());
    const rate = Number(matches.at(-1)[headings.indexOf("rate (N/mm)")].replace(",", "."));
    expect(rate).toBeCloseTo((81_500 * 1.1 ** 4) / (8 * 8.9 ** 3 * 11), 3);
  });

  it("refuses --csv without a list", () => {
    const { status, stderr } = run(["design", "examples/valve-spring.yaml", "--csv"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/--csv is for listed springs\. Add --from/);
  });

  it("takes --units for the list, and names only the wires that were typed", () => {
    const list = scratch("inches.csv", "d (in),OD,Nt,L0\n0.045,0.42,12,1.9");
    const need = "material: A228\nforces: [20 N, 40 N]\nstroke: {min: 1 mm}\n";
    expect(run(["design", "-", "--from", list], need).stderr).toMatch(/--units/);
    const settled = run(["design", "-", "--from", list, "--units", "us", "--json"], need);
    expect(settled.json().spring.outerDiameter).toBeCloseTo(10.668, 9);
    expect(run(["design", "-", "--from", list], `${need}units: us`).stderr).not.toMatch(/wires/);
    expect(run(["design", "-", "--from", list], `${need}units: us\nwires: us-standard`).stderr).toMatch(/wires/);
  });
});

it("aligns wide names", () => {
  const list = "Part,material,d,OD,Nt,L0\n圧縮ばね,DH,1.1,10,12.5,49\nABCDEFGH,DH,1.1,10,12.5,49";
  const [, wide, narrow] = run(["check", "-"], list).stdout.split("\n");
  expect(wide.replace("圧縮ばね", "ABCDEFGH").slice(4)).toBe(narrow.slice(4));
});

it("takes --column and --material-map, reports an unknown name once, and writes CSV as it was given", () => {
  const list = "Teil;Maß, innen;d;Nt;L0;Material\nA;8,5;1;10;30;SS\nB;8;1;10;30;Tin\nC;8;1;10;30;Tin";
  const flags = ["--column", "Maß, innen=innerDiameter", "--material-map", "SS=1.4310, X=DH"];
  const { status, stdout, stderr } = run(["check", "-", "--csv", ...flags], list);
  expect(status).toBe(2);
  expect(stderr.match(/Tin/g)).toHaveLength(1);
  expect(stderr).toMatch(/"Maß, innen" is innerDiameter \(as asked\).*not used for them: "X".*"Tin" \(2 rows\)/s);
  expect(stdout.split("\r\n")[1]).toMatch(/^2;A;true;;1\.4310;closed-ground;1;9,5;10,5;/);
});

it("reads a workbook, and a built-in series", () => {
  const book = scratch(
    "stock.xlsx",
    workbook({
      Springs: [
        ["material", "d", "OD", "Nt", "L0"],
        ["DH", 1.1, 10, 12.5, 49],
      ],
    }),
  );
  expect(run(["check", book, "--json"]).json()[0]).toMatchObject({ line: 2, spring: { wireDiameter: 1.1 } });
  const need = "material: A228\nforces: [20, 40]\nstroke: 10";
  const { columns, spring } = run(["design", "-", "--from", "MS24585", "--json"], need).json();
  expect(columns["dash number"]).toMatch(/^C?\d+$/);
  expect(spring.workingForce).toBe(40);
});
