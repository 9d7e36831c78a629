// The editor for a list whose items have the same keys, such as the sections of a spring.

import type { Field } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import { capitalized, fieldName, type ListField, listOf, type NumberField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { setAt } from "../state/fields";
import { useForm } from "./context";
import { type FieldProps, SimpleRow, withFormHelp } from "./field-row";
import { TextInput } from "./inputs";
import { RemoveButton, Row } from "./row";
import { RangeInputs } from "./rows";
import { useWayBack } from "./way-back";

/** One value, or two if it changes along the item. */
function OneOrTwoRow({ field, path }: FieldProps<NumberField>): JSX.Element {
  const { get, set } = useForm();
  const { label, dimension, help, mayBePair: parts = [] } = field;
  const given = get(path);
  const isPair = Array.isArray(given);
  const [first = ""] = listOf(given);
  const toggle = (
    <button type="button" class="link" onClick={() => set(path, isPair ? first : [first, first])}>
      {isPair ? "Make constant" : "Vary"}
    </button>
  );
  return (
    <Row label={label} paths={[path]} tools={toggle} help={help} stacked={isPair}>
      {isPair ? (
        parts.map((part, index) => (
          <TextInput
            key={part}
            path={[...path, index]}
            label={`${label} ${part}`}
            prefix={part}
            dimension={dimension}
          />
        ))
      ) : (
        <TextInput path={path} label={label} dimension={dimension} />
      )}
    </Row>
  );
}

/** One value, or a range that may be open at one end. */
function OneOrRangeRow({ field: { label, dimension, help }, path }: FieldProps<NumberField>): JSX.Element {
  const { get, fields } = useForm();
  const given = get(path) ?? "";
  const isRange = isMap(given);
  const goTo = useWayBack(String(isRange));
  const other = isRange ? given.min || given.max || "" : { min: given, max: given };
  const toggle = (
    <button
      type="button"
      class="link"
      onClick={() => goTo(String(!isRange), () => ({ fields: setAt(fields, path, other) }))}
    >
      {isRange ? "One value" : "Range"}
    </button>
  );
  const input = { path, label, dimension };
  return (
    <Row label={label} paths={[path]} tools={toggle} help={help} stacked={isRange}>
      {isRange ? <RangeInputs {...input} /> : <TextInput {...input} />}
    </Row>
  );
}

function ItemRow({ field, path }: FieldProps): JSX.Element {
  if (field.kind === "number" && field.mayBePair) return <OneOrTwoRow field={field} path={path} />;
  if (field.kind === "number" && field.mayBeRange) return <OneOrRangeRow field={field} path={path} />;
  return <SimpleRow field={field} path={path} />;
}

/** A new item starts with the values at which the last one ends. */
const itemAfter = (last: Field | undefined): Field =>
  isMap(last) ? Object.fromEntries(Object.entries(last).map(([key, value]) => [key, listOf(value).at(-1) ?? ""])) : {};

function Item({ field, path, onRemove }: FieldProps<ListField> & { onRemove: () => void }): JSX.Element {
  const { get } = useForm();
  const name = `${field.item} ${Number(path.at(-1)) + 1}`;
  const item = get(path);
  const otherKeys = Object.keys(isMap(item) ? item : {}).filter((key) => !field.fields.some((own) => own.key === key));
  // The help stands once, in the first item.
  const fields = field.fields.map((own) => (path.at(-1) === 0 ? withFormHelp(own) : { ...own, help: "" }));
  return (
    <fieldset class="item" aria-label={capitalized(name)}>
      <Row paths={otherKeys.map((key) => [...path, key])} exactPath={path}>
        <b>{capitalized(name)}</b>
        <RemoveButton what={name} onClick={onRemove} />
      </Row>
      {fields.map((own) => (
        <ItemRow key={own.key} field={own} path={[...path, own.key]} />
      ))}
    </fieldset>
  );
}

export function ItemList({ field, path }: FieldProps<ListField>): JSX.Element {
  const { get, set } = useForm();
  const items = listOf(get(path));
  const shown = items.length > field.most ? [] : items;
  const add = ({ currentTarget }: Event): void => {
    const { form } = currentTarget as HTMLButtonElement;
    set(path, [...items, itemAfter(items.at(-1))]);
    const name = fieldName([...path, items.length]);
    requestAnimationFrame(() => form?.querySelector<HTMLElement>(`[name^="${name}."]`)?.focus());
  };
  const remove = (index: number): void => set(path, items.length > 1 ? items.toSpliced(index, 1) : undefined);
  return (
    <>
      {shown.map((_, index) => (
        <Item key={index} field={field} path={[...path, index]} onRemove={() => remove(index)} />
      ))}
      <Row paths={[]} exactPath={path} help={field.help}>
        <button type="button" disabled={items.length >= field.most} onClick={add}>
          Add {field.item}
        </button>
      </Row>
    </>
  );
}
