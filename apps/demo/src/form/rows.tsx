// The rows that most of a form is made of.
import type { Field } from "@springwright/formats";
import type { Dimension } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import type { JSX } from "preact";
import { useForm } from "./context";
import { type InputProps, Picker, Select, type SelectProps, TextInput } from "./inputs";
import { Row } from "./row";

export const TextRow = ({ hint, ...input }: InputProps & { hint?: string }): JSX.Element => (
  <Row label={input.label} paths={[input.path]} hint={hint}>
    <TextInput {...input} />
  </Row>
);

export const SelectRow = (select: SelectProps): JSX.Element => (
  <Row label={select.label} paths={[select.path]}>
    <Select {...select} />
  </Row>
);

interface Measured {
  path: FieldPath;
  label: string;
  dimension: Dimension;
}

/** An installed and a working value. */
export const PairInputs = ({ path, label, dimension }: Measured): JSX.Element => (
  <>
    <TextInput path={[...path, 0]} label={`Installed ${label}`} prefix="installed" dimension={dimension} />
    <TextInput path={[...path, 1]} label={`Working ${label}`} prefix="working" dimension={dimension} />
  </>
);

export const RangeInputs = ({ path, label, dimension, stepped }: Measured & { stepped?: boolean }): JSX.Element => (
  <>
    {["min", "max", ...(stepped ? ["step"] : [])].map((key) => (
      <TextInput key={key} path={[...path, key]} label={`${label} ${key}`} prefix={key} dimension={dimension} />
    ))}
  </>
);

/** One of several ways to give the same thing. */
export interface Way {
  label: string;
  key: string;
  /** Tells apart two ways under one key. */
  fits?: (field: Field) => boolean;
  /** The field to start from when this way is chosen. */
  initial: Field;
  inputs: JSX.Element;
  stacked?: boolean;
}

/** A row whose label chooses how its value is given. Choosing a way removes the others' keys. */
export function OneOfRow({ label, ways }: { label: string; ways: Way[] }): JSX.Element {
  const { fields, change } = useForm();
  const way = ways.find(({ key, fits }) => key in fields && (fits?.(fields[key]) ?? true)) ?? ways[0];
  const choose = (name: string): void => {
    const { key, initial } = ways.find((other) => other.label === name) ?? way;
    const others = Object.entries(fields).filter(([kept]) => !ways.some((other) => other.key === kept));
    change({ ...Object.fromEntries(others), [key]: initial });
  };
  const options = Object.fromEntries(ways.map((other) => [other.label, other.label]));
  return (
    <Row
      label={<Picker label={label} options={options} value={way.label} onPick={choose} />}
      paths={ways.map(({ key }) => [key])}
      stacked={way.stacked}
    >
      {way.inputs}
    </Row>
  );
}
