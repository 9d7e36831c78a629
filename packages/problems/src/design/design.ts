import type { AnyRequirement, AnySpring, Requirement, SpringFor } from "../springs/inputs";
import type { ValuesFor } from "../springs/known-values";
import { typeOf } from "../springs/types";
import { anyMaterialAssumptions, leftOutWarnings, withUsableMaterials } from "./conditions/material-choice";
import { noMaterialConflict } from "./conditions/no-material";
import { conflictsOf } from "./conflicts/conflicts";
import { listOf } from "./input/base";
import { throwIfAny } from "./input/faults";
import { requirementFaults, unusedKeyWarnings } from "./input/validate";
import { objectivesOf, thenLightest } from "./objectives";
import { offer } from "./offer";
import { gridAssumptions, shiftedLoadWarnings } from "./production/notes";
import type { DesignResult } from "./results";
import { say } from "./text/message";
import { assess } from "./verdict/verdict";

/** Options of `design`. */
export interface DesignOptions {
  /** How many other wires to report. Default: 10. Infinity gives every wire on which a spring exists. */
  alternatives?: number;
  /** For conical and volute springs, which a seeded optimizer finds. The others are solved exactly. */
  seed?: number;
  /** With `false`, a requirement that has no spring gets no conflicts. Finding them takes many searches. */
  explain?: boolean;
  /** Called as a design with `motion` goes on. Other designs are too quick to need it. */
  onProgress?: (done: number, total: number) => void;
}

/** The best spring that meets a requirement, or why there is none. Throws an InvalidSpringError for bad input. */
export function design<R extends AnyRequirement>(
  requirement: R,
  options?: DesignOptions,
): DesignResult<SpringFor<R>, ValuesFor<R>>;
/** The best compression or volute spring that meets a requirement, or why there is none. */
export function design(requirement: Requirement, options?: DesignOptions): DesignResult;
export function design(
  asked: AnyRequirement,
  { alternatives: wanted = 10, seed, explain = true, onProgress }: DesignOptions = {},
): DesignResult<AnySpring> {
  const faults = requirementFaults(asked);
  const objectives = objectivesOf(asked);
  const [objective, second] = objectives;
  if (second) {
    const problem = say`is a second objective. Keep one for a design, or ask for the trade-off front with pareto.`;
    faults.push({ path: [second.sense], value: second.quantity, problem });
  }
  throwIfAny(faults);
  const type = typeOf(asked);
  const requirement = withUsableMaterials(asked);
  if (listOf(requirement.material).length === 0) return { ok: false, conflicts: [noMaterialConflict(type, asked)] };
  const query = { limits: type.limitsOf(requirement), objectives: thenLightest(objectives), count: 1 + wanted, seed };
  const [winner, ...alternatives] = offer(type, requirement, { ...query, prefersEasyToMake: true, onProgress });
  if (!winner) return { ok: false, conflicts: explain ? conflictsOf(requirement, seed) : [] };
  const best = assess(type, winner.spring, { vibration: true, tolerances: true });
  best.warnings.push(...shiftedLoadWarnings(requirement, type.description.loading, best.values));
  best.warnings.push(...leftOutWarnings(asked), ...unusedKeyWarnings(type, "requirement", requirement));
  best.warnings.push(...(type.requirementWarnings?.(requirement) ?? []));
  best.assumptions.push(
    ...type.searchAssumptions(requirement),
    ...gridAssumptions(requirement),
    ...anyMaterialAssumptions(asked),
  );
  return { ok: true, objective, best, alternatives };
}
