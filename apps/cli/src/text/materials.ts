// What `list materials` prints: every grade in a line each, or all that is known of one.

import { formatMeasure, formatNumber, fromSi, type UnitSystem, unitOf } from "@springwright/formats";
import type { AnyFatigueMethod } from "@springwright/physics";
import { type Dimension, findMaterial, isMadeIn, type Material, materials } from "@springwright/physics";
import {
  fatigueRules,
  presetYieldShare,
  wireDiameterTolerance,
  wireToleranceBandEnds,
  wireToleranceStandard,
} from "@springwright/physics/internal";
import { UsageError } from "../errors";
import { paint, wrap } from "../terminal";
import { table } from "./table";

const UNKNOWN = "–";
const COMPARED_SIZE = 0.002;

const metric = (value: number, dimension: Dimension): number => fromSi(value, dimension, "metric");

function formatTemperature(celsius: number | undefined, units: UnitSystem): string {
  if (celsius === undefined) return UNKNOWN;
  return `${Math.round(fromSi(celsius, "temperature", units))} ${unitOf("temperature", units)}`;
}

function formatSizes({ diameters }: Material, units: UnitSystem): string {
  const [min, max] = [diameters.min, diameters.max].map((size) => formatNumber(fromSi(size, "length", units)));
  return `${min} to ${max}`;
}

function summaryOf(material: Material): object {
  const { name, description, aliases, diameters, family, standing, duty, coiling } = material;
  return {
    name,
    description,
    aliases,
    minDiameter: metric(diameters.min, "length"),
    maxDiameter: metric(diameters.max, "length"),
    family,
    standing,
    duty,
    coiling,
    maxTemperature: material.maxTemperature ?? null,
    relativeCost: material.relativeCost ?? null,
  };
}

export const materialsJson = (): object[] => materials.map(summaryOf);

export function materialsText(units: UnitSystem = "metric"): string[] {
  const rows = materials.map((material) => [
    material.name,
    material.description,
    formatSizes(material, units),
    isMadeIn(material, COMPARED_SIZE)
      ? formatNumber(fromSi(material.at(COMPARED_SIZE).tensileStrength, "stress", units))
      : UNKNOWN,
    formatTemperature(material.maxTemperature, units),
    String(material.relativeCost ?? UNKNOWN),
    material.standing ?? UNKNOWN,
  ]);
  const [length, stress] = [unitOf("length", units), unitOf("stress", units)];
  const legend =
    `Rm is the minimum tensile strength at ${formatMeasure({ value: COMPARED_SIZE, dimension: "length" }, units)}. ` +
    "Cost is by mass, with hard-drawn wire as 1. Confirm the figures of an indicative grade with the wire's maker. " +
    'For all figures of one grade, run "springwright list materials GRADE".';
  const headings = ["Grade", "Description", `Sizes (${length})`, `Rm (${stress})`, "Up to", "Cost", "Standing"];
  return [...table(headings, rows, "lllrrrl"), "", ...wrap(legend)];
}

/** The grade that a user typed. */
export function gradeNamed(name: string): Material {
  const material = findMaterial(name);
  if (material) return material;
  throw new UsageError(`"${name}" is not a known grade. Use one of ${materials.map((each) => each.name).join(", ")}.`);
}

/** Sizes to list for a grade whose strength changes smoothly with size. */
const ROUND_SIZES = [0.1, 0.2, 0.5, 1, 2, 3, 5, 8, 10, 15].map((size) => size / 1000);

/** The ends of the grade's range, every size at which a figure jumps, and round sizes between them. */
function tabulatedSizes(material: Material): number[] {
  const { diameters, bandEnds } = material;
  const sizes = [diameters.min, diameters.max, ...bandEnds, ...wireToleranceBandEnds(material), ...ROUND_SIZES];
  const made = sizes.filter((size) => isMadeIn(material, size)).sort((a, b) => a - b);
  return made.filter((size, index) => index === 0 || size > made[index - 1] * (1 + 1e-9));
}

