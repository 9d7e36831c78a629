import { formatQuantity } from "@springwright/formats";
import { describeLists, describeTolerances, testLoadRow } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import { shownQuantitiesOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { Card } from "../ui/card";
import { Table } from "../ui/table";
import type { ResultView } from "./use-result";

export function Loads({ view: { shown, description, units } }: { view: ResultView }): JSX.Element {
  const cell = (quantity?: Quantity): JSX.Element | undefined =>
    quantity && <span data-quantity={quantity}>{formatQuantity(quantity, shown.values[quantity], units)}</span>;
  const { load: loads, position: positions } = description.loading;
  const states = description.states.filter(({ position }) => position && typeof shown.values[position] === "number");
  const test = testLoadRow(shown, states, units);
  const rows = states.map(({ label, position, load, stress }, index) => [
    label,
    cell(position),
    cell(load),
    cell(stress),
    ...(test ? [test.cells[index]] : []),
  ]);
  return (
    <Card title={`Loads and ${positions.label.toLowerCase()}s`}>
      <Table
        label="Loads"
        headings={["State", positions.label, loads.label, "Stress", ...(test ? [test.label] : [])]}
        rows={rows}
      />
    </Card>
  );
}

/** Every quantity that has a value and is not among the loads. */
export function Figures({ view: { shown, solved, description, units } }: { view: ResultView }): JSX.Element {
  const amongLoads = description.states.flatMap((point) => Object.values(point));
  const rest = shownQuantitiesOf(
    shown,
    solved.front?.objectives ?? (solved.design && [solved.design.objective]),
  ).filter((name) => typeof shown.values[name] === "number" && !amongLoads.includes(name));
  return (
    <Card title="Figures" wide>
      {describeLists(shown.spring, units).map(({ title, headings, rows }) => (
        <Table key={title} label={title} headings={headings} rows={rows} />
      ))}
      <dl class="figures">
        {rest.map((quantity) => (
          <div key={quantity}>
            <dt>{quantities[quantity].label}</dt>
            <dd data-quantity={quantity}>{formatQuantity(quantity, shown.values[quantity], units)}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export function Tolerances({ view: { shown, units } }: { view: ResultView }): JSX.Element | null {
  if (!shown.tolerances) return null;
  return (
    <Card title={`Tolerances, grade ${shown.tolerances.grade}`} wide>
      <dl class="figures">
        {describeTolerances(shown.tolerances, units).map(({ name, label, text }) => (
          <div key={name}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
