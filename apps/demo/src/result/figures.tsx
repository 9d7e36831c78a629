import { formatQuantity } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { JSX } from "preact";
import { Card } from "../ui/card";
import { Table } from "../ui/table";
import type { ResultView } from "./use-result";

export function Loads({ view: { shown, profile, units } }: { view: ResultView }): JSX.Element {
  const cell = (quantity?: Quantity): JSX.Element | undefined =>
    quantity && <span data-quantity={quantity}>{formatQuantity(quantity, shown.values[quantity], units)}</span>;
  const rows = profile.loadPoints
    .filter(({ length }) => length && typeof shown.values[length] === "number")
    .map(({ label, length, force, stress }) => [label, cell(length), cell(force), cell(stress)]);
  return (
    <Card title="Loads and lengths">
      <Table label="Loads" headings={["State", "Length", "Force", "Stress"]} rows={rows} />
    </Card>
  );
}

/** Every quantity that has a value and is not among the loads. */
export function Figures({ view: { shown, profile, units } }: { view: ResultView }): JSX.Element {
  const amongLoads = profile.loadPoints.flatMap((point) => Object.values(point));
  const rest = profile.quantities.filter(
    (name) => typeof shown.values[name] === "number" && !amongLoads.includes(name),
  );
  return (
    <Card title="Figures" wide>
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
