import type { AuditNote, AuditTable, BrokenConstraint, Paper, PaperAudit } from "@springwright/problems";
import type { JSX } from "preact";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { Heading, Table } from "../ui/table";
import { withLabels } from "./study-form";

const noteLabels: Record<AuditNote["kind"], string> = {
  finding: "Finding",
  inferred: "Inferred",
  "not-reproduced": "Not reproduced",
  misprint: "Misprint",
};

function TableCard({ table: { title, columns, rows, caption } }: { table: AuditTable }): JSX.Element {
  const headings = columns.map(({ label, unit, printed }, at) => (
    <Heading key={at} label={printed ? `${label} †` : label} unit={unit} />
  ));
  const cells = rows.map((row) =>
    row.map((cell, at) => (typeof cell === "number" ? cell.toFixed(columns[at].decimals) : (cell ?? "–"))),
  );
  const wordColumns = columns.flatMap(({ decimals }, at) => (decimals === undefined ? [at] : []));
  const legend = columns.some(({ printed }) => printed) && "† As printed in the paper.";
  return (
    <Card title={title} note={[legend, caption].filter(Boolean).join(" ")}>
      <Table label={title} headings={headings} rows={cells} wordColumns={wordColumns} />
    </Card>
  );
}

function BrokenCard({ broken }: { broken: BrokenConstraint[] }): JSX.Element {
  const rows = broken.map(({ design, constraint, unit, value, relation, limit, share, withinRounding }) => {
    const measured = (figure: number): string => `${Number(figure.toPrecision(6))} ${unit}`;
    const miss = share === null ? "–" : `${Number((100 * Math.abs(share)).toPrecision(3))}%`;
    return [design, constraint, measured(value), `${relation} ${measured(limit)}`, miss, withinRounding ? "yes" : "no"];
  });
  const headings = ["Design", "Constraint", "Value", "Limit", "Misses by", "Within rounding"];
  return (
    <Card title="Broken constraints">
      <Table label="Broken constraints" headings={headings} rows={rows} wordColumns={[1]} />
    </Card>
  );
}

export const Audit = ({ audit, parameters }: { audit: PaperAudit; parameters: Paper["parameters"] }): JSX.Element => (
  <>
    <header class="headline">
      <div>
        <h2>{audit.title}</h2>
        <p>{audit.citation}</p>
      </div>
    </header>
    <p class={audit.ok ? "callout" : "callout warning"}>
      {!audit.asPublished && <strong>With your numbers. </strong>}
      {withLabels(audit.summary, parameters)}
    </p>
    {audit.charts.map((chart) => (
      <Card key={chart.title} title={chart.title}>
        <Chart data={chart} draw={(report, data, width) => report.auditChart(data, { width })} />
      </Card>
    ))}
    {audit.tables.map((table) => (
      <TableCard key={table.title} table={table} />
    ))}
    {audit.broken.length > 0 && <BrokenCard broken={audit.broken} />}
    {audit.notes.length > 0 && (
      <Card title="Notes">
        <ul class="prose">
          {audit.notes.map(({ kind, text }) => (
            <li key={text}>
              <strong>{noteLabels[kind]}.</strong> {withLabels(text, parameters)}
            </li>
          ))}
        </ul>
      </Card>
    )}
  </>
);
