// The springs to choose from: the best on each wire, or a trade-off front.

import type { Quantity } from "@springwright/physics";
import type { AnySpring, Front } from "@springwright/problems";
import type { JSX } from "preact";
import { formMessage } from "../form/labels";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { figureOf, headingOf } from "../ui/quantity-column";
import { Table } from "../ui/table";
import { choose, type ResultView } from "./use-result";

function CandidateTable({ view, leading, tag }: { view: ResultView; leading: Quantity[]; tag: string }): JSX.Element {
  const { solved, description, units, index } = view;
  const columns = [...new Set([...leading, ...description.keyDimensions])];
  const isMixed = new Set(solved.candidates.map(({ material }) => material)).size > 1;
  const headings = columns.map((quantity) => headingOf(quantity, units));
  const rows = solved.candidates.map(({ values, material }, row) => {
    const [first, ...others] = columns.map((quantity) => figureOf(quantity, values, units));
    const remarks = [isMixed && material, row === solved.leadIndex && tag].filter(Boolean).join(", ");
    return [
      <>
        {first} <small>{remarks}</small>
      </>,
      ...others,
    ];
  });
  return <Table label="Springs" headings={headings} rows={rows} choice={{ index, onPick: (at) => choose(view, at) }} />;
}

export function Candidates({ view }: { view: ResultView }): JSX.Element {
  const { size, form } = view.description.stock;
  return (
    <Card title={`Best on each ${form}`}>
      <CandidateTable
        view={view}
        leading={[size, view.solved.design?.objective.quantity ?? "mass", "mass"]}
        tag="best"
      />
    </Card>
  );
}

export function FrontCards({ view, front }: { view: ResultView; front: Front<AnySpring> }): JSX.Element {
  const { units, index: selected } = view;
  const count = front.front.length;
  const notes = front.notes.map((note) => formMessage(note, units, view.controls.page.type)).join(" ");
  return (
    <div class="cards">
      <Card isLeading title="Trade-off front" note={notes || "Click a point to open its spring below."}>
        <Chart
          data={front}
          inputs={[units, selected]}
          draw={(report, data, width) => report.frontChart(data, { units, width, selected, focusable: false })}
          onPick={(at) => choose(view, at)}
        />
      </Card>
      <Card
        isLeading
        title={count === 1 ? "1 spring" : `${count} springs`}
        note="★ The compromise: the spring that comes nearest to the best value of every objective."
      >
        <CandidateTable view={view} leading={front.objectives.map(({ quantity }) => quantity)} tag="★" />
      </Card>
    </div>
  );
}
