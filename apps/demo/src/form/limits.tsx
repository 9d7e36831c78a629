import { isMap } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useForm } from "./context";
import { Picker } from "./inputs";
import { Group, RemoveButton, Row } from "./row";
import { RangeInputs } from "./rows";

export function Limits({ offered }: { offered: readonly Quantity[] }): JSX.Element {
  const { fields, set } = useForm();
  const keys = isMap(fields.limits) ? Object.keys(fields.limits) : [];
  const free = offered.filter((quantity) => !keys.includes(quantity));
  // Arrow keys change a closed select at every step, so a separate button adds the limit.
  const [picked, setPicked] = useState<Quantity>("freeLength");
  const next = free.includes(picked) ? picked : free[0];
  const add = ({ currentTarget }: Event): void => {
    const form = (currentTarget as HTMLButtonElement).form;
    set(["limits", next], {});
    requestAnimationFrame(() => form?.querySelector<HTMLElement>(`[name="limits.${next}.min"]`)?.focus());
  };

  return (
    <Group title="Limits">
      {keys.map((key) => {
        const path = ["limits", key];
        const { label, dimension } = Object.hasOwn(quantities, key)
          ? quantities[key as Quantity]
          : { label: key, dimension: "number" as const };
        const remove = (
          <RemoveButton what={`the limit on ${label.toLowerCase()}`} onClick={() => set(path, undefined)} />
        );
        return (
          <Row key={key} label={label} paths={[path]} tools={remove} stacked>
            <RangeInputs path={path} label={label} dimension={dimension} />
          </Row>
        );
      })}
      {next && (
        <Row
          paths={isMap(fields.limits) ? [] : [["limits"]]}
          help="A limit is a min, a max or both. Your min replaces the min of the rule set, and your max replaces its max."
        >
          <Picker
            label="Quantity to limit"
            options={Object.fromEntries(free.map((quantity) => [quantity, quantities[quantity].label]))}
            value={next}
            onPick={(quantity) => setPicked(quantity as Quantity)}
          />
          <button type="button" onClick={add}>
            Add limit
          </button>
        </Row>
      )}
    </Group>
  );
}
