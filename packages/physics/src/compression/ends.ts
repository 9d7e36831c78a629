/** How the two ends of a compression spring are finished. */
export type Ends = "closed-ground" | "closed" | "open-ground" | "open";

/** With n active coils: total coils = n + deadCoils; free length = pitch (n + extraPitches) + extraWires d. */
export interface EndType {
  deadCoils: number;
  extraPitches: number;
  extraWires: number;
  ground: boolean;
}

/** The four end types (Shigley, table 10-1). */
export const endTypes: Readonly<Record<Ends, EndType>> = {
  "closed-ground": { deadCoils: 2, extraPitches: 0, extraWires: 2, ground: true },
  closed: { deadCoils: 2, extraPitches: 0, extraWires: 3, ground: false },
  "open-ground": { deadCoils: 1, extraPitches: 1, extraWires: 0, ground: true },
  open: { deadCoils: 0, extraPitches: 0, extraWires: 1, ground: false },
};

/** The free length of a spring wound at this pitch. */
export const freeLengthFromPitch = (ends: EndType, wireDiameter: number, activeCoils: number, pitch: number): number =>
  pitch * (activeCoils + ends.extraPitches) + ends.extraWires * wireDiameter;

/** The pitch of the active coils of a spring this long. */
export const pitchFromFreeLength = (ends: EndType, wireDiameter: number, activeCoils: number, length: number): number =>
  (length - ends.extraWires * wireDiameter) / (activeCoils + ends.extraPitches);
