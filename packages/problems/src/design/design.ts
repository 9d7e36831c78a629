import { throwIfAny } from "../faults";
import { say } from "../message";
import type { DesignResult, Requirement } from "../model";
import { requirementFaults, typeOf } from "../spring-types";
import { conflictsOf } from "./conflicts";
import { objectivesOf, thenLightest } from "./objectives";

/** Options of `design`. */
export interface DesignOptions {
  /** How many other wires to report. Default: 10. Infinity gives every wire on which a spring exists. */
  alternatives?: number;
  /** For volute springs, which a seeded optimizer finds. Compression springs are solved exactly. */
  seed?: number;
}

/** The best spring that meets a requirement, or why there is none. Throws an InvalidSpringError for bad input. */
export function design(
  requirement: Requirement,
  { alternatives: wanted = 10, seed }: DesignOptions = {},
): DesignResult {
  const faults = requirementFaults(requirement);
  const objectives = objectivesOf(requirement);
  const [objective, second] = objectives;
  if (second) {
    const problem = say`is a second objective. Keep one for a design, or ask for the trade-off front with pareto.`;
    faults.push({ path: [second.sense], value: second.quantity, problem });
  }
  throwIfAny(faults);
  const type = typeOf(requirement);
  const query = { limits: type.limitsOf(requirement), objectives: thenLightest(objectives), count: 1 + wanted, seed };
  const [winner, ...alternatives] = type.search(requirement, query);
  if (!winner) return { ok: false, conflicts: conflictsOf(requirement, seed) };
  const best = type.assess(winner.spring, true);
  best.assumptions.push(...type.searchAssumptions(requirement));
  return { ok: true, objective, best, alternatives };
}
