import { type Evaluation, minimize, type Problem, type Solution } from "@springwright/optimizers";
import {
  evaluateVolute,
  LEAST_BLADE_ASPECT,
  type MaterialChoice,
  resolveMaterial,
  touchingOuterRadius,
} from "@springwright/physics";
import { voluteMaterial } from "@springwright/physics/internal";
import { type Choice, listOf } from "../../design/input/base";
import type { Candidate } from "../../design/results";
import { branchAndBound, searchLocally } from "../../design/search/branch";
import { compareScores } from "../../design/search/outcome";
import { mayEndEarly, type Query } from "../../design/search/query";
import { publishValues } from "../../design/verdict/checks";
import { marginOf, scoreOf } from "../../design/verdict/limits";
import { isList, variableFor } from "./choices";
import { voluteGeometry } from "./fields";
import type { VoluteCase, VoluteRequirement } from "./input";

/** Lets a min and an equal max both be met. It is smaller than the rounding error that `check` accepts. */
const ALLOWANCE = 5e-10;

/** The weight of each objective relative to the one before it. It is so small that it only breaks ties. */
const TIE_WEIGHT = 1e-6;

/** Geometry that can be built and that the formulas cover; each is met when it is at most zero. */
const buildability = (spring: VoluteCase): number[] => [
  1 - spring.freeLength / (spring.bladeWidth * (1 + 1e-6)),
  1 - spring.innerRadius / (spring.bladeThickness * (0.5 + 1e-6)),
  1 - ALLOWANCE - spring.bladeWidth / (LEAST_BLADE_ASPECT * spring.bladeThickness),
  spring.outerRadius === undefined ? -1 : 1 - ALLOWANCE - spring.outerRadius / touchingOuterRadius(spring),
];

function searchGlobally(problem: Problem, query: Query): Solution {
  const anyWillDo = mayEndEarly(query);
  const found = minimize(problem, { seed: query.seed, target: anyWillDo ? Number.MAX_VALUE : undefined });
  return anyWillDo && found.feasible ? found : branchAndBound(problem, found);
}

function optimize(requirement: VoluteRequirement, material: MaterialChoice, query: Query): Candidate<VoluteCase>[] {
  const { limits, objectives } = query;
  const { minimize: _least, maximize: _most, ...carried } = requirement;
  const grade = voluteMaterial({ ...requirement, material });
  const keys = voluteGeometry.filter((key) => requirement[key] !== undefined);
  const springAt = (x: readonly number[]): VoluteCase => {
    const spring = { ...carried, material } as VoluteCase;
    for (const [index, key] of keys.entries()) spring[key] = x[index];
    return spring;
  };
  const frequency = [...limits, ...objectives].some(({ quantity }) => quantity === "naturalFrequency");
  const evaluate = (x: number[]): Evaluation => {
    const spring = springAt(x);
    const unbuildable = buildability(spring);
    // A spring with no travel cannot be calculated. The nearest one that has some is used instead, to guide the search
    // back.
    spring.freeLength = Math.max(spring.freeLength, spring.bladeWidth * (1 + 1e-6));
    const values = evaluateVolute(spring, { frequency });
    // A logarithm makes the cost independent of the objective's scale.
    const cost = objectives.reduceRight((later, objective) => {
      const score = scoreOf(objective, values);
      return (objective.sense === "minimize" ? 1 : -1) * Math.log(Math.abs(score) + 1e-30) + TIE_WEIGHT * later;
    }, 0);
    const violations = limits.map((limit) => -marginOf(limit, values, grade) - ALLOWANCE);
    return { objectives: [cost], constraints: [...unbuildable, ...violations] };
  };
  const variables = keys.map((key) => variableFor(key, requirement[key] as Choice));
  const problem = { variables, evaluate };
  const lead = keys.map((key) => query.lead?.[key]);
  const result = query.isRough ? searchLocally(problem, lead, mayEndEarly(query)) : searchGlobally(problem, query);
  if (!result.feasible) return [];
  const spring = springAt(result.x);
  return [{ spring, material: grade.name, values: publishValues(evaluateVolute(spring)) }];
}

/** A range of thickness in the pieces over which a grade's strength does not jump. */
function bandsOf(thickness: Choice, material: MaterialChoice): Choice[] {
  if (typeof thickness === "number" || isList(thickness) || thickness.step) return [thickness];
  const { min, max } = thickness;
  const inside = resolveMaterial(material).bandEnds.filter((end) => end >= min && end < max);
  const ends = [...inside.toSorted((a, b) => a - b), max];
  return ends.map((end, band) => ({ min: band === 0 ? min : Math.min(end, ends[band - 1] * (1 + 1e-7)), max: end }));
}

function bestFirst(candidates: readonly Candidate<VoluteCase>[], { objectives }: Query): Candidate<VoluteCase>[] {
  const scores = ({ values }: Candidate): number[] => objectives.map((objective) => scoreOf(objective, values));
  return candidates.toSorted((a, b) => compareScores(scores(a), scores(b)));
}

function bestOnStrip(
  requirement: VoluteRequirement,
  material: MaterialChoice,
  strip: Choice,
  query: Query,
): Candidate<VoluteCase>[] {
  const found = bandsOf(strip, material).flatMap((bladeThickness) =>
    optimize({ ...requirement, bladeThickness }, material, query),
  );
  return bestFirst(found, query).slice(0, 1);
}

/** The best spring in each material and, where thicknesses are listed, on each of them. */
export function searchVolute(requirement: VoluteRequirement, query: Query): Candidate<VoluteCase>[] {
  const { bladeThickness } = requirement;
  const strips: readonly Choice[] = isList(bladeThickness) ? [...new Set(bladeThickness)] : [bladeThickness];
  const isLead = (strip: Choice): number => Number(strip === query.lead?.bladeThickness);
  const found: Candidate<VoluteCase>[] = [];
  for (const material of listOf(requirement.material)) {
    for (const strip of strips.toSorted((a, b) => isLead(b) - isLead(a))) {
      found.push(...bestOnStrip(requirement, material, strip, query));
      if (found.length > 0 && mayEndEarly(query)) return found;
    }
  }
  return bestFirst(found, query).slice(0, query.count);
}
