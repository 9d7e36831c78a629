// The listed springs that were found, as CSV in the dialect of their list.
import type { AnyRequirement, AnySpring, StandIn } from "@springwright/problems";
import { descriptionOf, quantitiesOf, wordIn } from "@springwright/problems/internal";
import { type ListedSpring, listedWarnings } from "./stock-search";
import { type ListedMatch, matchCautions, positionColumns } from "./stock-text";
import type { StockList } from "./table/stock-list";
import { csvWriter, quantityColumns } from "./table/write";
import { type UnitSystem, unitOf } from "./units/units";

/** What the CSV takes from the list. */
export type CsvLayout = Pick<StockList<AnySpring>, "type" | "dialect" | "carriedHeadings">;

const roles = ["load", "rate", "length", "diameter"] as const;

/** The codes of what a stand-in fails on. */
export function failedOf({ obstacle, assessment }: StandIn<ListedSpring>): string[] {
  const broken = assessment.checks.filter(({ ok }) => !ok).map(({ quantity }) => quantity);
  const impossible = broken.length === 0 && assessment.impossible ? [assessment.impossible.code] : [];
  return [...(obstacle ? [obstacle] : []), ...broken, ...impossible];
}

export function* standInsCsv(
  standIns: readonly StandIn<ListedSpring>[],
  list: CsvLayout,
  units: UnitSystem,
): Generator<string> {
  const { headings, cells } = quantityColumns(quantitiesOf(list), units);
  const csv = csvWriter(list.dialect);
  const likeness = [...roles.map((role) => `${role}Difference`), "distance", "fitsBore", "fitsRod", "isOtherHand"];
  const verdict = ["ok", "failed"];
  yield csv.header([
    "line",
    ...list.carriedHeadings,
    ...likeness,
    ...verdict,
    "material",
    "ends",
    ...headings,
    "notes",
  ]);
  for (const standIn of standIns) {
    const { item, assessment, differences, distance, fitsBore, fitsRod, isOtherHand, ok, values } = standIn;
    yield csv.line([
      item.line,
      ...item.carried,
      ...roles.map((role) => differences[role]),
      distance,
      fitsBore,
      fitsRod,
      isOtherHand,
      ok,
      failedOf(standIn).join(" "),
      assessment.material,
      wordIn(assessment.spring, "ends"),
      ...cells(values),
      listedWarnings(standIn, units).join(" "),
    ]);
  }
}

export function* selectionCsv(
  matches: readonly ListedMatch[],
  requirement: AnyRequirement,
  list: CsvLayout,
  units: UnitSystem,
): Generator<string> {
  const { headings, cells } = quantityColumns(quantitiesOf(list), units);
  const csv = csvWriter(list.dialect);
  const { load } = descriptionOf(requirement).loading;
  const placed = positionColumns(requirement, units);
  const loads = quantityColumns(
    placed.map(({ quantity }) => quantity),
    units,
  );
  const loadHeadings = placed.map(({ label }) => `${label} (${unitOf(load.dimension, units)})`);
  yield csv.header(["line", ...list.carriedHeadings, "material", "ends", ...loadHeadings, ...headings, "notes"]);
  for (const match of matches) {
    const { item, assessment, atPositions } = match;
    yield csv.line([
      item.line,
      ...item.carried,
      assessment.material,
      wordIn(assessment.spring, "ends"),
      ...loads.cells({ [load.states[0]]: atPositions?.loads[0], [load.states[1]]: atPositions?.loads[1] }),
      ...cells(assessment.values),
      [...matchCautions(match, units), ...listedWarnings(match, units)].join(" "),
    ]);
  }
}
