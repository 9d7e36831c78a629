// `production`: a spring that can be ordered, and whose limits hold across a batch.
import type { ToleranceGrade } from "@springwright/physics";
import { DEFAULT_TOLERANCE_GRADE } from "@springwright/physics/internal";

/** Asks for dimensions that can be ordered, and for limits that hold at the edges of the tolerances. */
export interface Production {
  /** The tolerance grade: 1 is the closest. Default: 2. */
  grade?: ToleranceGrade;
  /** With `false`, the limits need hold only for the nominal spring. */
  worstCase?: boolean;
  /** The outer diameter is a multiple of this. Default: it has three significant digits. */
  diameterStep?: number;
  /** The free length is a multiple of this. Default: it has three significant digits. */
  lengthStep?: number;
  /** The share by which the rate may differ from the one asked for. Default: 0.01. */
  rateTolerance?: number;
  /** Whether the default steps give three digits in millimetres or in inches. Default: `metric`. */
  stepUnits?: "metric" | "us";
}

/** What the types of spring that have tolerances may carry. */
export interface Produced {
  production?: Production;
}

export const DEFAULT_RATE_TOLERANCE = 0.01;

export const DEFAULT_COIL_STEP = 0.25;

export const productionOf = (input: object): Production | undefined => (input as Produced).production || undefined;

export const gradeOf = (input: object): ToleranceGrade => productionOf(input)?.grade ?? DEFAULT_TOLERANCE_GRADE;

/** Whether limits must also hold at the corners of the tolerances. */
export function holdsWorstCase(input: object): boolean {
  const production = productionOf(input);
  return production !== undefined && production.worstCase !== false;
}

/** What a designed spring keeps of its requirement's settings: those that decide its verdict. */
export function forSpring({ grade, worstCase }: Production): Production {
  return { ...(grade !== undefined && { grade }), ...(worstCase !== undefined && { worstCase }) };
}
