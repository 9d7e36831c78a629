// The listed springs that cannot be checked, because the method of fatigue has no data for their material.
import { type Material, resolveMaterial } from "@springwright/physics";
import { methodsServing } from "@springwright/physics/internal";
import type { AnySpring } from "../../springs/inputs";
import { type Cycled, fatigueMethodOf, lacksFatigueData, whatIsMissing } from "../conditions/fatigue";
import { eitherOf } from "../conditions/grades";
import { type Message, say } from "../text/message";

export class MissingFatigueData {
  count = 0;
  private readonly grades = new Map<string, Material>();

  constructor(private readonly conditions: Cycled) {}

  /** Counts the spring if its material has no data, and says whether that is so. */
  add({ material }: AnySpring): boolean {
    const { fatigue } = this.conditions;
    if (!fatigue) return false;
    const grade = resolveMaterial(material);
    if (!lacksFatigueData(grade, fatigue, fatigueMethodOf(this.conditions))) return false;
    this.grades.set(grade.name, grade);
    this.count++;
    return true;
  }

  /** A listed spring's material cannot be changed, so the remedy is another method. */
  message(total: number): Message | undefined {
    const { fatigue } = this.conditions;
    if (!fatigue || this.count === 0) return undefined;
    const [first, ...others] = [...this.grades.values()].map((grade) => methodsServing(grade, fatigue));
    const methods = first.filter((method) => others.every((own) => own.includes(method))).slice(0, 2);
    const remedy = methods.length > 0 ? `Set fatigue.method to ${eitherOf(methods)}` : "Leave out fatigue";
    const method = fatigueMethodOf(this.conditions);
    const gaps = [...this.grades.values()].map((grade) => whatIsMissing(grade, fatigue, method));
    const cause = `the fatigue method ${method} has ${gaps.join(", and ")}`;
    return say`${this.count} of the ${total} listed springs cannot be checked: ${cause}. ${remedy}.`;
  }
}
