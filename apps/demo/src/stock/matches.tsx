// The listed springs that were found, as a table and a plot.
import { formatQuantity, type UnitSystem } from "@springwright/formats";
import {
  describeFit,
  describeStandIn,
  formatDifference,
  labelOf,
  listedWarnings,
} from "@springwright/formats/internal";

import type { Values } from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import type { ComponentChildren, JSX } from "preact";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { figureOf, headingOf } from "../ui/quantity-column";
import { Table } from "../ui/table";
import type { Selected, StandIns } from "./jobs/search";
import type { Match } from "./open-match";
import { useFirstOf } from "./show-more";

interface Props {
  units: UnitSystem;
  /** The heading over the rows' labels, if they have any. */
  label: string[];
  /** Absent while the matches are out of date. */
  onOpen?: (match: Match) => void;
}

function leadingCells(match: Match, { units, onOpen }: Props): ComponentChildren[] {
  const { line, carried } = match.item;
  const warnings = listedWarnings(match, units);
  return [
    <span key="line" class="stock-line">
      <button type="button" class="link" disabled={!onOpen} onClick={() => onOpen?.(match)}>
        <span class="unseen">Open in Check: line </span>
        {line}
      </button>
      {/* On a phone, the column of results is out of sight. */}
      {(match.obstacle || !match.assessment.ok) && <span class="mark fails" />}
      {warnings.length > 0 && <small title={warnings.join(" ")}>warning</small>}
    </span>,
    ...labelOf(carried),
    match.assessment.material,
  ];
}

/** Few enough to leave the plot in sight. */
const STEP = 10;

const OPENS = "A line number, or a point of the plot, opens that spring in Check with any warning that it has.";

export function SelectionCards({ found, ...props }: Props & { found: Selected }): JSX.Element {
  const { units, label, onOpen } = props;
  const { selection, columns, count } = found;
  const [shown, more] = useFirstOf(selection.matches, "matches", { total: count, step: STEP });
  const headings = ["Line", ...label, "Material", ...columns.map((quantity) => headingOf(quantity, units))];
  const rows = shown.map((match) => [
    ...leadingCells(match, props),
    ...columns.map((quantity) => figureOf(quantity, match.assessment.values, units)),
  ]);
  return (
    <>
      <Card title="Matches" note={OPENS} wide>
        <Table label="Matches" headings={headings} rows={rows} />
        {more}
      </Card>
      <Card title="Plot of the matches shown">
        <Chart
          data={shown}
          inputs={[units]}
          draw={(report, matches, width) =>
            report.selectionChart({ ...selection, matches }, { units, width, focusable: false })
          }
          onPick={(index) => onOpen?.(shown[index])}
        />
      </Card>
    </>
  );
}

const roles = ["load", "rate", "length", "diameter"] as const;

export function StandInCards({ found: { matches }, ...props }: Props & { found: StandIns }): JSX.Element {
  const { units, label, onOpen } = props;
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
  const yours = [<b key="yours">Yours</b>, ...label.map(() => ""), original.material, ...figures(values), "", ""];
  const rows = shown.map((standIn) => [
    ...leadingCells(standIn, props),
    ...figures(
      standIn.values,
      roles.map((role) => formatDifference(standIn.differences[role])),
    ),
    describeFit(standIn),
    <span key="result" class={standIn.ok ? "mark ok" : "mark fails"}>
      {describeStandIn(standIn)}
    </span>,
  ]);
  const headings = ["Line", ...label, "Material", ...figureHeadings, "Fit", "Result"];
  return (
    <>
      <Card title="Matches" note={OPENS} wide>
        <Table label="Matches" headings={headings} rows={[yours, ...rows]} wordColumns={[headings.length - 1]} />
        {more}
      </Card>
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
