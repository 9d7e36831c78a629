import type { AnyRequirement, AnySpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { typeOf } from "../../springs/types";
import { requirementFaults } from "../input/validate";
import { objectivesOf, thenLightest } from "../objectives";
import { offer, search } from "../offer";
import { productionOf } from "../production/settings";
import type { Candidate, Objective, Values } from "../results";
import type { Query } from "../search/query";
import { type Limit, needsBeamModel } from "../verdict/limits";

/** Keys to set in a requirement. One that is undefined is removed. */
export type Change = Readonly<Record<string, unknown>>;

/** What the searches of one explanation share: the seed, and the last spring found, where the next search starts. */
interface Shared {
  seed?: number;
  lead?: Values;
}

type OtherLimits = (stated: Inquiry) => Limit[];

/** A requirement, with the searches that are used to explain why it has no spring. */
export class Inquiry {
  readonly limits: readonly Limit[];

  constructor(
    readonly type: SpringType,
    readonly requirement: AnyRequirement,
    private readonly shared: Shared,
    private readonly supposed?: OtherLimits,
  ) {
    this.limits = supposed ? supposed(new Inquiry(type, requirement, shared)) : type.limitsOf(requirement);
  }

  /** The same inquiry with other limits. They stay in force when the requirement is changed. */
  supposing(limits: OtherLimits): Inquiry {
    return new Inquiry(this.type, this.requirement, this.shared, limits);
  }

  /** The same inquiry into another requirement, which may be for another type of spring. */
  about(requirement: AnyRequirement): Inquiry {
    return new Inquiry(typeOf(requirement), requirement, this.shared, this.supposed);
  }

  with(change: Change): Inquiry {
    const entries = Object.entries({ ...this.requirement, ...change }).filter(([, value]) => value !== undefined);
    return this.about(Object.fromEntries(entries) as unknown as AnyRequirement);
  }

  /** A spring that meets these limits, by a rough search: the best one if there is an objective. */
  find(limits = this.limits, objective?: Objective): Candidate<AnySpring> | undefined {
    // With `production`, the beam model would run on every spring that might be better. The best spring without
    // `production` is close enough.
    if (objective && productionOf(this.requirement) && needsBeamModel([...limits, objective]))
      return this.with({ production: undefined }).find(limits, objective);
    return this.remember(search(this.type, this.requirement, this.roughQuery(limits, objective)));
  }

  /** Whether these limits can be met at all, even by a spring that buckles or goes solid. */
  canMeet(limits: readonly Limit[]): boolean {
    return this.type.search(this.requirement, this.roughQuery(limits)).length > 0;
  }

  isValid(): boolean {
    return requirementFaults(this.requirement).length === 0;
  }

  /** Whether `design` gives a spring. Every suggestion passes this test, under the stated limits, before it is made. */
  hasDesign(): boolean {
    const { type, requirement, limits, shared } = this;
    if (!this.isValid()) return false;
    if (this.supposed) return this.find() !== undefined;
    const objectives = thenLightest(objectivesOf(requirement));
    // A search that is not exact may end elsewhere from another start, so it is run just as `design` runs it.
    const shortcuts = type.description.isSeeded ? {} : { lead: shared.lead, firstWillDo: true };
    const query = { seed: shared.seed, limits, objectives, count: 1, ...shortcuts };
    return this.remember(offer(type, requirement, query)) !== undefined;
  }

  private roughQuery(limits: readonly Limit[], objective?: Objective): Query {
    return { ...this.shared, limits, objectives: objective ? [objective] : [], count: 1, isRough: true };
  }

  private remember([found]: readonly Candidate<AnySpring>[]): Candidate<AnySpring> | undefined {
    if (found) this.shared.lead = found.values;
    return found;
  }
}
