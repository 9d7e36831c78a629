import { describeObjective, formatMessage, type UnitSystem } from "@springwright/formats";
import {
  type AnyRequirement,
  type AnySpring,
  type Assessment,
  check,
  type Front,
  feasibleRegion,
  type NoDesign,
} from "@springwright/problems";
import { type ConflictSection, sectionsOf } from "@springwright/problems/internal";
import {
  type Block,
  type DataSheetOptions,
  dataSheet,
  frontChart,
  regionChart,
  springDrawing,
  type Table,
} from "@springwright/report";
import { candidateColumns } from "../text/candidates";
import { inputBlock, page, version } from "./page";

export const sheet = (assessment: Assessment<AnySpring>, options: DataSheetOptions): string =>
  dataSheet(assessment, { ...options, version });

/** The data sheet of the best listed spring, with the list's ranking after it. */
export const stockPage = (
  best: Assessment<AnySpring>,
  ranking: Table,
  heading: string,
  options: DataSheetOptions,
): string => sheet(best, { ...options, appendix: [{ heading, table: { ...ranking, emphasis: ["strong"] } }] });

function conflictBlock({ title, conflicts }: ConflictSection, units: UnitSystem): Block {
  const list = conflicts.map(({ message }) => formatMessage(message, units));
  return !title && list.length === 1 ? { text: list[0] } : { text: title, list };
}

/** Why no spring meets the requirement. The feasible region is for new springs, so it is left out for a list. */
export function noDesignPage(
  { conflicts }: NoDesign,
  requirement: AnyRequirement,
  units: UnitSystem,
  listed = false,
): string {
  const region = listed ? null : feasibleRegion(requirement);
  return page({
    title: requirement.name ?? "Spring requirement",
    verdict: { ok: false, text: `No ${listed ? "listed " : ""}spring meets this requirement.` },
    blocks: [
      ...sectionsOf(conflicts).map((section, index) => ({
        heading: index === 0 ? "Conflicts" : undefined,
        ...conflictBlock(section, units),
      })),
      region ? { heading: "The limits", chart: (width) => regionChart(region, { units, width }) } : [],
      inputBlock(requirement, units),
    ],
  });
}

export function frontPage(result: Front<AnySpring>, requirement: AnyRequirement, units: UnitSystem): string {
  const { front, objectives, compromise, notes } = result;
  const { headings, cells } = candidateColumns(
    front,
    objectives.map(({ quantity }) => quantity),
    units,
  );
  const chosen = check(front[compromise].spring, { vibration: false });
  return page({
    title: requirement.name ?? "Trade-off front",
    subtitle: `Trade-off: ${objectives.map(describeObjective).join(" against ")}`,
    blocks: [
      {
        heading: "The front",
        chart: (width) => frontChart(result, { units, width, focusable: false }),
        caption: notes.map((note) => formatMessage(note, units)).join(" "),
      },
      {
        heading: "The compromise",
        text: "The spring that comes nearest to the best value of every objective, marked * in the table.",
        chart: (width) => springDrawing(chosen, { units, width }),
      },
      {
        heading: "Springs on the front",
        table: {
          headings: ["", ...headings],
          rows: front.map((candidate, index) => [index === compromise ? "*" : "", ...cells(candidate)]),
          emphasis: { [compromise]: "strong" },
        },
      },
      { heading: "Assumptions", list: chosen.assumptions.map((assumption) => formatMessage(assumption, units)) },
      inputBlock(requirement, units),
    ],
  });
}
