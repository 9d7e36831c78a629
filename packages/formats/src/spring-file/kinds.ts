// Which keys belong in which kind of file.
import type { SpringTypeName } from "@springwright/problems";
import { geometryChoices } from "../geometry";
import type { Fields } from "./fields";

/** A requirement says what a spring must do; a spring file says what one is. */
export type FileKind = "requirement" | "spring";

interface TypeKeys extends Record<FileKind, readonly string[]> {
  /** Keys that take a list or a range in a requirement, and a single value in a spring. */
  open: readonly string[];
}

const everywhere = [
  "$schema",
  "version",
  "name",
  "type",
  "units",
  "rules",
  "material",
  "forces",
  "operatingFrequency",
  "limits",
];
const goals = ["minimize", "maximize"];
const coiled = [...everywhere, "ends", "seating", "lengths", "fatigue", "stressFactor", "wireTolerance", "dynamics"];
const blade = ["bladeWidth", "bladeThickness", "innerRadius", "outerRadius", "activeCoils", "freeLength"];

export const keysByType: Record<SpringTypeName, TypeKeys> = {
  compression: {
    requirement: [...coiled, "stroke", "rate", "wires", "coilStep", ...goals],
    spring: [...coiled, "wireDiameter", ...Object.values(geometryChoices).flat()],
    open: ["material", "activeCoils", "freeLength"],
  },
  volute: {
    requirement: [...everywhere, ...blade, ...goals],
    spring: [...everywhere, ...blade, "lengths"],
    open: ["material", ...blade],
  },
};

export const isOpen = (fields: Fields, key: string): boolean =>
  key === "material" ? Array.isArray(fields[key]) : typeof fields[key] === "object";

/** The kind that most of a file's keys point to; undefined if they do not tell. */
export function apparentKind(fields: Fields, type: SpringTypeName): FileKind | undefined {
  const keys = keysByType[type];
  const signs = (kind: FileKind, other: FileKind): number =>
    Object.keys(fields).filter((key) => keys[kind].includes(key) && !keys[other].includes(key)).length;
  const forRequirement = signs("requirement", "spring") + keys.open.filter((key) => isOpen(fields, key)).length;
  const forSpring = signs("spring", "requirement");
  if (forSpring >= 3 && forSpring > forRequirement) return "spring";
  return forRequirement > 0 && forSpring === 0 ? "requirement" : undefined;
}
