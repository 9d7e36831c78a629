// One thing that can be given in several ways, such as the coil diameter.

import type { Field } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import type { Quantity } from "@springwright/physics";
import { capitalized, type FieldSpec, type PairField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { textAt } from "../state/fields";
import { useForm } from "./context";
import { Picker, TextInput } from "./inputs";
import { ItemList } from "./item-list";
import { RemoveButton, Row } from "./row";
import { isLong, RangeInputs } from "./rows";

interface Way {
  label: string;
  key: string;
  help: string;
  /** Tells apart two ways under one key. */
  fits: (field: Field) => boolean;
  /** The field to start from when this way is chosen. */
  initial: Field;
  inputs?: JSX.Element;
  stacked?: boolean;
  /** Rows of its own, under the one that chooses it. */
  rows?: JSX.Element;
  /** A key that is removed when this way is chosen. */
  replaces?: string;
}

type Present = (quantity: Quantity) => string;

export function PairInputs({ field }: { field: PairField }): JSX.Element {
  const { key, label, dimension, parts = ["installed", "working"] } = field;
  const { fields } = useForm();
  const one = label.toLowerCase().replace(/s$/, "");
  return (
    <>
      {parts.map((part, index) => (
        <TextInput
          key={part}
          path={[key, index]}
          label={`${capitalized(part)} ${one}`}
          prefix={part}
          placeholder={field.mayBeEqual ? textAt(fields, [key, 1 - index]) : undefined}
          dimension={dimension}
        />
      ))}
    </>
  );
}

function waysOf(field: FieldSpec, present: Present): Way[] {
  const { key, label, help } = field;
  if (field.kind === "pair") {
    const initial = field.quantities?.map(present) ?? ["", ""];
    return [{ label, key, help, fits: () => true, initial, inputs: <PairInputs field={field} />, stacked: true }];
  }
  if (field.kind === "list") {
    const item = Object.fromEntries(field.fields.map((own) => [own.key, present(`working${own.label}` as Quantity)]));
    const rows = <ItemList field={field} path={[key]} />;
    return [{ label, key, help, fits: () => true, initial: [item], rows, replaces: field.replaces }];
  }
  const input = { path: [key], label, dimension: "dimension" in field ? field.dimension : ("number" as const) };
  const value = present(key as Quantity);
  const single = {
    label,
    key,
    help,
    fits: (given: Field) => !isMap(given),
    initial: value,
    inputs: <TextInput {...input} />,
  };
  if (field.kind !== "number" || !field.mayBeRange) return [single];
  const range = { label: `${label} range`, fits: isMap, initial: { min: value, max: value }, stacked: true };
  return [single, { ...single, ...range, inputs: <RangeInputs {...input} /> }];
}

/**
 * A row whose label is a list of the ways. Choosing one removes the others. If a file gives several, each has a row.
 */
export function Alternatives({ name, fields: described }: { name: string; fields: readonly FieldSpec[] }): JSX.Element {
  const { fields, change, set, present } = useForm();
  const ways = described.flatMap((field) => waysOf(field, present));
  const [way = ways[0], ...alsoGiven] = ways.filter(({ key, fits }) => key in fields && fits(fields[key]));
  const choose = (label: string): void => {
    const { key, initial, replaces } = ways.find((other) => other.label === label) ?? way;
    const isKept = (kept: string): boolean => kept !== replaces && !ways.some((other) => other.key === kept);
    change({ ...Object.fromEntries(Object.entries(fields).filter(([kept]) => isKept(kept))), [key]: initial });
  };
  const options = Object.fromEntries(ways.map(({ label }) => [label, label]));
  const ownKeys = described.filter(({ key, kind }) => kind !== "list" && !alsoGiven.some((other) => other.key === key));
  return (
    <>
      <Row
        label={<Picker label={`${name} given as`} options={options} value={way.label} onPick={choose} />}
        paths={ownKeys.map(({ key }) => [key])}
        help={way.rows ? undefined : way.help}
        stacked={way.stacked || isLong(way.label)}
      >
        {way.inputs}
      </Row>
      {[way, ...alsoGiven].map(({ rows }) => rows)}
      {alsoGiven
        .filter(({ rows }) => !rows)
        .map(({ key, label, help, inputs, stacked }) => (
          <Row
            key={key}
            label={label}
            paths={[[key]]}
            help={help}
            stacked={stacked}
            tools={<RemoveButton what={label.toLowerCase()} onClick={() => set([key], undefined)} />}
          >
            {inputs}
          </Row>
        ))}
    </>
  );
}
