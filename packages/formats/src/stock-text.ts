// The tables and sentences about listed springs that both apps show.
import { type Quantity, quantities } from "@springwright/physics";
import type { AnyRequirement, AnySpring, NoSelection, Selection, Values } from "@springwright/problems";
import { descriptionOf, targetsOf, travelOf } from "@springwright/problems/internal";
import { describeCheck } from "./check-text";
import { printable } from "./file-error";
import type { ListedSpring } from "./stock-search";
import { formatMessage, formatQuantity } from "./units/display";
import type { UnitSystem } from "./units/units";

export type ListedMatch = Selection<ListedSpring, AnySpring>["matches"][number];

/** A row by its part number or, if it has none, by its line. */
export const rowName = ({ line, spring }: ListedSpring): string => printable(spring.partNumber ?? `Line ${line}`);

/** A spring that is taken from a list. Without a part number, its name says where it is listed. */
export function takenFromList(spring: AnySpring, { line }: ListedSpring, listName: string, name?: string): AnySpring {
  if (spring.partNumber) return { ...spring, name: name ?? spring.partNumber };
  const origin = `line ${line} of ${listName}`;
  return { ...spring, name: name ? `${name} (${origin})` : `Spring on ${origin}` };
}

export interface SelectionColumn {
  quantity: Quantity;
  label: string;
  /** Set for the load at the requirement's installed or working position. */
  state?: 0 | 1;
}

/** The loads at the requirement's lengths or angles, if it gives any. */
export function positionColumns(requirement: AnyRequirement, units: UnitSystem): SelectionColumn[] {
  const { loading } = descriptionOf(requirement);
  const { positions } = travelOf(requirement, loading);
  if (!positions) return [];
  return ([0, 1] as const).map((state) => ({
    quantity: loading.load.states[state],
    label: `${loading.load.label} at ${formatQuantity(loading.position.states[state], positions[state], units)}`,
    state,
  }));
}

/** The columns of a table of the listed springs that do a job. */
export function selectionColumns(requirement: AnyRequirement, goal: Quantity, units: UnitSystem): SelectionColumn[] {
  const { loading, stock, keyDimensions } = descriptionOf(requirement);
  const { load, position } = loading;
  const plain = (quantity: Quantity): SelectionColumn => ({ quantity, label: quantities[quantity].label });
  const sizes: Quantity[] = [stock.size, "outerDiameter", loading.free ?? keyDimensions[2]];
  const atPositions = positionColumns(requirement, units);
  const asked = targetsOf(requirement, loading).map(({ state }) => load.states[state]);
  const travel = atPositions.length > 0 ? [] : [loading.stroke, ...position.states];
  const others = [...new Set([...asked, loading.rate, ...travel, goal])].filter((name) => !sizes.includes(name));
  return [...sizes.map(plain), ...atPositions, ...others.map(plain)];
}

/** One cell of that table. `isMissed` marks a load that differs from the requirement's by more than the tolerance. */
export function selectionCell(
  { quantity, state }: SelectionColumn,
  { assessment, atPositions }: ListedMatch,
): { values: Values; isMissed: boolean } {
  if (state === undefined || !atPositions) return { values: assessment.values, isMissed: false };
  return { values: { [quantity]: atPositions.loads[state] }, isMissed: atPositions.misses[state] };
}

/** A match's verdict at the requirement's own positions. */
export function describeAtPositions({ atPositions }: ListedMatch): string {
  if (!atPositions?.meetsLimits) return "FAILS a limit";
  return atPositions.misses.includes(true) ? "misses a load" : "ok";
}

/** What to know before a match is ordered. */
export const matchCautions = ({ atPositions }: ListedMatch, units: UnitSystem): string[] =>
  (atPositions?.warnings ?? []).map((warning) => formatMessage(warning, units));

/** Why no listed spring does the job, by the one that comes nearest. */
export function describeNearest({ nearest }: NoSelection<ListedSpring>, units: UnitSystem): string | undefined {
  if (!nearest) return undefined;
  const failed = nearest.assessment.checks
    .filter(({ ok }) => !ok)
    .map((check) => describeCheck(check, units))
    .map(({ label, value, limit }) => `${label.toLowerCase()} (${value}; the limit is ${limit})`);
  return `${rowName(nearest.item)} comes nearest. It fails on ${failed.join(", ")}.`;
}
