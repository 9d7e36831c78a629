import type { Field, Fields, FileProblem, UnitSystem } from "@springwright/formats";
import { fieldAt } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import type { FieldPath, Values } from "@springwright/problems";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { setAt } from "../state/fields";
import type { Controls } from "../state/use-session";
import type { Shown } from "../work/jobs/solve";
import { textOf } from "./numbers";

interface FormState {
  fields: Fields;
  units: UnitSystem;
  problems: readonly FileProblem[];
  /** The values of the current result, if there is one. */
  values?: Values;
  /** Those at 20 °C, if the spring works at another temperature. */
  coldValues?: Values;
  /** The spring cannot work under its loads, so its values do not hold those that were typed. */
  isImpossible?: boolean;
  change: (fields: Fields) => void;
  /** A change that comes with a notice, and can be undone. */
  replace?: (fields: Fields, notice: string) => void;
}

interface Form extends FormState {
  get: (path: FieldPath) => Field | undefined;
  set: (path: FieldPath, value: Field | undefined) => void;
  /** A value of the current result as text. It fills a new field, so that the spring stays the same. */
  present: (quantity: Quantity) => string;
  /** The same at 20 °C, for a field that describes the spring itself, such as its rate. */
  presentCold: (quantity: Quantity) => string;
}

/** How a spring's form changes the page, and what it knows of the spring that is shown. */
export function formLinks(controls: Controls, shown?: Shown): Omit<FormState, "fields" | "units" | "problems"> {
  return {
    values: shown?.values,
    coldValues: shown?.coldValues,
    isImpossible: Boolean(shown?.impossible),
    change: (fields) => controls.edit({ fields }),
    replace(fields, text) {
      controls.replace({ fields }, text);
      controls.notify({ text, canUndo: true, stays: true });
    },
  };
}

export const FormContext = createContext<FormState | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext) as FormState;
  const textIn = (values: Values | undefined, quantity: Quantity): string => {
    const value = values?.[quantity];
    return typeof value === "number" ? textOf(value, quantities[quantity].dimension, form.units) : "";
  };
  return {
    ...form,
    get: (path) => fieldAt(form.fields, path),
    set: (path, value) => form.change(setAt(form.fields, path, value)),
    present: (quantity) => textIn(form.values, quantity),
    presentCold: (quantity) => textIn(form.coldValues ?? form.values, quantity),
  };
}
