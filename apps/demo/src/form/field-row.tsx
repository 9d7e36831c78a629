// The row for one field, by the kind of its description.
import { type Field, formatNumber, fromSi, unitOf } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import type { FieldPath } from "@springwright/problems";
import {
  type ChoiceField,
  type FieldSpec,
  type NumberField,
  type WordField,
  wireSeriesLabels,
} from "@springwright/problems/internal";
import type { JSX } from "preact";
import { setAt, textAt } from "../state/fields";
import { useForm } from "./context";
import { Checkbox, Picker, TextInput } from "./inputs";
import { type ChoiceForm, choiceAs } from "./other-way";
import { Row } from "./row";
import { RangeInputs, SelectRow, TextRow } from "./rows";
import { useWayBack } from "./way-back";

export interface FieldProps<F extends FieldSpec = FieldSpec> {
  field: F;
  path: FieldPath;
}

export const withFormHelp = (field: FieldSpec): FieldSpec => ({ ...field, help: field.formHelp ?? field.help });

function NumberRow({ field, path }: FieldProps<NumberField>): JSX.Element {
  const { units } = useForm();
  const { label, dimension, fallback, isCount, help } = field;
  const value = typeof fallback === "number" ? fromSi(fallback, dimension, units) : undefined;
  const usual = isCount
    ? value?.toExponential().replace("+", "")
    : value === undefined
      ? undefined
      : formatNumber(value);
  return (
    <TextRow
      path={path}
      label={label}
      dimension={dimension}
      unit={field.unit}
      placeholder={usual ?? fallback?.toString()}
      help={help}
    />
  );
}

/** A default that is not one of the words is offered as a choice of its own. */
function WordRow({ field: { label, words, fallback, help }, path }: FieldProps<WordField>): JSX.Element {
  const isWord = Object.hasOwn(words, String(fallback));
  const options = isWord ? words : { "": String(fallback ?? "Not given"), ...words };
  return (
    <SelectRow path={path} label={label} options={options} fallback={isWord ? String(fallback) : ""} help={help} />
  );
}

function FlagRow({ field: { label, help, fallback = "false" }, path }: FieldProps): JSX.Element {
  const { get, set } = useForm();
  const toggle = (on: boolean): void => set(path, String(on) === fallback ? undefined : String(on));
  return (
    <Row paths={[path]} help={help}>
      <Checkbox label={label} checked={(get(path) ?? fallback) === "true"} onToggle={toggle} />
    </Row>
  );
}

/** A dimension that is fixed, chosen from a list, or chosen from a range. */
function ChoiceRow({ field, path }: FieldProps<ChoiceField>): JSX.Element {
  const { fields, get, present, units } = useForm();
  const { label, dimension, fallback, help } = field;
  const given = get(path);
  const form = isMap(given) ? "range" : Array.isArray(given) ? "list" : "fixed";
  const goTo = useWayBack(form);
  const pick = (next: string): void =>
    goTo(next, () => ({ fields: setAt(fields, path, choiceAs(next as ChoiceForm, fields, field, present)) }));
  const unit = unitOf(dimension, units);
  const picker = (
    <Picker
      label={`${label} given as`}
      options={{ fixed: "Fixed", list: "List", range: "Range" }}
      value={form}
      onPick={pick}
    />
  );
  return (
    <Row label={unit ? `${label} (${unit})` : label} paths={[path]} tools={picker} help={help} stacked>
      {form === "range" ? (
        <RangeInputs path={path} label={label} dimension={dimension} stepped />
      ) : (
        <TextInput
          path={path}
          label={label}
          dimension={dimension}
          isList={form === "list"}
          placeholder={fallback?.toString()}
        />
      )}
    </Row>
  );
}

function WiresRow({ field: { label, help, fallbackByUnits }, path }: FieldProps): JSX.Element {
  const { fields, get, units, present } = useForm();
  const isList = Array.isArray(get(path));
  const value = isList ? "list" : textAt(fields, path) || (fallbackByUnits?.[units] ?? "");
  const goTo = useWayBack(value);
  const startOf = (next: string): Field => (next === "list" ? [present("wireDiameter")].filter(Boolean) : next);
  const pick = (next: string): void => goTo(next, () => ({ fields: setAt(fields, path, startOf(next)) }));
  return (
    <>
      <Row label={label} paths={isList ? [] : [path]} help={help}>
        <Picker label={label} options={{ ...wireSeriesLabels, list: "My own list" }} value={value} onPick={pick} />
      </Row>
      {isList && (
        <Row paths={[path]}>
          <TextInput path={path} label="Wire diameters" dimension="length" placeholder="4, 4.5, 5" isList />
        </Row>
      )}
    </>
  );
}

/** A field that holds no other fields. */
export function SimpleRow({ field, path }: FieldProps): JSX.Element {
  if (field.kind === "number") return <NumberRow field={field} path={path} />;
  if (field.kind === "word") return <WordRow field={field} path={path} />;
  if (field.kind === "choice") return <ChoiceRow field={field} path={path} />;
  if (field.kind === "flag") return <FlagRow field={field} path={path} />;
  if (field.kind === "wires") return <WiresRow field={field} path={path} />;
  return <TextRow path={path} label={field.label} placeholder={field.fallback?.toString()} help={field.help} />;
}
