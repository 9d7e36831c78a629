import { defaults, type Ends, endTypes, freeLengthFromPitch } from "@springwright/physics";

/** The dimensions of a compression spring that can each be given in several ways. The first is the one that is kept. */
export const geometryChoices = {
  meanDiameter: ["meanDiameter", "outerDiameter", "innerDiameter"],
  activeCoils: ["activeCoils", "totalCoils"],
  freeLength: ["freeLength", "pitch"],
} as const;

type Kept = keyof typeof geometryChoices;

export type GivenGeometry = Partial<Record<(typeof geometryChoices)[Kept][number] | "wireDiameter", number>> & {
  ends?: Ends;
};

/** The mean diameter, active coils and free length, from whichever forms are given. Undefined where too little is. */
export function resolveGeometry(given: GivenGeometry): Partial<Record<Kept, number>> {
  const {
    wireDiameter = Number.NaN,
    outerDiameter,
    innerDiameter = Number.NaN,
    totalCoils = Number.NaN,
    pitch = Number.NaN,
  } = given;
  const ends = endTypes[given.ends ?? defaults.ends];
  const meanDiameter =
    given.meanDiameter ?? (outerDiameter === undefined ? innerDiameter + wireDiameter : outerDiameter - wireDiameter);
  const activeCoils = given.activeCoils ?? totalCoils - ends.deadCoils;
  const freeLength = given.freeLength ?? freeLengthFromPitch(ends, wireDiameter, activeCoils, pitch);
  const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
  return { meanDiameter: known(meanDiameter), activeCoils: known(activeCoils), freeLength: known(freeLength) };
}

/** What to say of a positive value that leaves nothing once the wire or the end coils are taken from it. */
export const tooSmall: Record<string, string | undefined> = {
  outerDiameter: "leaves no hole inside the coil. Give more than twice the wire diameter.",
  innerDiameter: "leaves no hole inside the coil. Give a value above zero.",
  totalCoils: "leaves no active coils beside the end coils. Give more coils, or other ends.",
};
