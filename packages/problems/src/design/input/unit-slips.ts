// A mistake that is possible in a program but not in a file: a number that is not in SI.
import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import type { FaultList, FieldPath } from "./faults";
import { type FieldSpec, fieldsConcerning, itemsOf } from "./fields";

/**
 * In metres: the thickest wire or strip, the widest coil and the longest spring that are not taken for a mistake in the
 * unit.
 */
type Largest = Record<"section" | "diameter" | "length", number>;

const USUAL: Largest = { section: 0.15, diameter: 1.5, length: 3 };

/** A given spring may be larger, if its wire and its coils are in proportion. */
function largestFor({ wireDiameter = 0, activeCoils = 0 }: Readonly<Record<string, number>>): Largest {
  if (!(wireDiameter <= USUAL.section)) return USUAL;
  const length = Math.max(USUAL.length, 50 * wireDiameter * activeCoils || 0);
  return { ...USUAL, diameter: Math.max(USUAL.diameter, 100 * wireDiameter), length };
}

const sections = ["wireDiameter", "wires", "wireTolerance", "bladeThickness"];

/** In pascals. A stress below this was typed in MPa. */
const LEAST_STRESS = 1e5;

/** The numbers under one key. */
interface Sizes {
  path: FieldPath;
  key: string;
  dimension: Dimension | undefined;
  value: unknown;
}

function unitProblem({ key, dimension }: Sizes, value: number, largest: Largest): string | undefined {
  if (dimension === "stress" && value > 0 && value < LEAST_STRESS)
    return `is in pascals, and looks like MPa. The library takes SI: for ${value} MPa, give ${value}e6.`;
  const most = largest[sections.includes(key) ? "section" : key.endsWith("Diameter") ? "diameter" : "length"];
  if (dimension !== "length" || !(value > most && Number.isFinite(value))) return undefined;
  const metres = Number((value / 1000).toPrecision(12));
  return `is in metres, and looks like mm. The library takes SI: for ${value} mm, give ${metres}. If metres are meant, add unitsChecked: true.`;
}

function sizeFaults(list: FaultList, sizes: Sizes, largest: Largest): void {
  const { path, dimension, value } = sizes;
  if (dimension !== "length" && dimension !== "stress") return;
  const problem = typeof value === "number" && unitProblem(sizes, value, largest);
  if (problem) list.add(path, value, problem);
  if (typeof value !== "object" || value === null) return;
  for (const [step, item] of Object.entries(value))
    sizeFaults(list, { ...sizes, path: [...path, Array.isArray(value) ? Number(step) : step], value: item }, largest);
}

function limitSizes(path: FieldPath, limits: object): Sizes[] {
  return Object.entries(limits).map(([key, value]) => ({
    path: [...path, key],
    key,
    dimension: quantities[key as Quantity]?.dimension,
    value,
  }));
}

/** In radians. A larger angle was typed in degrees. */
const MOST_ANGLE = 4 * Math.PI;

function angleFault(list: FaultList, path: FieldPath, value: unknown): void {
  const angles: unknown[] = typeof value === "object" && value !== null ? Object.values(value) : [value];
  const large = angles.find((angle) => typeof angle === "number" && angle > MOST_ANGLE && Number.isFinite(angle));
  if (large === undefined) return;
  const remedy = `for ${large}°, give ${large} * Math.PI / 180. If radians are meant, add unitsChecked: true.`;
  list.add(path, value, `is in radians, and looks like degrees. The library takes SI: ${remedy}`);
}

/** Sizes that suggest millimetres, megapascals or degrees. */
export function unitFaults(list: FaultList, fields: readonly FieldSpec[], input: object, base: FieldPath = []): void {
  const largest = largestFor(input as Record<string, number>);
  for (const field of fieldsConcerning(input, fields)) {
    const { key } = field;
    const value = (input as Record<string, unknown>)[key];
    if (value === undefined || value === null) continue;
    const path = [...base, key];
    if ("dimension" in field && field.dimension === "angle") angleFault(list, path, value);
    else if ("dimension" in field) sizeFaults(list, { path, key, dimension: field.dimension, value }, largest);
    else if (field.kind === "wires") sizeFaults(list, { path, key, dimension: "length", value }, largest);
    else if (field.kind === "section") unitFaults(list, field.fields, value, path);
    else if (field.kind === "list")
      for (const [index, item] of itemsOf(field, value)) unitFaults(list, field.fields, item, [...path, index]);
    else if (field.kind === "limits") for (const sizes of limitSizes(path, value)) sizeFaults(list, sizes, largest);
  }
}
