import { describe, expect, it, onTestFinished } from "vitest";
import { decodeStockList, fileLimits, loadStockSeries } from "../../src";
import { checked, rowsOf } from "./read";
import { workbook } from "./workbook";

describe("a workbook", () => {
  const header = ["Part", "Material", "Wire\ndia (mm)", "OD (mm)", "Nt", "L0 (mm)", "F2"];
  const formula =
    (value, type = "n") =>
    (address) =>
      `<c r="${address}" t="${type}"><f>A1*2</f>${value}</c>`;
  const springs = [
    ["Our springs, 2026"],
    [],
    header,
    ['A "1"', 1.431, 1.125, formula("<v>10.000000000000002</v>"), "10,5", 30],
    ["B", "DH", 1, 10, 10, 30, formula("<v>#REF!</v>", "e")],
    ["C", "DH", 1, 10, 10, 30, formula("<v></v>")],
  ];
  const bytes = workbook({
    Terms: Array(20).fill(["Net", 30]),
    Springs: springs,
    Old: [header, ["D", "DH", 2, 20, 10, 60]],
  });

  it("is read from the sheet that holds springs, with the saved values of its formulas", async () => {
    const { text, sheet, assumption } = await decodeStockList(bytes);
    expect(sheet).toBe("Springs");
    expect(assumption.message).toMatch(/Not read: "Old" \(also lists springs\), "Terms"/);
    expect(rowsOf(text)).toMatchObject([
      {
        line: 4,
        carried: ['A "1"'],
        spring: {
          material: "1.4310",
          wireDiameter: 0.001125,
          meanDiameter: expect.closeTo(0.008875, 12),
          activeCoils: 8.5,
        },
      },
      { line: 5, problems: [{ message: expect.stringContaining("#REF!") }] },
      { line: 6, problems: [{ message: expect.stringContaining("WITHOUT A SAVED VALUE") }] },
    ]);
  });

  it("is read from a sheet that is named", async () => {
    expect(rowsOf((await decodeStockList(bytes, { sheet: "old" })).text)[0].carried).toEqual(["D"]);
    await expect(decodeStockList(bytes, { sheet: "New" })).rejects.toThrow(/"New" is not a sheet/);
  });

  it("is refused if it is damaged, or too large once unpacked", async () => {
    await expect(decodeStockList(bytes.slice(0, 300))).rejects.toThrow(/damaged/);
    const { workbookBytes } = fileLimits;
    onTestFinished(() => void Object.assign(fileLimits, { workbookBytes }));
    fileLimits.workbookBytes = 2 ** 20;
    await expect(decodeStockList(workbook({ Long: [["x".repeat(2 ** 20)]] }))).rejects.toThrow(/limit of 1 MB/);
    const stray = workbook({ Wide: [[() => '<c r="XFD1000000"><v>1</v></c>']] });
    await expect(decodeStockList(stray)).rejects.toThrow(/million cells/);
  });
});

it("has the series MS24585", async () => {
  const springs = checked(await loadStockSeries("ms24585"));
  expect(springs).toHaveLength(1054);
  expect(springs.filter((spring) => typeof spring === "string")).toEqual([]);
  expect(springs[0]).toMatchObject({
    material: "A228",
    spring: { ends: "closed-ground" },
    values: { totalCoils: 6.5, freeLength: 0.00635 },
  });
  await expect(loadStockSeries("ms1")).rejects.toThrow(/ms24585, ms24586/);
});
