// Published tables and empirical formulas use these units. All results are in SI.
export const MM = 1e-3;
export const INCH = 0.0254;
export const MPA = 1e6;
export const GPA = 1e9;
export const POUND_FORCE = 4.4482216152605;

/** One turn, in radians. */
export const TURN = 2 * Math.PI;
