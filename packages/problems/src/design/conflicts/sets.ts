// Changes that work only together, for a requirement where no single change gives a spring.
import type { Limit } from "../verdict/limits";
import { changeFinders } from "./changes";
import { asOneSet, type Finding } from "./finding";
import type { Inquiry } from "./inquiry";
import { movedLimit } from "./limit-findings";
import { fewestToLoosen, loosened, type Move, moveFewest, moveLimits } from "./limit-moves";
import { loadsOf, movedLoad, nearestLoad, someSmallerLoadFits } from "./load";
import { firstPassing } from "./nearest";

const setOf = (inquiry: Inquiry, moves: readonly Move[], ...others: Finding[]): Finding[] =>
  moves.length === 0 ? [] : asOneSet([...moves.map((move) => movedLimit(inquiry, move)), ...others]);

/** Several limits. */
export const limitsTogether = (inquiry: Inquiry, movable: readonly Limit[]): Finding[] =>
  movable.length < 2 ? [] : setOf(inquiry, moveFewest(inquiry, movable));

/** One change that is needed even with all movable limits relaxed, together with the limits that must also change. */
export function changeWithLimits(inquiry: Inquiry, movable: readonly Limit[]): Finding[] {
  if (movable.length === 0) return [];
  const loose = inquiry.supposing((stated) => loosened(stated, movable));
  if (loose.find()) return [];
  for (const finder of changeFinders) {
    for (const finding of finder(loose)) {
      const { change } = finding.conflict;
      const moves = change ? moveFewest(inquiry.with(change), movable) : [];
      if (moves.length > 0) return setOf(inquiry, moves, finding);
    }
  }
  return [];
}

/** The limits that no load can meet, and the greatest load that fits the others. */
export function loadWithLimits(inquiry: Inquiry, movable: readonly Limit[]): Finding[] {
  if (!loadsOf(inquiry) || movable.length === 0) return [];
  const loose = fewestToLoosen(movable, (limits) => someSmallerLoadFits(inquiry, limits));
  if (!loose) return [];
  const atFullLoad = moveLimits(inquiry, loose);
  const greatest = atFullLoad.length === 0 ? nearestLoad(inquiry, "down", loose) : undefined;
  if (greatest === undefined) return setOf(inquiry, atFullLoad);
  const movesAt = (load: number): Move[] =>
    moveLimits(inquiry.with(movedLoad(inquiry, load).conflict.change ?? {}), loose);
  const load = firstPassing(greatest, "down", (value) => movesAt(value).length > 0);
  return load === undefined ? [] : setOf(inquiry, movesAt(load), movedLoad(inquiry, load));
}
