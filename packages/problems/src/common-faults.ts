import {
  type Bounds,
  findMaterial,
  type MaterialChoice,
  materials,
  type Pair,
  type Quantity,
  ruleSets,
} from "@springwright/physics";
import type { FaultList, FieldPath } from "./faults";
import { measure, say } from "./message";
import type { Common, Goals } from "./model";

export const listOf = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T];

function materialFaults(list: FaultList, path: FieldPath, material: MaterialChoice): void {
  if (typeof material === "string") {
    const grades = (): string => materials.map(({ name }) => name).join(", ");
    if (!findMaterial(material))
      list.add(path, material, `is not a known grade. Use one of ${grades()}, or give its properties.`);
    return;
  }
  const ranges = {
    youngsModulus: [1e8, 2e12, "stress"],
    shearModulus: [3e7, 1e12, "stress"],
    density: [100, 30_000, "density"],
    tensileStrength: [1e7, 2e10, "stress"],
  } as const;
  // A value outside these is a slip of the unit, such as GPa typed as MPa, and would give a plausible-looking spring.
  for (const key of Object.keys(ranges) as (keyof typeof ranges)[]) {
    const [least, most, dimension] = ranges[key];
    if (material[key] >= least && material[key] <= most) continue;
    const range = say`${measure(least, dimension)} to ${measure(most, dimension)}`;
    list.add([...path, key], material[key], say`is outside ${range}, the range of spring materials. Check its unit.`);
  }
  const { youngsModulus, shearModulus, tensileStrength, yieldShare } = material;
  if (shearModulus >= youngsModulus) {
    list.add([...path, "shearModulus"], shearModulus, "is not below youngsModulus. For metals it is about 0.39 of it.");
  } else if (tensileStrength >= shearModulus) {
    list.add([...path, "shearModulus"], shearModulus, "is not above tensileStrength. Check the units of both.");
  }
  if (list.positive([...path, "yieldShare"], yieldShare) && yieldShare > 1) {
    list.add([...path, "yieldShare"], yieldShare, "is above 1. Give a share of the tensile strength, such as 0.45.");
  }
}

export function boundsFaults(list: FaultList, path: FieldPath, { min, max }: Bounds): void {
  if (min === undefined && max === undefined) list.add(path, {}, "sets no bound. Give min, max or both.");
  const hasMin = list.notNegative([...path, "min"], min);
  if (list.positive([...path, "max"], max) && hasMin && min > max) {
    list.add([...path, "min"], min, "is above max. Swap them, or widen the range.");
  }
}

/** What a quantity needs before it has a value, for the quantities that lack it. */
export type Unavailable = Partial<Record<Quantity, string>>;

const needsDuty: readonly Quantity[] = [
  "installedLength",
  "workingLength",
  "stroke",
  "clearance",
  "installedForce",
  "workingForce",
  "stress",
];

/** The quantities that no type of spring has without a duty. */
export function lackingDuty(): Unavailable {
  const lacking: Unavailable = {};
  for (const quantity of needsDuty) lacking[quantity] = "a duty (forces or lengths)";
  return lacking;
}

type CommonInput = Common & Goals & { material?: MaterialChoice | readonly MaterialChoice[] };

/** Faults in the material, the rule set, the limits and the objectives. */
export function commonFaults(
  list: FaultList,
  input: CommonInput,
  names: readonly Quantity[],
  unavailable: Unavailable,
): void {
  const { material } = input;
  list.required(input, ["material"]);
  if (Array.isArray(material) && material.length === 0)
    list.add(["material"], material, "is empty. List at least one grade.");
  listOf(material).forEach((choice, index) => {
    materialFaults(list, Array.isArray(material) ? ["material", index] : ["material"], choice);
  });
  list.oneOf(["rules"], input.rules, Object.keys(ruleSets));
  list.positive(["operatingFrequency"], input.operatingFrequency);

  const usable = (path: FieldPath, quantity: Quantity): void => {
    const need = list.oneOf(path, quantity, names) && unavailable[quantity];
    if (need) list.add(path, quantity, `has no value without ${need}. Add that, or leave ${quantity} out.`);
  };
  for (const [quantity, bounds] of Object.entries(input.limits ?? {})) {
    usable(["limits", quantity], quantity as Quantity);
    boundsFaults(list, ["limits", quantity], bounds);
  }
  const seen = new Set<Quantity>();
  for (const sense of ["minimize", "maximize"] as const) {
    for (const quantity of listOf(input[sense])) {
      usable([sense], quantity);
      if (seen.has(quantity)) list.add([sense], quantity, "is an objective twice. Keep one.");
      seen.add(quantity);
    }
  }
}

/** With `strictly`, the two forces must differ, because the rate follows from them. */
export function forceFaults(list: FaultList, forces: Pair | undefined, strictly: boolean): void {
  if (!forces) return;
  const [installed, working] = forces;
  const hasInstalled = list.notNegative(["forces", 0], installed);
  if (!list.positive(["forces", 1], working ?? Number.NaN) || !hasInstalled) return;
  if (installed > working || (strictly && installed === working)) {
    list.add(["forces"], forces, "does not rise. Give the installed force, then the larger working force.");
  }
}

export function lengthFaults(list: FaultList, lengths: Pair | undefined, strictly: boolean): void {
  if (!lengths) return;
  const [installed, working] = lengths;
  const hasInstalled = list.positive(["lengths", 0], installed);
  if (!list.positive(["lengths", 1], working ?? Number.NaN) || !hasInstalled) return;
  if (installed < working || (strictly && installed === working)) {
    list.add(["lengths"], lengths, "does not fall. Give the installed length, then the shorter working length.");
  }
}

/** Faults in the duty of a given spring. */
export function dutyFaults(list: FaultList, spring: { forces?: Pair; lengths?: Pair; freeLength?: number }): void {
  const { forces, lengths, freeLength } = spring;
  forceFaults(list, forces, false);
  lengthFaults(list, lengths, false);
  if (forces && lengths) list.add(["lengths"], lengths, "and forces both give the duty. Keep one: the other follows.");
  if (!lengths || freeLength === undefined || list.touches("lengths", "freeLength")) return;
  const free = measure(freeLength, "length");
  if (lengths[0] > freeLength * (1 + 1e-9)) {
    list.add(
      ["lengths", 0],
      lengths[0],
      say`is over the free length, ${free}. Give a length that compresses the spring.`,
    );
  } else if (lengths[1] >= freeLength) {
    list.add(
      ["lengths", 1],
      lengths[1],
      say`is not under the free length, ${free}. Give a length that compresses the spring.`,
    );
  }
}
