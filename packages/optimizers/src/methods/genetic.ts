import type { Optimizer, SearchContext, Steps } from "../core/optimizer";
import { countFrom, readSettings, share } from "../core/validation";
import { type BreedingSettings, breed, breedingTable, tournaments } from "../operators/breeding";
import { initialPoints } from "../operators/sampling";

/** Settings of the genetic algorithm. `crossoverIndex` is 0 and `lineCrossover` 0.9 unless given. */
export interface GeneticSettings extends BreedingSettings {
  /** 50. */
  population?: number;
  /** The share of each generation, its best, that lives on unchanged; 0.05. */
  elite?: number;
}

/** A real-coded genetic algorithm with tournaments decided by feasibility rules (Deb 2000). */
export function genetic(given: GeneticSettings = {}): Optimizer {
  const settings = readSettings("genetic", given, {
    population: [50, countFrom(4)],
    elite: [0.05, share],
    ...breedingTable(0, 0.9),
  });
  const elders = Math.min(settings.population - 1, Math.ceil(settings.elite * settings.population));
  return {
    name: "genetic",
    summary: "Real-coded genetic algorithm: tournaments, simulated binary crossover, polynomial mutation",
    *search(context: SearchContext): Steps<never> {
      const { compare, random } = context;
      let generation = yield initialPoints(context, settings.population);
      while (true) {
        const select = tournaments(generation, compare, random);
        const children = yield breed(settings.population - elders, () => select().point, settings, random);
        generation = [...generation.sort(compare).slice(0, elders), ...children];
      }
    },
  };
}
