import type { Optimizer, SearchContext, SearchEnd, Steps, Trial } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { clamp } from "../core/space";
import { between, countFrom, positive, readSettings } from "../core/validation";
import { initialPoints } from "../operators/sampling";

/** Settings of simulated annealing. Temperatures apply to the relative change of the objective. */
export interface SimulatedAnnealingSettings {
  /** 1. */
  initialTemperature?: number;
  /** 1e-10. */
  finalTemperature?: number;
  /** The factor α of each cooling; 0.8. It cools faster if the budget would end first. */
  cooling?: number;
  /** The most moves at one temperature; 150. */
  maxRuns?: number;
  /** The most accepted moves at one temperature; 50. */
  maxAccepted?: number;
  /** It stops after this many rejections in a row; 500. */
  maxRejections?: number;
  /** Random points from whose best it starts; 500, but at most a tenth of the budget. */
  initialSearch?: number;
}

const relativeRise = (from: number, to: number): number =>
  from === to ? 0 : (to - from) / Math.max(Math.abs(from), Math.abs(to));

/** ΔE of equation (42) under feasibility rules: a feasible point is never left for an infeasible one. */
function energyRise(from: Trial, to: Trial): number {
  if (from.violation === Infinity) return 0;
  if (to.violation === Infinity || (from.violation === 0 && to.violation > 0)) return Infinity;
  if (from.violation > 0) return relativeRise(from.violation, to.violation);
  return relativeRise(from.objectives[0], to.objectives[0]);
}

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) with the settings of Ebenezer and others. */
export function simulatedAnnealing(given: SimulatedAnnealingSettings = {}): Optimizer {
  const settings = readSettings("simulated-annealing", given, {
    initialTemperature: [1, positive],
    finalTemperature: [1e-10, positive],
    cooling: [0.8, between(0, 1)],
    maxRuns: [150, countFrom(1)],
    maxAccepted: [50, countFrom(1)],
    maxRejections: [500, countFrom(1)],
    initialSearch: [500, countFrom(1)],
  });
  const { initialTemperature, finalTemperature } = settings;
  return {
    name: "simulated-annealing",
    summary: "Simulated annealing: a random walk that accepts ever fewer steps uphill",
    *search(context: SearchContext): Steps<SearchEnd | undefined> {
      const { budget, compare, random } = context;
      const sample = yield initialPoints(context, Math.min(settings.initialSearch, Math.ceil(budget / 10)));
      let current = bestOf(sample, compare);
      let best = current;
      let temperature = initialTemperature;
      let rejections = 0;
      const reaches = current.point.map(() => 0.1);
      do {
        let accepted = 0;
        for (let run = 0; run < settings.maxRuns && accepted < settings.maxAccepted; run++) {
          // Half of the moves are along one axis, and tune its reach towards half accepted (Corana and others 1987).
          const only = random.uniform() < 0.5 ? random.integer(reaches.length) : undefined;
          const [next] = yield [
            current.point.map((value, axis) => value + ((only ?? axis) === axis ? reaches[axis] * random.normal() : 0)),
          ];
          const accept = random.uniform() < Math.exp(-energyRise(current, next) / temperature);
          if (only !== undefined) reaches[only] = clamp(reaches[only] * (accept ? 1.1 : 0.9), 1e-12, 0.5);
          rejections = accept ? 0 : rejections + 1;
          if (rejections >= settings.maxRejections) return "stalled";
          if (!accept) continue;
          accepted++;
          current = next;
          best = bestOf([best, next], compare);
        }
        const onSchedule = initialTemperature * (finalTemperature / initialTemperature) ** (context.spent() / budget);
        temperature = Math.min(temperature * settings.cooling, onSchedule);
        if (energyRise(best, current) > 10 * temperature) current = best;
      } while (temperature > finalTemperature);
      return context.spent() < budget ? "converged" : undefined;
    },
  };
}
