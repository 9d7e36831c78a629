import { crowdingDistances, thinned } from "../core/crowding";
import type { Trial } from "../core/optimizer";
import { ascending, byDomination, sameValues } from "../core/ranking";

/** A trial with its place in the population. */
export interface Member {
  trial: Trial;
  rank: number;
  crowding: number;
}

/** The crowded comparison: the lower rank wins, then the less crowded. */
export const byRankAndCrowding = (a: Member, b: Member): number => a.rank - b.rank || ascending(b.crowding, a.crowding);

function lexicographically(a: Trial, b: Trial): number {
  let order = ascending(a.violation, b.violation);
  for (let index = 0; order === 0 && index < a.objectives.length; index++)
    order = ascending(a.objectives[index], b.objectives[index]);
  return order;
}

/**
 * Non-dominated sorting in the sequential form of Zhang and others (2015): in lexicographic order a trial can be
 * dominated only by earlier ones. Copies go last, or on discrete variables they would fill the population.
 */
function sortIntoFronts(trials: readonly Trial[]): Trial[][] {
  const fronts: Trial[][] = [];
  const copies: Trial[][] = [];
  trials.toSorted(lexicographically).forEach((trial, index, sorted) => {
    const previous = sorted[index - 1];
    if (previous?.violation === trial.violation && sameValues(previous.objectives, trial.objectives)) {
      copies.push([trial]);
      return;
    }
    const front = fronts.find((members) => members.findLastIndex((member) => byDomination(member, trial) < 0) < 0);
    if (front) front.push(trial);
    else fronts.push([trial]);
  });
  return [...fronts, ...copies];
}

/** The best `size` trials by rank and crowding, best first. */
export function survivors(trials: readonly Trial[], size: number): Member[] {
  const members: Member[] = [];
  for (const [rank, front] of sortIntoFronts(trials).entries()) {
    if (members.length === size) break;
    const kept = thinned(front, size - members.length);
    const distances = crowdingDistances(kept);
    members.push(...kept.map((trial, index) => ({ trial, rank, crowding: distances[index] })));
  }
  return members.sort(byRankAndCrowding);
}
