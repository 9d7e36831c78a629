import type { Optimizer, Point, SearchContext, Steps } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { between, countFrom, positive, readSettings, share } from "../core/validation";
import { minus, plus } from "../core/vectors";
import { levySteps } from "../operators/levy";
import { initialPoints } from "../operators/sampling";

/** Settings of cuckoo search. */
export interface CuckooSearchSettings {
  /** 25. */
  nests?: number;
  /** The share pa of the nests, the worst, that is rebuilt in each generation; 0.25. */
  discovery?: number;
  /** α, which multiplies the Lévy step and the distance from the best nest; 1. */
  stepSize?: number;
  /** The Lévy exponent β; 1.5. */
  exponent?: number;
}

/** Cuckoo search (Yang and Deb 2009) with the settings and equation numbers of Ebenezer and others. */
export function cuckooSearch(given: CuckooSearchSettings = {}): Optimizer {
  const settings = readSettings("cuckoo-search", given, {
    nests: [25, countFrom(3)],
    discovery: [0.25, share],
    stepSize: [1, positive],
    exponent: [1.5, between(0.3, 2)],
  });
  const abandoned = Math.min(settings.nests - 1, Math.round(settings.discovery * settings.nests));
  return {
    name: "cuckoo-search",
    summary: "Cuckoo search with Mantegna's Lévy flights",
    *search(context: SearchContext): Steps<never> {
      const { compare, random } = context;
      const levy = levySteps(settings.exponent, random);
      let nests = (yield initialPoints(context, settings.nests)).sort(compare);
      while (true) {
        // The best nest has no distance from itself, so it takes its scale from the runner-up.
        const flight = (point: Point, guide: Point): Point =>
          point.map((value, axis) => value + settings.stepSize * levy() * (value - guide[axis])); // (46)
        const eggs = yield nests.map(({ point }, rank) => flight(point, nests[rank === 0 ? 1 : 0].point));
        nests = nests.map((nest, rank) => bestOf([eggs[rank], nest], compare)).sort(compare);
        if (abandoned === 0) continue;

        const discovered = nests.slice(-abandoned);
        const rebuilt = yield discovered.map(({ point }) => {
          const [first, second] = random.shuffled(nests);
          return plus(point, minus(first.point, second.point), random.uniform());
        });
        const renewed = discovered.map((nest, place) => bestOf([rebuilt[place], nest], compare));
        nests = [...nests.slice(0, -abandoned), ...renewed].sort(compare);
      }
    },
  };
}
