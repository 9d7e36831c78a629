// Turns the schema's errors into messages that name the value and the remedy.
import type { FieldPath } from "@springwright/problems";
import type * as z from "zod/mini";
import { suggest } from "../names";
import { type Fields, fieldAt } from "./fields";
import { describeFormsAt, keysAt, type Shape } from "./shape";

/** What is wrong at a place in a file, worded to follow the value there. */
export interface Complaint {
  path: FieldPath;
  problem: string;
  /** The problem is with the key, so the value need not be quoted. */
  aboutKey?: boolean;
}

/** For a figure typed where a word or a section belongs. */
const figureRemedies: Record<string, string> = {
  fatigue: "is not in the right form. Give a life as {cycles: 1e6}.",
  wires: "is not in the right form. Give sizes as a list, as in [2.5, 3].",
};

const isWrongForm = (issue: z.core.$ZodIssue): boolean =>
  issue.path.length === 0 &&
  (issue.code === "invalid_type" ||
    (issue.code === "invalid_union" && issue.errors.every((form) => form.some(isWrongForm))));

export function complaintsFrom(
  root: Shape,
  fields: Fields,
  issues: readonly z.core.$ZodIssue[],
  base: FieldPath = [],
): Complaint[] {
  return issues.flatMap((issue): Complaint[] => {
    const path = [...base, ...(issue.path as FieldPath)];
    // A single value where two belong is already reported as the wrong form.
    if ("origin" in issue && issue.origin === "string") return [];
    const isFigure = typeof fieldAt(fields, path) === "string" && /^\d/.test(String(fieldAt(fields, path)));
    if (isFigure && Object.hasOwn(figureRemedies, path.join())) return [{ path, problem: figureRemedies[path.join()] }];
    if (issue.code === "custom") return [{ path, problem: issue.message }];
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(root, path)
        .map(({ name }) => name)
        .filter((key) => key !== "$schema");
      const remedy = (key: string): string => (/:\S/.test(key) ? "Put a space after the colon." : suggest(key, known));
      return issue.keys.map((key) => ({
        path: [...path, key],
        problem: `is not a known key. ${remedy(key)}`,
        aboutKey: true,
      }));
    }
    const meant = issue.code === "invalid_union" && issue.errors.find((form) => !form.some(isWrongForm));
    if (meant) return complaintsFrom(root, fields, meant, path);
    if (fieldAt(fields, path) === undefined) return [{ path, problem: "is missing. Add it." }];
    return [{ path, problem: `is not in the right form. Give ${describeFormsAt(root, path)}.` }];
  });
}
