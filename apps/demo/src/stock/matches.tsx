// The listed springs that were found, as a table and a plot.
import { formatQuantity, type UnitSystem } from "@springwright/formats";
import {
  type CsvLayout,
  describeAtPositions,
  describeFit,
  describeStandIn,
  formatDifference,
  type Labels,
  type ListedMatch,
  labelCells,
  listedWarnings,
  matchCautions,
  rowName,
  type SelectionColumn,
  selectionCell,
  selectionColumns,
  selectionCsv,
  standInsCsv,
} from "@springwright/formats/internal";

import type { Values } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import type { ComponentChildren, JSX } from "preact";
import { download } from "../file-actions";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { figureOf, headingOf } from "../ui/quantity-column";
import { Table } from "../ui/table";
import type { Selected, StandIns } from "./jobs/search";
import type { Match } from "./open-match";
import { useFirstOf } from "./show-more";
import type { OpenList } from "./use-search";

interface Props {
  units: UnitSystem;
  labels: Labels;
  csvLayout: CsvLayout;
  list: OpenList;
  /** Absent while the matches are out of date. */
  onOpen?: (match: Match, cautions?: string[]) => void;
}

/** A built-in series has no file to look a line up in, and a line is easily taken for a dash number. */
const nameHeadings = ({ list, labels }: Props): string[] => [...(list.isFile ? ["Line"] : []), ...labels.headings];

function leadingCells(match: Match, props: Props, cautions?: string[]): ComponentChildren[] {
  const { units, labels, list, onOpen } = props;
  const { line, carried } = match.item;
  const [first, ...others] = [...(list.isFile ? [String(line)] : []), ...labelCells(labels, carried)];
  const warnings = listedWarnings(match, units);
  return [
    <span key="line" class="stock-line">
      <button type="button" class="link" disabled={!onOpen} onClick={() => onOpen?.(match, cautions)}>
        <span class="unseen">Open in Check: {list.isFile && "line "}</span>
        {first}
      </button>
      {warnings.length > 0 && <small title={warnings.join(" ")}>warning</small>}
    </span>,
    ...others,
    match.assessment.material,
  ];
}

/** Few enough to leave the plot in sight. */
const STEP = 10;

interface TableProps {
  list: OpenList;
  headings: ComponentChildren[];
  rows: ComponentChildren[][];
  wordColumns: number[];
  csv: () => Iterable<string>;
  /** How many springs the CSV holds, and how many were found. */
  saved: number;
  total: number;
  more: ComponentChildren;
}

/** On a phone each spring is a block of its own, so every cell carries its heading. */
function MatchesCard({ list, headings, rows, wordColumns, csv, saved, total, more }: TableProps): JSX.Element {
  const withHeading = (cell: ComponentChildren, column: number): ComponentChildren =>
    cell !== "" && (
      <>
        <span class="stock-heading">{headings[column]}</span>
        {cell}
      </>
    );
  const save = (
    <button type="button" onClick={() => download(`${list.name} matches`, ".csv", [...csv()].join(""))}>
      {saved < total ? `Save the best ${saved} as CSV` : "Save as CSV"}
    </button>
  );
  const note = `A ${list.isFile ? "line" : "part"} number, or a point of the plot, opens that spring in Check with any warning that it has.`;
  return (
    <Card title="Matches" tools={save} note={note} wide>
      <div class="stock-matches">
        <Table
          label="Matches"
          headings={headings}
          rows={rows.map((row) => row.map(withHeading))}
          wordColumns={wordColumns}
        />
      </div>
      {more}
    </Card>
  );
}

function figureCell(column: SelectionColumn, match: ListedMatch, units: UnitSystem): JSX.Element {
  const { values, isMissed } = selectionCell(column, match);
  return <span class={isMissed ? "stock-missed" : undefined}>{figureOf(column.quantity, values, units)}</span>;
}

function verdictCell(match: ListedMatch): JSX.Element {
  const isOk = match.atPositions?.warnings.length === 0;
  return <span class={isOk ? "mark ok" : "mark fails"}>{describeAtPositions(match)}</span>;
}

