import { basename } from "node:path";
import {
  assessmentJson,
  describeSpring,
  formatMessage,
  formatQuantity,
  fromSi,
  type RequirementFile,
  type StockList,
  springJson,
  type UnitSystem,
} from "@springwright/formats";
import {
  describeAtPositions,
  describeNearest,
  describeSelection,
  type ListedMatch,
  type ListedSpring,
  matchCautions,
  otherMaterialWarning,
  requirementAsTyped,
  rowName,
  selectionCell,
  selectionColumns,
  selectionCsv,
  takenFromList,
} from "@springwright/formats/internal";
import {
  type AnyRequirement,
  type AnySpring,
  check,
  type NoSelection,
  type Objective,
  selectFromStock,
} from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { UsageError } from "../errors";
import type { DesignFlags } from "../flags";
import { valueOption } from "../options";
import { writeReport } from "../report/write";
import { print, printJson, printPieces, warn, wrap } from "../terminal";
import { assumptionLines, checkLines, printWarnings, titleLine } from "../text/assessment";
import { printNoDesign } from "../text/no-design";
import { concernLines } from "../text/summary";
import { table } from "../text/table";
import { carriedJson, type OpenList, openListFor, readableRows } from "./read";
import { namingColumns } from "./row-names";

interface Ranking {
  headings: string[];
  rows: string[][];
  align: string;
}

function rankingOf(
  matches: readonly ListedMatch[],
  requirement: AnyRequirement,
  objective: Objective,
  opened: OpenList,
  units: UnitSystem,
): Ranking {
  const names = namingColumns(opened);
  const columns = selectionColumns(requirement, objective.quantity, units);
  const verdict = matches[0].atPositions ? [`At your ${descriptionOf(requirement).loading.position.key}`] : [];
  return {
    headings: [...names.headings, "Material", ...columns.map(({ label }) => label), ...verdict],
    rows: matches.map((match) => [
      ...names.cells(match.item),
      match.assessment.material,
      ...columns.map((column) =>
        formatQuantity(column.quantity, selectionCell(column, match).values[column.quantity], units),
      ),
      ...verdict.map(() => describeAtPositions(match)),
    ]),
    align: `${names.align}l${"r".repeat(columns.length)}l`,
  };
}

function matchJson({ item, assessment, atPositions }: ListedMatch, list: StockList<AnySpring>): object {
  const { load, position } = descriptionOf(assessment.spring).loading;
  return {
    line: item.line,
    partNumber: item.spring.partNumber,
    columns: carriedJson(list, item.carried),
    spring: springJson(assessment),
    atPositions: atPositions && {
      positions: atPositions.positions.map((value) => fromSi(value, position.dimension, "metric")),
      loads: atPositions.loads.map((value) => value && fromSi(value, load.dimension, "metric")),
      misses: atPositions.misses,
      meetsLimits: atPositions.meetsLimits,
    },
  };
}

async function reportNoMatch(
  result: NoSelection<ListedSpring>,
  requirement: AnyRequirement,
  flags: DesignFlags,
  units: UnitSystem,
): Promise<void> {
  await writeReport(flags, ({ noDesignPage }) => noDesignPage(result, requirement, units, true));
  printNoDesign(result, units, flags.json, "No listed spring does the job.");
  const nearest = describeNearest(result, units);
  if (nearest && !flags.json) print(["", ...wrap(nearest)]);
  for (const unused of result.notes ?? []) warn(formatMessage(unused, units));
}

/** `design --from`: ranks the listed springs that do the job, and hands the best to `keep`. */
export async function designFromStock(
  input: RequirementFile<AnyRequirement>,
  path: string,
  flags: DesignFlags,
  keep: (spring: AnySpring) => unknown,
): Promise<void> {
  const { requirement, units: fileUnits } = input;
  const units = flags.units ?? fileUnits;
  const tolerance =
    flags.tolerance === undefined ? undefined : valueOption("--tolerance", flags.tolerance, "number", units);
  const opened = await openListFor(requirement, "requirement", path, flags, fileUnits);
  const { list, file } = opened;
  const result = selectFromStock(requirementAsTyped(input), readableRows(list, file), { tolerance });
  if (!result.ok) {
    if (result.conflicts.length === 0)
      throw new UsageError(`${file} has no spring that could be read. Correct its rows.`);
    return reportNoMatch(result, requirement, flags, units);
  }

  const { matches, objective } = result;
  const [{ item, assessment }] = matches;
  const best = check(takenFromList(assessment.spring, item, basename(file), requirement.name));
  const otherMaterial = otherMaterialWarning(requirement, best.material);
  if (otherMaterial) best.warnings.push([otherMaterial]);
  best.warnings.push(...(result.notes ?? []));
  keep(best.spring);

  const listed = matches.slice(0, 1 + (flags.alternatives ?? (flags.json || flags.csv ? Infinity : 19)));
  // CSV and JSON may hold every row of a long list, and need no table.
  const ranking = (): Ranking => rankingOf(listed, requirement, objective, opened, units);
  const tally = describeSelection(matches.length, list.rowCount, objective);
  // The data sheet and JSON have no "Take care", so there the cautions are warnings.
  const cautioned = (system: UnitSystem): typeof best => ({
    ...best,
    warnings: [...matchCautions(matches[0], system).map((caution) => [caution]), ...best.warnings],
  });
  await writeReport(flags, ({ stockPage }) => stockPage(cautioned(units), ranking(), tally, { units, requirement }));
  if (flags.json) {
    const [first, ...alternatives] = listed.map((match) => matchJson(match, list));
    printJson({ ...first, ...assessmentJson(cautioned("metric")), objective, alternatives });
  } else if (flags.csv) {
    await printPieces(selectionCsv(listed, requirement, list, units));
  } else {
    const { headings, rows, align } = ranking();
    const hidden = matches.length - listed.length;
    print(
      titleLine(requirement.name, tally),
      table(headings, rows, align),
      hidden > 0 ? [`… and ${hidden} more; --alternatives all shows them.`] : [],
      [
        ...titleLine(rowName(item), describeSpring(best, units)),
        ...concernLines(best, units, matchCautions(matches[0], units)),
        ...checkLines(best, units),
      ],
      assumptionLines(best, units),
    );
  }
  printWarnings(best, units);
  for (const { item } of listed) if (item.warning) warn(`${rowName(item)}: ${item.warning}`);
}
