import {
  type AnyHelix,
  DynamicsError,
  type FrequencyOptions,
  naturalFrequencies,
  type Supports,
} from "@springwright/dynamics";
import type { CoilSection } from "@springwright/physics";
import { closingCoils, closingForce, type Run, travelUnder, turnsOf } from "@springwright/physics/internal";
import { type BrickMesh, brickMesh } from "./bricks";
import { asciiLine, MM_PER_METRE } from "./label";

const SLICES_PER_TURN = 16;
const FEWEST_SLICES = 16;
/** The most entries that both solvers read from one line. */
const PER_LINE = 16;
/** The most characters that Abaqus documents for a line of an element. */
const LINE_LENGTH = 80;
const TONNES_PER_KG = 1e-3;

/** Options of `frequencyDeck`: those of the beam model that a solid model can follow, and a title. */
export interface DeckOptions extends Pick<FrequencyOptions, "supports" | "endMass" | "deflection" | "count"> {
  name?: string;
}

/** CalculiX reads only 20 characters of a number. */
const number = (value: number): string => value.toExponential(9);

/** Comma-separated lines; all but the last end in a comma, which continues an element. */
function wrapped(entries: number[]): string {
  const lines: number[][] = [[]];
  for (const entry of entries) {
    const line = lines[lines.length - 1];
    if (line.length < PER_LINE && `${[...line, entry].join(", ")},`.length <= LINE_LENGTH) line.push(entry);
    else lines.push([entry]);
  }
  return lines.map((line) => line.join(", ")).join(",\n");
}

function material({ youngsModulus, shearModulus, density }: AnyHelix): string[] {
  const poisson = youngsModulus / (2 * shearModulus) - 1;
  if (poisson >= 0.5) {
    const remedy = `an isotropic solid needs more than a third of Young's modulus, ${youngsModulus} Pa`;
    throw new DynamicsError("shearModulus", shearModulus, remedy);
  }
  return [
    "*MATERIAL, NAME=WIRE",
    "*ELASTIC",
    `${number(youngsModulus / MM_PER_METRE ** 2)}, ${number(poisson)}`,
    "*DENSITY",
    number((density * TONNES_PER_KG) / MM_PER_METRE ** 3),
    "*SOLID SECTION, ELSET=COILS, MATERIAL=WIRE",
  ];
}

function boundaryConditions({ upperEnd, bricks }: BrickMesh, supports: Supports, endMass: number): string[] {
  const [middle, ...others] = upperEnd;
  const lower = ["*BOUNDARY", "LOWER, 1, 3"];
  if (supports === "clamped-clamped") return [...lower, "UPPER, 1, 3"];
  const mass = [
    "*ELEMENT, TYPE=MASS, ELSET=ENDMASS",
    `${bricks.length + 1}, ${middle}`,
    "*MASS, ELSET=ENDMASS",
    number(endMass * TONNES_PER_KG),
  ];
  const plate = ["UPPER, 1, 2", "*EQUATION", ...others.flatMap((node) => ["2", `${node}, 3, 1., ${middle}, 3, -1.`])];
  return [...(endMass > 0 ? mass : []), ...lower, ...(supports === "clamped-sliding" ? plate : [])];
}

function steps(deflection: number, count: number): string[] {
  const frequencies = ["*FREQUENCY", `${count}`, "*NODE FILE", "U", "*END STEP"];
  if (deflection === 0) return ["*STEP", ...frequencies];
  const push = `UPPER, 3, 3, ${number(-MM_PER_METRE * deflection)}`;
  return [
    "*STEP, NLGEOM",
    "*STATIC",
    "0.5, 1., 1e-3, 1.",
    "*BOUNDARY",
    push,
    "*END STEP",
    "*STEP, PERTURBATION",
    ...frequencies,
  ];
}

const sectionsOf = (helix: AnyHelix): readonly CoilSection[] =>
  "pitch" in helix ? [{ ...helix, coils: helix.activeCoils }] : helix.sections;

/** The bricks have no contact, so closed coils would pass through each other. */
function refuseContact(runs: readonly Run[], deflection: number): void {
  const contact = travelUnder(runs, Math.min(...runs.map((run) => closingForce(run, run.widest))));
  if (deflection <= contact * (1 + 1e-6) + 1e-12) return;
  const remedy = `a deck has no contact between coils, and they first touch at ${contact.toPrecision(4)} m; give less`;
  throw new DynamicsError("deflection", deflection, remedy);
}

/**
 * An Abaqus or CalculiX job (.inp) for the natural frequencies of the active coils in quadratic bricks, to confirm
 * the beam model's. Units are mm, N, tonne and s. A `deflection` needs `clamped-clamped` supports, and must not
 * close any coils.
 */
export function frequencyDeck(helix: AnyHelix, options: DeckOptions = {}): string {
  const { name, supports = "clamped-clamped", endMass = 0, deflection = 0, count = 6 } = options;
  const { extension, initialTension } = options as FrequencyOptions;
  if (extension || initialTension) {
    const [field, value] = extension ? ["extension", extension] : ["initialTension", initialTension];
    throw new DynamicsError(field, value, "a deck cannot hold a spring under tension; use the beam model");
  }
  const expected = naturalFrequencies(helix, { supports, endMass, deflection, count });
  if (deflection > 0 && supports !== "clamped-clamped") {
    throw new DynamicsError("deflection", deflection, "a deck compresses only a clamped-clamped spring; leave it out");
  }
  if (!expected)
    throw new DynamicsError("deflection", deflection, "at that many metres the spring has buckled; give less");
  const runs = closingCoils(sectionsOf(helix), helix.wireDiameter, helix.shearModulus);
  refuseContact(runs, deflection);
  const slices = Math.max(FEWEST_SLICES, 2 * count, Math.ceil(SLICES_PER_TURN * turnsOf(runs)));
  const mesh = brickMesh(runs, helix.wireDiameter, slices);
  return [
    "*HEADING",
    // The name never starts a line, where an asterisk would make it a command.
    `Springwright: ${asciiLine(name, 64)}`,
    `** Natural frequencies of the active coils, ${supports}.`,
    "** Units: mm, N, tonne, s.",
    "** Run with `ccx JOB` or `abaqus job=JOB`, for a file named JOB.inp.",
    "** The beam model gives:",
    ...expected.map((hertz, i) => `**   mode ${i + 1}: ${hertz.toPrecision(6)} Hz`),
    "*NODE, NSET=NALL",
    ...mesh.nodes.map((point, i) => `${i + 1}, ${point.map(number).join(", ")}`),
    "*ELEMENT, TYPE=C3D20R, ELSET=COILS",
    ...mesh.bricks.map((brick, i) => wrapped([i + 1, ...brick])),
    "*NSET, NSET=LOWER",
    wrapped(mesh.lowerEnd),
    "*NSET, NSET=UPPER",
    wrapped(mesh.upperEnd),
    ...material(helix),
    ...boundaryConditions(mesh, supports, endMass),
    ...steps(deflection, count),
    "",
  ].join("\n");
}
