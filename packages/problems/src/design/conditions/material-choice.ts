// From a requirement's `material` to the materials that a search may use.
import { type Coiling, type Material, type MaterialChoice, materials } from "@springwright/physics";
import { fatigueRules, materialInService } from "@springwright/physics/internal";
import { ANY_MATERIAL, type Common, type Goals, listOf } from "../input/base";
import { type Message, say } from "../text/message";
import { type Cycled, fatigueDataProblem, fatigueMethodOf, lacksFatigueData } from "./fatigue";
import { asksAbout } from "./fatigue-faults";
import { isTooHot, overTemperature, suitsTemperature } from "./temperature";

export interface MaterialNeed extends Common, Cycled, Goals {
  material: MaterialChoice | readonly MaterialChoice[];
  coiling?: Coiling;
}

/** Why no spring of this material can meet the requirement, whatever its dimensions. */
function reasonAgainst(material: Material, need: MaterialNeed): Message | undefined {
  const { fatigue } = need;
  const method = fatigueMethodOf(need);
  if (isTooHot(material, need)) return say`${overTemperature(material, need)}.`;
  if (fatigue && lacksFatigueData(material, fatigue, method))
    return say`The ${method} fatigue method ${fatigueDataProblem(material, fatigue, method)}`;
  if (fatigue && asksAbout(need, "fatigueLife") && lacksFatigueData(material, fatigue, "finite-life"))
    return say`Its fatigue life is not known.`;
  if (material.relativeCost === undefined && asksAbout(need, "cost"))
    return say`Its cost is not known: give it a relativeCost.`;
  return undefined;
}

/** Whether a grade may be chosen for a requirement that does not name it. */
export function suits(grade: Material, need: MaterialNeed): boolean {
  const { fatigue, coiling } = need;
  if (coiling === "hot" && grade.coiling !== "hot") return false;
  if (fatigue && (grade.duty === "static" || !fatigueRules[fatigueMethodOf(need)].serves(grade, fatigue))) return false;
  return suitsTemperature(grade, need) && !reasonAgainst(materialInService(grade.name, need), need);
}

/** The cheapest come first, and so win a tie. Hot coiling leaves only the bar grades, although they are indicative. */
function anyGrades(need: MaterialNeed): string[] {
  const isOffered = (grade: Material): boolean => need.coiling === "hot" || grade.standing === "confirmed";
  const price = ({ name }: Material): number => materialInService(name, need).relativeCost ?? Number.MAX_VALUE;
  return materials
    .filter((grade) => isOffered(grade) && suits(grade, need))
    .sort((a, b) => price(a) - price(b))
    .map(({ name }) => name);
}

export const namedMaterials = ({ material }: Pick<MaterialNeed, "material">): MaterialChoice[] =>
  listOf(material).filter((choice) => choice !== ANY_MATERIAL);

/**
 * The requirement with `any` replaced by a list of grades, and without the unsuitable materials. That may leave none.
 */
export function withUsableMaterials<R extends MaterialNeed>(need: R): R {
  const named = namedMaterials(need);
  const usable = named.filter((choice) => !reasonAgainst(materialInService(choice, need), need));
  const isAny = named.length < listOf(need.material).length;
  if (!isAny && usable.length === named.length) return need;
  return { ...need, material: [...new Set([...usable, ...(isAny ? anyGrades(need) : [])])] };
}

/** Says which of the materials that were named are not tried, and why. */
export const leftOutWarnings = (need: MaterialNeed): Message[] =>
  namedMaterials(need).flatMap((choice) => {
    const material = materialInService(choice, need);
    const reason = reasonAgainst(material, need);
    return reason ? [say`${material.name} was not tried. ${reason}`] : [];
  });

export function anyMaterialAssumptions(need: MaterialNeed): Message[] {
  if (!listOf(need.material).includes(ANY_MATERIAL)) return [];
  return [
    say`With material: any, the grades that suit the loads and the temperature are ${anyGrades(need).join(", ") || "none"}.`,
  ];
}
