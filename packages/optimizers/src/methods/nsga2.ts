import type { Optimizer, SearchContext, Steps, Trial } from "../core/optimizer";
import { countFrom, readSettings, share } from "../core/validation";
import { listOf } from "../core/vectors";
import { type BreedingSettings, breed, breedingTable, tournaments } from "../operators/breeding";
import { initialPoints, randomPoint } from "../operators/sampling";
import { byRankAndCrowding, survivors } from "../operators/survival";

/** Settings of NSGA-II. `crossoverIndex` is 15 and `lineCrossover` 0 unless given. */
export interface Nsga2Settings extends BreedingSettings {
  /** 100. */
  population?: number;
  /** The share of each generation, its worst, that new random members replace (after Yazdani 2020); 0. */
  immigration?: number;
}

export const readNsga2Settings = (given: Nsga2Settings): Required<Nsga2Settings> =>
  readSettings("nsga2", given, { population: [100, countFrom(4)], immigration: [0, share], ...breedingTable(15, 0) });

/** Evolves evaluated trials until `until` evaluations are spent, and returns the last generation. */
export function* evolveFront(
  context: SearchContext,
  settings: Required<Nsga2Settings>,
  founders: readonly Trial[],
  until: number,
): Steps<Trial[]> {
  const { population, immigration } = settings;
  const newcomers = Math.round(immigration * population);
  let members = survivors(founders, population);
  while (context.spent() < until) {
    const select = tournaments(members, byRankAndCrowding, context.random);
    const children = yield breed(population, () => select().trial.point, settings, context.random);
    members = survivors([...members.map(({ trial }) => trial), ...children], population);
    if (newcomers === 0) continue;
    const immigrants = yield listOf(newcomers, () => randomPoint(context));
    const natives = members.slice(0, population - newcomers).map(({ trial }) => trial);
    members = survivors([...natives, ...immigrants], population);
  }
  return members.map(({ trial }) => trial);
}

/** NSGA-II with constrained domination (Deb, Pratap, Agarwal and Meyarivan 2002), and optional immigration. */
export function nsga2(given: Nsga2Settings = {}): Optimizer {
  const settings = readNsga2Settings(given);
  return {
    name: "nsga2",
    summary: "NSGA-II for several objectives, with optional immigration",
    multiObjective: true,
    *search(context: SearchContext): Steps<undefined> {
      const founders = yield initialPoints(context, settings.population);
      yield* evolveFront(context, settings, founders, context.budget);
    },
  };
}
