// On one wire, the rate fixes the length of the wire, so the mass hardly depends on the coil diameter. The very
// lightest spring has only two coils of large diameter. A design accepts slightly more mass for a coil that is easy to
// make.

import { thenLightest } from "../../design/objectives";
import type { Candidate, Objective } from "../../design/results";
import { compareScores } from "../../design/search/outcome";
import type { Query } from "../../design/search/query";
import { searchWith } from "../../design/targets/search";
import { type Limit, limitsFrom, noWorseThan, scoreOf } from "../../design/verdict/limits";
import { torsionEvaluator } from "./evaluator";
import { torsionGrid } from "./grid";
import type { TorsionCase, TorsionRequirement } from "./input";
import { torsionPreloading } from "./preload";

export const MASS_BAND = 0.005;
export const BEST_INDEX = 8;

/** Long legs deflect too, and could leave no coils for the body. This prevents that, whatever the other limits are. */
const hasBody: Limit = { quantity: "bodyCoils", side: "min", source: "search", bound: 0.5 };

type Found = Candidate<TorsionCase>;

const searchWires = searchWith({ exact: torsionEvaluator, grid: torsionGrid, preloading: torsionPreloading });

const massOf = ({ values }: Found): number => Number(values.mass);

/** Indexes that differ only by rounding tie, and then the lighter spring wins. */
const indexMiss = ({ values }: Found): number => Math.round(1e8 * Math.abs(Number(values.springIndex) - BEST_INDEX));

const byIndex = (a: Found, b: Found): number => indexMiss(a) - indexMiss(b) || massOf(a) - massOf(b);

/** The objectives that rank before mass. They must not get worse for a spring that is easier to make. */
const leading = ({ objectives }: Query): Objective[] =>
  objectives.filter(({ quantity, sense }) => quantity !== "mass" || sense !== "minimize");

const scoresOf = ({ values }: Found, goals: readonly Objective[]): number[] =>
  goals.map((goal) => scoreOf(goal, values));

const ties = (query: Query, best: Found, other: Found): boolean =>
  compareScores(scoresOf(other, leading(query)), scoresOf(best, leading(query))) === 0 &&
  massOf(other) <= massOf(best) * (1 + MASS_BAND);

/** The best on as many wires as are asked for, and on any more that tie with the best of all. */
function rankedWires(requirement: TorsionRequirement, query: Query): Found[] {
  const ranked = searchWires(requirement, { ...query, count: query.count + 1 });
  const mayHaveMoreTies = ranked.length > query.count && ties(query, ranked[0], ranked[query.count]);
  return mayHaveMoreTies ? searchWires(requirement, { ...query, count: Number.POSITIVE_INFINITY }) : ranked;
}

/** On the wire of `lightest`, the spring nearest the best index that is as good, and within the band above `leastMass`. */
function easiestOnWire(requirement: TorsionRequirement, query: Query, lightest: Found, leastMass: number): Found {
  const { material, wireDiameter } = lightest.spring;
  const wires = requirement.wires === "continuous" ? requirement.wires : [wireDiameter];
  const onWire = { ...requirement, material, wires };
  const limits = [
    ...query.limits,
    ...leading(query).map((goal) => noWorseThan(goal, Math.abs(scoreOf(goal, lightest.values)))),
    noWorseThan({ quantity: "mass", sense: "minimize" }, leastMass * (1 + MASS_BAND)),
  ];
  let easiest = lightest;
  for (const side of ["min", "max"] as const) {
    // Only an index that is at least as near as the best so far needs a search.
    const miss = Math.abs(Number(easiest.values.springIndex) - BEST_INDEX) + 1e-6;
    const window =
      side === "min" ? { min: BEST_INDEX, max: BEST_INDEX + miss } : { min: BEST_INDEX - miss, max: BEST_INDEX };
    const nearest = searchWires(onWire, {
      limits: [...limits, ...limitsFrom("springIndex", window, "search")],
      objectives: thenLightest([{ quantity: "springIndex", sense: side === "min" ? "minimize" : "maximize" }]),
      count: 1,
    });
    [easiest] = [easiest, ...nearest].sort(byIndex);
  }
  return easiest;
}

/** The winner comes from all the wires within the band. Each other wire then has the same rule applied to it alone. */
function easiestToMake(requirement: TorsionRequirement, query: Query, ranked: readonly Found[]): Found[] {
  const leastMass = massOf(ranked[0]);
  const [winner] = ranked
    .filter((other) => ties(query, ranked[0], other))
    .map((lightest) => ({ lightest, easiest: easiestOnWire(requirement, query, lightest, leastMass) }))
    .sort((a, b) => byIndex(a.easiest, b.easiest));
  const others = ranked
    .filter((lightest) => lightest !== winner.lightest)
    .slice(0, query.count - 1)
    .map((lightest) => easiestOnWire(requirement, query, lightest, massOf(lightest)));
  return [
    winner.easiest,
    ...others.sort((a, b) => compareScores(scoresOf(a, query.objectives), scoresOf(b, query.objectives))),
  ];
}

export function searchTorsion(requirement: TorsionRequirement, asked: Query): Found[] {
  const query = { ...asked, limits: [...asked.limits, hasBody] };
  if (!query.prefersEasyToMake) return searchWires(requirement, query);
  const ranked = rankedWires(requirement, query);
  return ranked.length > 0 ? easiestToMake(requirement, query, ranked) : [];
}
