import type { Conflict } from "../results";
import type { Limit } from "../verdict/limits";
import type { Inquiry } from "./inquiry";

/**
 * The kinds of finding, in the order in which a user reads them: the cause first, and the least desirable remedies
 * last.
 */
const kinds = ["sizeRange", "limit", "setting", "material", "safety", "load", "involved"] as const;

/** A conflict, and its place among the others. */
export interface Finding {
  kind: (typeof kinds)[number];
  conflict: Conflict;
  /** The limit that it moves, if any. */
  limit?: Limit;
}

/** Looks for one kind of change to a requirement that has no spring. Each `change` has passed `hasDesign`. */
export type RemedyFinder = (inquiry: Inquiry) => Finding[];

/** Findings that work only as a set. They are listed together, at the rank of the worst limit among them. */
export function asOneSet(findings: readonly Finding[]): Finding[] {
  if (findings.length < 2) return [...findings];
  const kind = findings.some((finding) => finding.kind === "safety") ? "safety" : "limit";
  return inOrder(findings).map(({ conflict, limit }) => ({ kind, limit, conflict: { ...conflict, together: true } }));
}

export const inOrder = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
