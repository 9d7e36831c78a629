import { type Quantity, quantities } from "@springwright/physics";
import type { JSX } from "preact";
import { isMap } from "../state/fields";
import { useForm } from "./context";
import { Checkbox, TextInput } from "./inputs";
import { fatigueMethodLabels } from "./labels";
import { Group, Row } from "./row";
import { OneOfRow, PairInputs, RangeInputs, SelectRow, TextRow, type Way } from "./rows";

type Present = (quantity: Quantity) => string;

const pairWay = (key: "forces" | "lengths", present: Present): Way => {
  const [label, dimension, quantity] =
    key === "forces" ? (["Forces", "force", "Force"] as const) : (["Lengths", "length", "Length"] as const);
  return {
    label,
    key,
    initial: [present(`installed${quantity}`), present(`working${quantity}`)],
    inputs: <PairInputs path={[key]} label={dimension} dimension={dimension} />,
    stacked: true,
  };
};

/** The way to give a quantity as one value. */
export function valueWay(key: Quantity, present: Present): Way {
  const { label, dimension } = quantities[key];
  const inputs = <TextInput path={[key]} label={label} dimension={dimension} />;
  return { label, key, fits: (field) => !isMap(field), initial: present(key), inputs };
}

function rangeWay(key: Quantity, present: Present): Way {
  const { label, dimension } = quantities[key];
  const inputs = <RangeInputs path={[key]} label={label} dimension={dimension} />;
  const initial = { min: present(key), max: present(key) };
  return { label: `${label} range`, key, fits: isMap, initial, inputs, stacked: true };
}

function Fatigue(): JSX.Element {
  const { get, set } = useForm();
  const isOn = get(["fatigue"]) !== undefined && get(["fatigue"]) !== "false";
  return (
    <>
      <Row paths={isMap(get(["fatigue"])) ? [["fatigue", "shotPeened"]] : [["fatigue"]]}>
        <Checkbox
          label="Check fatigue"
          checked={isOn}
          onToggle={(on) => set(["fatigue"], on ? { cycles: "1e7" } : undefined)}
        />
        {isOn && (
          <Checkbox
            label="Shot peened"
            checked={get(["fatigue", "shotPeened"]) === "true"}
            onToggle={(on) => set(["fatigue", "shotPeened"], on ? "true" : undefined)}
          />
        )}
      </Row>
      {isOn && <TextRow path={["fatigue", "cycles"]} label="Life" unit="cycles" placeholder="1e7" />}
      {isOn && <SelectRow path={["fatigue", "method"]} label="Fatigue method" options={fatigueMethodLabels} />}
    </>
  );
}

/** What the spring must do, or what is done to it. */
export function Duty({ isGiven, isCoil }: { isGiven: boolean; isCoil: boolean }): JSX.Element {
  const { present } = useForm();
  const forces = pairWay("forces", present);
  const lengths = pairWay("lengths", present);
  const travel = (["stroke", "rate"] as const).flatMap((key) => [valueWay(key, present), rangeWay(key, present)]);
  return (
    <Group title={isCoil && !isGiven ? "Duty" : "Duty (optional)"}>
      {isGiven ? (
        <OneOfRow label="Duty given as" ways={[forces, lengths]} />
      ) : (
        <Row label="Forces" paths={[["forces"]]} stacked>
          {forces.inputs}
        </Row>
      )}
      {isCoil && !isGiven && <OneOfRow label="Travel given as" ways={[...travel, lengths]} />}
      <TextRow path={["operatingFrequency"]} label="Operating frequency" dimension="frequency" placeholder="static" />
      {isCoil && <Fatigue />}
    </Group>
  );
}
