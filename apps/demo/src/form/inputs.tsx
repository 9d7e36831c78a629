import { type Field, unitOf } from "@springwright/formats";
import type { Dimension } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import { fieldName, listOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useContext, useRef } from "preact/hooks";
import { isWithin, shortened, textAt } from "../state/fields";
import { useForm } from "./context";
import { DescriptionId } from "./row";

export interface InputProps {
  path: FieldPath;
  label: string;
  dimension?: Dimension;
  /** For a unit that does not follow the unit system. */
  unit?: string;
  /** A word in front of the value, such as "min". */
  prefix?: string;
  placeholder?: string;
  /** Several values, separated by commas, or by semicolons among decimal commas. */
  isList?: boolean;
}

const splitList = (text: string): string[] =>
  text
    .split(text.includes(";") ? ";" : ",")
    .map((item) => item.trim())
    .filter(Boolean);

function useValidity(path: FieldPath): { "aria-invalid"?: true; "aria-describedby"?: string } {
  const name = fieldName(path);
  const id = useContext(DescriptionId);
  const isWrong = useForm().problems.some(({ field }) => field && (isWithin(name, field) || isWithin(field, name)));
  return { "aria-describedby": id, ...(isWrong && { "aria-invalid": true }) };
}

export function TextInput({ path, label, dimension, unit, prefix, placeholder, isList }: InputProps): JSX.Element {
  const { get, set, units } = useForm();
  const typed = useRef<{ text: string; field: Field }>(undefined);
  const field = get(path);
  const items = listOf(field).map(shortened);
  const stored = items.join(items.some((item) => item.includes(",")) ? "; " : ", ");
  const text = typed.current && typed.current.field === field ? typed.current.text : stored;
  const symbol = unit ?? (dimension && unitOf(dimension, units));
  // No unit follows a value that has its own, nor a placeholder in words.
  const hasOwnUnit = /[^\d\s.,;/+-]/.test((text || placeholder || "").replace(/\de/gi, ""));
  return (
    <span class={symbol === undefined ? "box" : "box number"}>
      {prefix && <span aria-hidden="true">{prefix}</span>}
      <input
        type="text"
        name={fieldName(path)}
        aria-label={symbol ? `${label} (${symbol})` : label}
        {...useValidity(path)}
        value={text}
        placeholder={placeholder && shortened(placeholder)}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={({ currentTarget: { value } }) => {
          typed.current = { text: value, field: isList ? splitList(value) : value };
          set(path, typed.current.field);
        }}
      />
      {symbol && !hasOwnUnit && <span aria-hidden="true">{symbol}</span>}
    </span>
  );
}

export interface OptionGroup {
  label: string;
  options: readonly (readonly [value: string, text: string])[];
}

const optionsOf = (options: OptionGroup["options"]): JSX.Element[] =>
  options.map(([key, text]) => (
    <option key={key} value={key}>
      {text}
    </option>
  ));

interface PickerProps {
  label: string;
  options: Record<string, string>;
  /** More options, under headings. They are lists, because an object would put a key such as "316" first. */
  groups?: readonly OptionGroup[];
  value: string;
  onPick: (value: string) => void;
  /** The field whose problems mark it. */
  path?: FieldPath;
}

/** A select. A value that is not among its options, as from a file with a mistake, is shown as it is. */
export function Picker({ label, options, groups = [], value, onPick, path = [] }: PickerProps): JSX.Element {
  const isOffered =
    Object.hasOwn(options, value) || groups.some((group) => group.options.some(([key]) => key === value));
  const all = isOffered ? options : { [value]: value || "Choose…", ...options };
  return (
    <select aria-label={label} {...useValidity(path)} value={value} onChange={(e) => onPick(e.currentTarget.value)}>
      {optionsOf(Object.entries(all))}
      {groups.map((group) => (
        <optgroup key={group.label} label={group.label}>
          {optionsOf(group.options)}
        </optgroup>
      ))}
    </select>
  );
}

export interface SelectProps extends Pick<PickerProps, "label" | "options"> {
  path: FieldPath;
  /** What applies if the field is absent. */
  fallback?: string;
}

export function Select({ fallback = "", ...props }: SelectProps): JSX.Element {
  const { fields, set } = useForm();
  const value = textAt(fields, props.path) || fallback;
  return <Picker {...props} value={value} onPick={(next) => set(props.path, next || undefined)} />;
}

export function Checkbox(props: { label: string; checked: boolean; onToggle: (on: boolean) => void }): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        aria-describedby={useContext(DescriptionId)}
        checked={props.checked}
        onChange={(event) => props.onToggle(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
