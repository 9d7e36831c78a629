// Why the listed springs do not do the job, counted by cause.
import { type Quantity, quantities } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { AnySpring } from "../../springs/inputs";
import type { Fault } from "../input/faults";
import type { Assessment, Conflict } from "../results";
import { type Message, measure, say } from "../text/message";
import type { MissingFatigueData } from "./missing-data";

/** Why one spring is ruled out. */
export interface Failure extends Pick<Conflict, "quantity" | "source"> {
  /** Default: the quantity's. */
  label?: string;
  reason?: Message;
}

/**
 * A valid spring can have a fault under the requirement: its material lacks data, or it has no travel left to solid.
 */
export function failureFrom({ path: [key, quantity], value, problem }: Fault): Failure {
  if (key === "fatigue")
    return { quantity: "fatigueSafety", source: "user", reason: say`The ${String(value)} method ${problem}` };
  if (key === "material") return { quantity: "fatigueLife", source: "user", reason: say`The material ${problem}` };
  if (quantity === "cost") return { quantity, source: "user", reason: say`The cost ${problem}` };
  return { quantity: "solidLength", source: "user" };
}

function failuresOf({ checks, buckled, impossible }: Assessment<AnySpring>): Failure[] {
  const failed: Failure[] = checks.filter(({ ok }) => !ok);
  if (impossible?.code === "too-hot")
    failed.push({ quantity: "tensileStrength", source: "user", label: "The temperature", reason: impossible.message });
  const isUnlisted = buckled && !failed.some(({ quantity }) => quantity === "bucklingSafety");
  return isUnlisted ? [...failed, { quantity: "bucklingSafety", source: "default" }] : failed;
}

/** A spring that is too weak is counted only as that, since its other failures follow from it or do not matter. */
export class Tally {
  private total = 0;
  private readonly failures = new Map<string, Failure & { count: number }>();
  private weak?: Failure & { count: number; greatestLoad: number };

  /** `workingLoad` is the least that is accepted. */
  constructor(
    private readonly description: TypeDescription,
    private readonly workingLoad: number,
    private readonly unchecked: MissingFatigueData,
  ) {}

  add(failed: readonly Failure[]): void {
    this.total++;
    for (const { quantity, source, label, reason } of failed) {
      const before = this.failures.get(label ?? quantity);
      const count = (before?.count ?? 0) + 1;
      this.failures.set(label ?? quantity, { quantity, source, label, reason: before?.reason ?? reason, count });
    }
  }

  /** A conflict needs a quantity, and the hand is none: it is counted under the coils, with a label of its own. */
  addOtherHand(): void {
    this.add([{ quantity: "activeCoils", source: "user", label: "The hand of winding" }]);
  }

  /** Counts an assessed spring, and says whether it is strong enough. */
  addAssessed(assessment: Assessment<AnySpring>): boolean {
    const { states, loading } = this.description;
    const failed = failuresOf(assessment);
    const greatestLoad = assessment.values[states[states.length - 1].load as Quantity] ?? Infinity;
    const showsOverload = ({ quantity }: Failure): boolean =>
      ["clearance", "travelUsed", "stress", loading.load.states[1]].includes(quantity);
    const overload = greatestLoad < this.workingLoad && failed.find(showsOverload);
    if (!overload) {
      this.add(failed);
      return true;
    }
    this.weak ??= { quantity: overload.quantity, source: overload.source, count: 0, greatestLoad };
    this.weak.count++;
    this.weak.greatestLoad = Math.max(this.weak.greatestLoad, greatestLoad);
    return false;
  }

  get listed(): number {
    return this.total + (this.weak?.count ?? 0) + this.unchecked.count;
  }

  private tooWeak(): Conflict[] {
    if (!this.weak) return [];
    const { quantity, source, count, greatestLoad } = this.weak;
    const { states, loading } = this.description;
    const { dimension, label } = loading.load;
    const asked = say`a working ${label.toLowerCase()} of ${measure(this.workingLoad, dimension)}`;
    const end = quantities[states[states.length - 1].load as Quantity].label.toLowerCase();
    const strongest = say`${count === 1 ? "It" : "The strongest of them"} has a ${end} of ${measure(greatestLoad, dimension)}.`;
    const remedy = this.total === 0 ? " Reduce the load, or use a list of stronger springs." : "";
    const message = say`${count} of the ${this.listed} listed springs ${count === 1 ? "is" : "are"} too weak for ${asked}. ${strongest}${remedy}`;
    return [{ quantity, source, message }];
  }

  conflicts(): Conflict[] {
    const message = this.unchecked.message(this.listed);
    const unchecked: Conflict[] = message ? [{ quantity: "fatigueSafety", source: "user", message }] : [];
    const among = this.total === this.listed ? `the ${this.total} listed` : `the other ${this.total}`;
    const limits = [...this.failures.values()]
      .sort((a, b) => b.count - a.count)
      .map(({ quantity, count, source, label, reason }) => ({
        quantity,
        source,
        message: say`${label ?? quantities[quantity].label} rules out ${count} of ${among}.${reason ? say` ${reason}` : ""}`,
      }));
    return [...unchecked, ...this.tooWeak(), ...limits];
  }
}
