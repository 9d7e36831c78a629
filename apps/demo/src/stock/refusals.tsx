// Why a list, or some of its rows, could not be read.
import type { FileProblem } from "@springwright/formats";
import type { AnyTypeName } from "@springwright/problems";
import type { JSX } from "preact";
import { download } from "../file-actions";
import type { Controls } from "../state/use-session";
import { Card } from "../ui/card";
import { Table } from "../ui/table";
import type { Refused } from "./jobs/read";
import { useFirstOf } from "./show-more";
import type { OpenList } from "./use-search";
import { describeListProblem } from "./wording";

export function ListProblems({ name, problems }: { name: string; problems: readonly FileProblem[] }): JSX.Element {
  const [shown, more] = useFirstOf(problems, "problems");
  return (
    <section class="callout error" aria-label="Problems of the list">
      <h2>{name} cannot be read yet</h2>
      <ul>
        {shown.map((problem, index) => (
          <li key={index}>{describeListProblem(problem)}</li>
        ))}
      </ul>
      {more}
    </section>
  );
}

export function OtherType(props: { list: OpenList; listed: AnyTypeName; controls: Controls }): JSX.Element {
  const { list, listed, controls } = props;
  const { type } = controls.page;
  return (
    <section class="callout warning stock-other-type" aria-label="Type of the list">
      <h2>
        {list.name} lists {listed} springs, but the form is for {type} springs
      </h2>
      <div class="actions">
        <button type="button" class="primary" onClick={() => controls.go({ type: listed })}>
          Search for {listed} springs
        </button>
        {list.isFile && (
          <button type="button" onClick={() => list.correct({ ...list.corrections, type })}>
            Read it as {type} springs
          </button>
        )}
      </div>
    </section>
  );
}

export function RefusedRows({
  refused,
  label,
  name,
}: {
  refused: Refused;
  label: string[];
  name: string;
}): JSX.Element {
  const [shown, more] = useFirstOf(refused.first, "rows", { total: refused.count });
  const save = (
    <button type="button" onClick={() => download(`${name} not read`, ".csv", refused.csv)}>
      Save all as CSV
    </button>
  );
  return (
    <Card title="Rows not read" tools={save} note="These rows are not searched." wide>
      <Table
        label="Rows not read"
        headings={["Line", ...label, "Why"]}
        rows={shown.map((row) => [row.line, ...row.label, row.reason])}
        wordColumns={[label.length + 1]}
      />
      {more}
    </Card>
  );
}
