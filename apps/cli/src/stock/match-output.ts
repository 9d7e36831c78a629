// The stand-ins as text and as JSON.

import {
  describeSpring,
  formatMessage,
  formatQuantity,
  type StockList,
  springJson,
  type UnitSystem,
} from "@springwright/formats";
import {
  describeFit,
  describeStandIn,
  failedOf,
  formatDifference,
  type ListedSpring,
  listedWarnings,
} from "@springwright/formats/internal";
import { quantities } from "@springwright/physics";
import type { AnySpring, Matches } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { assumptionLines, titleLine } from "../text/assessment";
import { table } from "../text/table";
import { carriedJson, type OpenList } from "./read";
import { namingColumns } from "./row-names";

type Result = Matches<ListedSpring>;

const roles = ["load", "rate", "length", "diameter"] as const;

export function matchLines(result: Result, opened: OpenList, units: UnitSystem): string[][] {
  const { original, values, compared, standIns, count, assumptions } = result;
  const { load, position } = descriptionOf(original.spring).loading;
  const place = formatQuantity(position.states[1], values[position.states[1]], units);
  const names = namingColumns(opened);
  const figureHeadings = roles.flatMap((role) => [
    role === "load" ? `${load.label} at ${place}` : quantities[compared[role]].label,
    "",
  ]);
  const own = roles.flatMap((role) => [formatQuantity(compared[role], values[compared[role]], units), ""]);
  const rows = standIns.map((standIn) => ({
    cells: [
      ...names.cells(standIn.item),
      standIn.assessment.material,
      ...roles.flatMap((role) => [
        formatQuantity(compared[role], standIn.values[compared[role]], units),
        formatDifference(standIn.differences[role]),
      ]),
      describeFit(standIn),
      describeStandIn(standIn),
    ],
    style: standIn.ok ? undefined : ("red" as const),
  }));
  return [
    [
      ...titleLine(original.spring.name ?? "Your spring", `the nearest ${standIns.length} of ${count} listed springs`),
      describeSpring(original, units),
    ],
    table(
      [...names.headings, "Material", ...figureHeadings, "Fit", "Result"],
      [["Yours", ...names.headings.slice(1).map(() => ""), original.material, ...own], ...rows],
      `${names.align}l${"r".repeat(figureHeadings.length)}ll`,
    ),
    assumptionLines({ ...original, assumptions }, units),
  ];
}

export const matchJson = (result: Result, list: StockList<AnySpring>): object => ({
  ok: true,
  type: list.type,
  spring: springJson({ values: result.values, material: result.original.material }),
  compared: result.compared,
  count: result.count,
  matches: result.standIns.map((standIn) => ({
    line: standIn.item.line,
    partNumber: standIn.item.spring.partNumber,
    columns: carriedJson(list, standIn.item.carried),
    spring: springJson({ values: standIn.values, material: standIn.assessment.material }),
    differences: standIn.differences,
    distance: standIn.distance,
    fitsBore: standIn.fitsBore,
    fitsRod: standIn.fitsRod,
    isOtherHand: standIn.isOtherHand,
    ok: standIn.ok,
    failed: failedOf(standIn),
    warnings: listedWarnings(standIn, "metric"),
  })),
  warnings: [...result.original.warnings, ...result.notes].map((warning) => formatMessage(warning, "metric")),
  assumptions: result.assumptions.map((assumption) => formatMessage(assumption, "metric")),
});