function fatigueMethodsOf(material: Material): AnyFatigueMethod[] {
  const names = Object.keys(fatigueRules) as AnyFatigueMethod[];
  return names.filter((name) =>
    [false, true].some((shotPeened) => fatigueRules[name].serves(material, { cycles: 1e4, shotPeened })),
  );
}

export function gradeJson(material: Material): object {
  return {
    ...summaryOf(material),
    standard: material.standard ?? null,
    source: material.source,
    density: material.at(material.diameters.min).density,
    yieldShare: material.yieldShare,
    presetYieldShare: presetYieldShare(material),
    relaxationTemperature: material.relaxationTemperature ?? null,
    modulusLoss: material.modulusLoss ?? null,
    fatigueMethods: fatigueMethodsOf(material),
    sizes: tabulatedSizes(material).map((size) => {
      const { tensileStrength, youngsModulus, shearModulus } = material.at(size);
      return {
        wireDiameter: metric(size, "length"),
        tensileStrength: metric(tensileStrength, "stress"),
        youngsModulus: metric(youngsModulus, "stress"),
        shearModulus: metric(shearModulus, "stress"),
        wireTolerance: metric(wireDiameterTolerance(material, size), "length"),
        wireToleranceStandard: wireToleranceStandard(material, size),
      };
    }),
  };
}

function factsOf(material: Material, units: UnitSystem): [label: string, value: string][] {
  const { relaxationTemperature, modulusLoss, relativeCost } = material;
  const { density } = material.at(material.diameters.min);
  const hundredKelvin = units === "us" ? "180 °F" : "100 °C";
  const relaxes = `; it relaxes above ${formatTemperature(relaxationTemperature, units)}`;
  const limit = formatTemperature(material.maxTemperature, units);
  return [
    ["Also called", material.aliases.join(", ") || UNKNOWN],
    ["Standing", material.standing === "indicative" ? "indicative: confirm it with the wire's maker" : "confirmed"],
    ["Family", material.family],
    ["Loads", material.duty === "static" ? "static only" : "static and dynamic"],
    ["Coiling", material.coiling ?? "cold"],
    ["Sizes", `${formatSizes(material, units)} ${unitOf("length", units)}`],
    ["Density", formatMeasure({ value: density, dimension: "density" }, units)],
    ["Torsional yield ratio", `${material.yieldShare}; ${presetYieldShare(material)} if preset`],
    ["Temperature limit", relaxationTemperature === undefined ? limit : limit + relaxes],
    ["E and G fall by", modulusLoss ? `${formatNumber(modulusLoss * 1e4)}% for each ${hundredKelvin}` : UNKNOWN],
    ["Relative cost", relativeCost === undefined ? UNKNOWN : `${relativeCost} (hard-drawn wire is 1)`],
    ["Fatigue methods", fatigueMethodsOf(material).join(", ") || "none"],
    ["Source", material.source ?? UNKNOWN],
  ];
}

function sizeTable(material: Material, units: UnitSystem): string[] {
  const show = (value: number, dimension: Dimension): string => formatMeasure({ value, dimension }, units);
  const rows = tabulatedSizes(material).map((size) => {
    const { tensileStrength, youngsModulus, shearModulus } = material.at(size);
    return [
      show(size, "length"),
      ...[tensileStrength, youngsModulus, shearModulus].map((stress) => show(stress, "stress")),
      `±${show(wireDiameterTolerance(material, size), "length")}`,
      wireToleranceStandard(material, size),
    ];
  });
  return table(["Wire diameter", "Minimum tensile strength", "E", "G", "Tolerance", "Tolerance by"], rows, "rrrrrl");
}

export function gradeText(material: Material, units: UnitSystem = "metric"): string[] {
  const facts = factsOf(material, units);
  const indent = " ".repeat(Math.max(...facts.map(([label]) => label.length)) + 2);
  return [
    paint("bold", `${material.name}: ${material.description}`),
    "",
    ...facts.flatMap(([label, value]) => wrap(label.padEnd(indent.length) + value, indent)),
    "",
    ...sizeTable(material, units),
    "",
    ...wrap(
      `The figures are at ${formatTemperature(20, units)}. Where a figure changes in steps, a size between two rows has the figure of the larger size.`,
    ),
  ];
}
