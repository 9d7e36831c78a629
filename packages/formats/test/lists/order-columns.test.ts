import { expect, it } from "vitest";
import { loadStockSeries, readStockList } from "../../src";

const springOf = (headings, cells, options) =>
  [...readStockList(`${headings},d,OD,Nt,L0,Material\n${cells},1,10,12,40,DH`, options).rows()][0].spring;

it.each([
  ["Description,Part No.", "Latch,A-1", "A-1"],
  ["Pos,Artikel-Nr.", "1,A-1", "A-1"],
  ["No.,SKU", "7,A-1", "A-1"],
  ["ID", "A-1", "A-1"],
  ["No.,Price", "1,0.4", undefined],
  ["Stock,Part", "250,-", undefined],
])("the part number under %s", (headings, cells, partNumber) => {
  expect(springOf(headings, cells).partNumber).toBe(partNumber);
});

it("an option says which column holds the part number, or that one does not", () => {
  expect(springOf("Part,Ours", "A,B", { columns: { Ours: "partNumber" } }).partNumber).toBe("B");
  expect(springOf("Part", "A", { columns: { Part: "ignore" } }).partNumber).toBeUndefined();
});

it.each([
  ["Hand", "LH", "left"],
  ["Windungsrichtung", "rechts", "right"],
  ["Wind direction", "either", undefined],
  ["Shelf", "L", undefined],
])("the hand under %s", (heading, cell, hand) => {
  expect(springOf(heading, cell).hand).toBe(hand);
});

it("a built-in spring's part number is its series and its dash number", async () => {
  const [{ spring }] = readStockList(await loadStockSeries("ms24586")).rows(0, 1);
  expect(spring.partNumber).toBe("MS24586-1");
});
