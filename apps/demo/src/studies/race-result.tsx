import { formatNumber } from "@springwright/formats";
import type { JSX } from "preact";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { Heading, Table } from "../ui/table";
import type { Standings } from "../work/jobs/race";

/** Optimizers differ in the later digits. */
const score = (value: number | null): string => (value === null ? "infeasible" : String(Number(value.toPrecision(7))));

export function RaceResult({ standings }: { standings: Standings }): JSX.Element {
  const { convergence, comparison, refusals } = standings;
  const { measure, unit, goal, optimizers } = comparison;
  const rows = optimizers.map((summary) => [
    summary.optimizer,
    `${summary.successes ?? 0} of ${summary.runs}`,
    ...[summary.best, summary.median, summary.worst].map(score),
    summary.evaluationsToTarget ? String(Math.round(summary.evaluationsToTarget.median)) : "–",
    formatNumber(Math.round(1000 * summary.medianSeconds)),
  ]);
  const columns: { label: string; unit?: string }[] = [
    { label: "Optimizer" },
    { label: "Successes" },
    ...["Best", "Median", "Worst"].map((label) => ({ label, unit })),
    { label: "Evaluations to succeed" },
    { label: "Time", unit: "ms" },
  ];
  const headings = columns.map((column) => <Heading key={column.label} {...column} />);
  const cellLabels = columns.map((column) => (column.unit ? `${column.label} (${column.unit})` : column.label));
  const target =
    goal &&
    `A run succeeds if it reaches the best ${goal.known ? "known" : "found"} ${measure}, ${score(goal.value)}. `;
  return (
    <>
      {refusals.map((refusal) => (
        <p key={refusal} class="callout warning">
          <strong>Left out.</strong> {refusal}
        </p>
      ))}
      {convergence.runs.length > 0 && (
        <Card title="Convergence">
          <Chart data={convergence} draw={(report, data, width) => report.convergenceChart(data, { width })} />
        </Card>
      )}
      {rows.length > 0 && (
        <Card title="Standings" note={`${target ?? ""}Evaluations and times are medians.`}>
          <Table label="Standings" headings={headings} rows={rows} cellLabels={cellLabels} />
        </Card>
      )}
    </>
  );
}
