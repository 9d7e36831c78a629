// Both apps use these to search a stock list, so that they read the same springs and show the same figures.
import { resolveMaterial } from "@springwright/physics";
import type { AnyRequirement, AnySpring, Objective, StandIn } from "@springwright/problems";
import { ANY_MATERIAL, typeNameOf } from "@springwright/problems/internal";
import { printable } from "./file-error";
import { describeObjective } from "./result-text";
import type { RequirementFile } from "./spring-file/read";
import type { StockListOptions } from "./table/options";
import type { StockRow } from "./table/stock-list";
import { formatMessage } from "./units/display";
import type { UnitSystem } from "./units/units";

/** A row that could be read. */
export interface ListedSpring {
  line: number;
  carried: string[];
  warning?: string;
  spring: AnySpring;
}

/** Defaults for a list's rows, from the requirement or the spring that the list is searched for. */
export function listDefaultsFor(input: AnyRequirement | AnySpring, usualUnits: UnitSystem): StockListOptions {
  const only = [input.material].flat();
  return {
    usualUnits,
    usualType: typeNameOf(input),
    material: only.length === 1 && only[0] !== ANY_MATERIAL ? only[0] : undefined,
    ends: "ends" in input ? input.ends : undefined,
    rules: input.rules,
  };
}

/** The requirement without the keys that its units imply. They would be reported as unused. */
export const requirementAsTyped = ({
  requirement,
  impliedKeys = [],
}: RequirementFile<AnyRequirement>): AnyRequirement => ({
  ...requirement,
  ...Object.fromEntries(impliedKeys.map((key) => [key, undefined])),
});

export const describeSelection = (count: number, rowCount: number, objective: Objective): string =>
  `${count} of ${rowCount} listed springs ${count === 1 ? "does" : "do"} the job (${describeObjective(objective)} first)`;

export function otherMaterialWarning(requirement: AnyRequirement, best: string): string | undefined {
  const choices = [requirement.material].flat();
  if (choices.some((choice) => choice === ANY_MATERIAL || resolveMaterial(choice).name === best)) return undefined;
  return `The best listed spring is of ${printable(best)}, which is not the requirement's material.`;
}

/** The warnings of a listed spring: those of its checks, and that of its row. */
export const listedWarnings = (
  { item, assessment }: Pick<StandIn<ListedSpring>, "item" | "assessment">,
  units: UnitSystem,
): string[] => [
  ...assessment.warnings.map((warning) => formatMessage(warning, units)),
  ...(item.warning ? [item.warning] : []),
];

/** Why a row was not read. */
export const describeRefusal = ({ problems = [] }: StockRow<AnySpring>): string =>
  problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(" ");