export function SelectionCards({ found, ...props }: Props & { found: Selected }): JSX.Element {
  const { units, list, csvLayout, onOpen } = props;
  const { selection, count, requirement } = found;
  const columns = selectionColumns(requirement, selection.objective.quantity, units);
  const csv = (): Iterable<string> => selectionCsv(selection.matches, requirement, csvLayout, units);
  const [shown, more] = useFirstOf(selection.matches, "matches", { total: count, step: STEP });
  const cautions = shown.map((match) => matchCautions(match, units));
  const [best] = selection.matches;
  const verdict = best.atPositions ? [`At your ${descriptionOf(best.assessment.spring).loading.position.key}`] : [];
  const figureHeadings = columns.map(({ quantity, label }) => headingOf(quantity, units, label));
  const headings = [...nameHeadings(props), "Material", ...figureHeadings, ...verdict];
  const rows = shown.map((match, index) => [
    ...leadingCells(match, props, cautions[index]),
    ...columns.map((column) => figureCell(column, match, units)),
    ...verdict.map(() => verdictCell(match)),
  ]);
  const wordColumns = verdict.map(() => headings.length - 1);
  return (
    <>
      {cautions[0].length > 0 && (
        <p class="callout warning wide">
          <strong>Take care with {rowName(best.item)}.</strong> {cautions[0].join(" ")}
        </p>
      )}
      <MatchesCard
        {...{ list, headings, rows, wordColumns, csv, more }}
        saved={selection.matches.length}
        total={count}
      />
      <Card title="Plot of the matches shown">
        <Chart
          data={shown}
          inputs={[units]}
          draw={(report, matches, width) =>
            report.selectionChart({ ...selection, matches }, { units, width, focusable: false })
          }
          onPick={(index) => onOpen?.(shown[index], cautions[index])}
        />
      </Card>
    </>
  );
}

const roles = ["load", "rate", "length", "diameter"] as const;

export function StandInCards({ found: { matches }, ...props }: Props & { found: StandIns }): JSX.Element {
  const { units, list, csvLayout, onOpen } = props;
  const csv = (): Iterable<string> => standInsCsv(matches.standIns, csvLayout, units);
  const { original, values, compared } = matches;
  const [shown, more] = useFirstOf(matches.standIns, "stand-ins", { total: matches.count, step: STEP });
  const { load, position } = descriptionOf(original.spring).loading;
  const place = formatQuantity(position.states[1], values[position.states[1]], units).replace(" ", "\u00a0");
  const figureHeadings = roles.map((role) =>
    headingOf(compared[role], units, role === "load" ? `${load.label} at ${place}` : undefined),
  );
  const figures = (own: Values, differences: string[] = []): JSX.Element[] =>
    roles.map((role, column) => (
      <span key={role} class="stock-figure">
        {figureOf(compared[role], own, units)} <small>{differences[column]}</small>
      </span>
    ));
  const yours = [
    <b key="yours">Yours</b>,
    ...nameHeadings(props)
      .slice(1)
      .map(() => ""),
    original.material,
    ...figures(values),
    "",
    "",
  ];
  const rows = shown.map((standIn) => [
    ...leadingCells(standIn, props),
    ...figures(
      standIn.values,
      roles.map((role) => formatDifference(standIn.differences[role])),
    ),
    <span key="fit" class={standIn.fitsBore && standIn.fitsRod && !standIn.isOtherHand ? undefined : "stock-missed"}>
      {describeFit(standIn)}
    </span>,
    <span key="result" class={standIn.ok ? "mark ok" : "mark fails"}>
      {describeStandIn(standIn)}
    </span>,
  ]);
  const headings = [...nameHeadings(props), "Material", ...figureHeadings, "Fit", "Result"];
  return (
    <>
      <MatchesCard
        {...{ list, headings, csv, more }}
        rows={[yours, ...rows]}
        wordColumns={[headings.length - 1]}
        saved={matches.standIns.length}
        total={matches.count}
      />
      <Card title="Plot of the matches shown">
        <Chart
          data={shown}
          inputs={[units]}
          draw={(report, standIns, width) =>
            report.standInChart({ ...matches, standIns }, { units, width, focusable: false })
          }
          onPick={(index) => onOpen?.(shown[index])}
        />
      </Card>
    </>
  );
}
