// Tolerances on the wire diameter, from public secondary sources. The tables are in mm.
import { bandOf, isUpTo } from "../bands";
import { MM } from "../constants";
import type { Material } from "../materials/material";
import millimetres from "./wire.json";

interface WireTable {
  standard: string;
  /** The sizes at which the tolerance jumps, and the last size that the table covers. */
  jumps: number[];
  thickest: number;
  tolerances: number[];
}

function tableOf(standard: string, { upTo, values }: { upTo: number[]; values: number[] }): WireTable {
  const sizes = upTo.map((size) => size * MM);
  const tolerances = values.map((tolerance) => tolerance * MM);
  return { standard, jumps: sizes.slice(0, -1), thickest: sizes[sizes.length - 1], tolerances };
}

const tables = new Map<string | undefined, WireTable>(
  Object.entries(millimetres).map(([standard, table]) => [standard, tableOf(standard, table)]),
);

const standIn = tableOf("EN 10270-1", millimetres["EN 10270-1"]);

function tableFor(material: Material, wireDiameter: number): WireTable {
  const own = tables.get(material.wireTolerances);
  return own && isUpTo(own.thickest, wireDiameter) ? own : standIn;
}

/** Plus or minus, by the material's table. Where that has no value, EN 10270-1 is used; above 20 mm, its last value. */
export function wireDiameterTolerance(material: Material, wireDiameter: number): number {
  const { jumps, tolerances } = tableFor(material, wireDiameter);
  return tolerances[bandOf(jumps, wireDiameter)];
}

/** The standard whose table gives the tolerance of this wire. */
export const wireToleranceStandard = (material: Material, wireDiameter: number): string =>
  tableFor(material, wireDiameter).standard;

/** The wire diameters at which the tolerance may jump, in order. Each belongs to the band below it. */
export function wireToleranceBandEnds(material: Material): number[] {
  const own = tables.get(material.wireTolerances) ?? standIn;
  if (own.standard === standIn.standard) return [...standIn.jumps];
  return [...own.jumps, own.thickest, ...standIn.jumps.filter((size) => size > own.thickest)];
}
