import type { SearchContext, Steps, Trial } from "../core/optimizer";
import { ascending, bestOf } from "../core/ranking";
import { isUsable } from "../local/linearization";
import { Shade } from "../operators/shade";
import type { Polisher } from "./polisher";
import type { Schedule } from "./schedule";
import type { Standing } from "./standing";

/** An epoch ends when this many local searches in a row, from different starts, reach its best point. */
const agreementsNeeded = 3;

/** The violation that is tolerated at the start: none if any first member is feasible, else that of the best fifth. */
function firstLevel(founders: readonly Trial[], standing: Standing): number {
  const violations = founders.filter(isUsable).map((trial) => standing.violation(trial));
  violations.sort(ascending);
  return violations[0] > 0 ? violations[Math.floor(violations.length / 5)] : 0;
}

/**
 * An epoch is one run of differential evolution. Its best member is polished (refined by a local search) at growing
 * intervals. Polished points do not join the population, because they would pull it to the first local optimum. Returns
 * the best point of the epoch.
 */
export function* epoch(
  context: SearchContext,
  founders: Trial[],
  standing: Standing,
  polisher: Polisher,
  schedule: Schedule,
): Steps<Trial> {
  const { dimension, budget, spent } = context;
  const shade = new Shade(founders, context.random);
  const forgiven = firstLevel(founders, standing);
  const patience = 30 + 5 * dimension;
  const lastCall = budget - Math.min(budget / 5, 60 * (dimension + 1) + founders.length);
  const startedLate = spent() >= lastCall;
  let best = bestOf(founders, standing.compare);
  let record = { leader: best, generation: 0 };
  let polished: Trial | undefined;
  let nextPolish = 0;
  let agreements = 0;

  for (let generation = 0; ; generation++) {
    const level = forgiven * Math.max(0, 1 - generation / patience) ** 5;
    const compare = standing.within(level);
    const leader = bestOf(shade.population, compare);
    if (level > 0 || standing.beats(leader, record.leader)) record = { leader, generation };
    const isLast =
      generation - record.generation > patience || shade.spread() < 1e-10 || (!startedLate && spent() >= lastCall);
    if (leader !== polished && (isLast || generation >= nextPolish)) {
      const found = yield* polisher.polish(leader);
      if (standing.ties(found, best)) agreements++;
      else agreements = standing.beats(found, best) ? 1 : 0;
      best = bestOf([best, found], standing.compare);
      polished = leader;
      nextPolish = 2 * generation + 4;
    }
    if (isLast || agreements >= agreementsNeeded) return best;
    yield* schedule.turn();
    yield* shade.generation(compare);
    const scouted = yield* polisher.scout(schedule.work);
    if (scouted && standing.beats(scouted, best) && !standing.ties(scouted, best)) [best, agreements] = [scouted, 1];
  }
}
