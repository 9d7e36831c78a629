import fc from "fast-check";
import { expect, it } from "vitest";
import { formatMeasure, formatNumber, parseValue } from "../src";

// Conversion factors from NIST Special Publication 811.
it.each([
  ["2,5 mm", "length", 0.0025],
  ["2cm", "length", 0.02],
  ['0.5"', "length", 0.0127],
  ["0.5”", "length", 0.0127],
  ["1 1/4 in", "length", 0.03175],
  ["1-1/4in", "length", 0.03175],
  ["1¼ in.", "length", 0.03175],
  ["1/2 IN", "length", 0.0127],
  [".5", "length", 0.0005],
  ["0,125", "length", 0.000125],
  [" 12\u00a0mm ", "length", 0.012],
  ["50 µm", "length", 5e-5],
  ["1.250", "length", 0.00125],
  ["−3", "length", -0.003],
  ["12 lbf", "force", 53.378659],
  ["2 kgf", "force", 19.6133],
  ["1.5 kN", "force", 1500],
  ["5 mN", "force", 0.005],
  ["1 MN", "force", 1e6],
  ["1 250 N", "force", 1250],
  ["1'250.5", "force", 1250.5],
  ["1.250,5", "force", 1250.5],
  ["1,250.5", "force", 1250.5],
  ["600 N/mm²", "stress", 6e8],
  ["600 N/mm^2", "stress", 6e8],
  ["11.5 Mpsi", "stress", 7.9289709e10],
  ["100 ksi", "stress", 6.894757e8],
  ["8 kgf/mm2", "stress", 7.84532e7],
  ["206 GPA", "stress", 2.06e11],
  ["11.5x10^6 psi", "stress", 7.9289709e10],
  ["10 lbf/in", "rate", 1751.268],
  ["400 lb/in", "rate", 70050.73],
  ["2 N/m", "rate", 2],
  ["3", "rate", 3000],
  ["3000 rpm", "frequency", 50],
  ["3000 1/min", "frequency", 50],
  ["7.85 g/cm³", "density", 7850],
  ["0.284 lb/in3", "density", 7861.093],
  ["2 lb", "mass", 0.9071847],
  ["10 in·lbf", "energy", 1.129848],
  ["2 ft-lb", "energy", 2.711636],
  ["500 N·mm", "energy", 0.5],
  ["180°", "angle", Math.PI],
  ["1e7", "number", 1e7],
  ["1E+07", "number", 1e7],
  ["10^7", "number", 1e7],
  ["10⁷", "number", 1e7],
  ["2 × 10⁶", "number", 2e6],
  ["10,000,000", "number", 1e7],
  ["10.000.000", "number", 1e7],
  ["1,5e6 cycles", "number", 1.5e6],
  ["2%", "number", 0.02],
])("reads %s", (text, dimension, value) => {
  expect(parseValue(text, dimension) / value).toBeCloseTo(1, 6);
});

it.each([
  ["1,250", /could mean 1250 or 1.25/],
  ["12 N", /unit of force.*mm or in/],
  ["12 furlongs", /"furlongs".*not a known unit/],
  ["NaN", /not a number/],
  ["", /not a number/],
  ["1/0", /finite/],
  ["1e999", /finite/],
  ["1.2.3", /not a number/],
  ["1,23,4", /not a number/],
  ["0x10", /not a known unit/],
  ["10 20", /not a known unit/],
  ["10-20", /looks like a range/],
  ["1 5/4", /not a number/],
])("refuses %s", (text, message) => {
  expect(() => parseValue(text, "length")).toThrow(message);
});

it("reads any number in any country's style, or says that it is ambiguous", () => {
  const places = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH");
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e9 }),
      fc.integer({ min: 0, max: 4 }),
      places,
      fc.boolean(),
      (digits, decimals, locale, useGrouping) => {
        const value = digits / 10 ** decimals;
        const text = value.toLocaleString(locale, { useGrouping, minimumFractionDigits: decimals });
        if (/^[1-9]\d{0,2},\d{3}$/.test(text)) expect(() => parseValue(text, "force")).toThrow(/could mean/);
        else if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) expect(parseValue(text, "force")).toBe(Number(text));
        else expect(parseValue(`${text} N`, "force")).toBe(value);
      },
    ),
    { numRuns: 2000 },
  );
});

it("gives a finite number or a clear error for any text", () => {
  const pieces = fc.constantFrom(
    ..."0123456789.,/ -+e^x×\"'½²",
    "10",
    "000",
    "mm",
    "in",
    "N",
    "constructor",
    "\n",
    "\u2028",
  );
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "binary" })),
      fc.constantFrom("length", "stress", "number"),
      (text, dimension) => {
        let outcome = false;
        try {
          outcome = Number.isFinite(parseValue(text, dimension));
        } catch (error) {
          outcome = error instanceof RangeError && /Give|Write/.test(error.message);
        }
        expect(outcome).toBe(true);
      },
    ),
    { numRuns: 5000 },
  );
});

it("shows four digits, and rounds a suggestion the safe way", () => {
  expect([118.4464, 0.000123456, 91421.3, 253812, 9.9996].map((value) => formatNumber(value))).toEqual([
    "118.4",
    "0.0001235",
    "91421",
    "253800",
    "10",
  ]);
  expect(formatMeasure({ value: 0.0225, dimension: "length", round: "up" }, "metric")).toBe("22.5 mm");
  expect(formatMeasure({ value: 0.0225, dimension: "length", round: "up" }, "us")).toBe("0.8859 in");
});
