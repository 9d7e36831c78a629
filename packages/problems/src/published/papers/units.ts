// The papers work in these units; physics and dynamics take SI.
export { MM, MPA } from "@springwright/physics/internal";
export const GRAM = 1e-3;
