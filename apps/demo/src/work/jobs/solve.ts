import { applySuggestion, type Fields, FileError, type FileProblem } from "@springwright/formats";
import { interpretFields, savedFields } from "@springwright/formats/internal";
import {
  type AnyRequirement,
  type AnySpring,
  type Assessment,
  type Candidate,
  type Conflict,
  check,
  type Design,
  design,
  type ForceCurve,
  type Front,
  forceCurve,
  pareto,
  type Values,
} from "@springwright/problems";
import { isRemedy, motionOf, mustBePreset } from "@springwright/problems/internal";
import type { Mode } from "../../state/session";
import type { Report } from "../progress";

/** One spring, ready to show. */
export interface Shown extends Assessment<AnySpring> {
  force: ForceCurve;
  mustBePreset?: boolean;
  /** As the fields of a spring file, in metric units. */
  fields: Fields;
  /** The values at 20 °C of a checked spring that works at another temperature. */
  coldValues?: Values;
}

export interface Solved {
  status: "solved";
  /** The best spring, a front's compromise, or the spring that was checked. */
  lead: Shown;
  /** The springs to choose from, and the place of `lead` among them. */
  candidates: Candidate<AnySpring>[];
  leadIndex: number;
  requirement?: AnyRequirement;
  design?: Design<AnySpring>;
  front?: Front<AnySpring>;
}

export interface Conflicting {
  status: "conflict";
  requirement: AnyRequirement;
  /** `remedied` is the input with the suggestion applied, along with any that it depends on. */
  conflicts: (Conflict & { remedied?: Fields })[];
}

export type Outcome = Solved | Conflicting | { status: "invalid"; problems: readonly FileProblem[] };

const show = (assessment: Assessment<AnySpring>): Shown => ({
  ...assessment,
  force: forceCurve(assessment),
  mustBePreset: mustBePreset(assessment.spring, assessment.values),
  fields: savedFields(assessment),
});

export const assess = (spring: AnySpring): Shown => show(check(spring));

function withRemedies(conflicts: Conflict[], fields: Fields): Conflicting["conflicts"] {
  const joint = conflicts.filter(({ together }) => together);
  return conflicts.map((conflict) =>
    !isRemedy(conflict)
      ? conflict
      : { ...conflict, remedied: (conflict.together ? joint : [conflict]).reduce(applySuggestion, fields) },
  );
}

/** Under a cam each wire takes time, so only the best are shown. */
const WIRES_UNDER_CAM = 7;

function search(mode: Mode, requirement: AnyRequirement, fields: Fields, report: Report): Outcome {
  const onProgress = (done: number, total: number): void => report({ share: done / total });
  const result =
    mode === "design"
      ? design(requirement, { alternatives: motionOf(requirement) ? WIRES_UNDER_CAM : Infinity, onProgress })
      : pareto(requirement, { onProgress });
  if (!result.ok) return { status: "conflict", requirement, conflicts: withRemedies(result.conflicts, fields) };
  const solved = { status: "solved", requirement } as const;
  if ("best" in result) {
    const candidates = [result.best, ...result.alternatives];
    return { ...solved, lead: show(result.best), candidates, leadIndex: 0, design: result };
  }
  const { front: candidates, compromise } = result;
  return { ...solved, lead: assess(candidates[compromise].spring), candidates, leadIndex: compromise, front: result };
}

/** Reads the form as the file that it would be saved as, so that the figures are those of the command line. */
export function solve({ mode, fields }: { mode: Mode; fields: Fields }, report: Report): Outcome {
  let locate = (error: unknown): unknown => error;
  try {
    const file = interpretFields(fields, mode === "check" ? "spring" : "requirement");
    locate = file.locate;
    report({ share: 0 });
    if (file.kind === "requirement") return search(mode, file.requirement, fields, report);
    const lead = assess(file.spring);
    if (file.spring.temperature !== undefined)
      lead.coldValues = check(
        { ...file.spring, temperature: undefined },
        { vibration: false, tolerances: false },
      ).values;
    lead.warnings.push(...(file.warnings ?? []).map(({ message }) => [message]));
    return { status: "solved", lead, candidates: [], leadIndex: 0 };
  } catch (error) {
    const located = locate(error);
    if (located instanceof FileError) return { status: "invalid", problems: located.problems };
    throw error;
  }
}
