import { type Field, type Fields, type FileProblem, fromSi, type UnitSystem } from "@springwright/formats";
import { fieldAt } from "@springwright/formats/internal";
import { type Quantity, quantities } from "@springwright/physics";
import type { FieldPath, Values } from "@springwright/problems";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { setAt } from "../state/fields";

interface FormState {
  fields: Fields;
  units: UnitSystem;
  problems: readonly FileProblem[];
  /** The values of the current result, if there is one. */
  values?: Values;
  change: (fields: Fields) => void;
}

interface Form extends FormState {
  get: (path: FieldPath) => Field | undefined;
  set: (path: FieldPath, value: Field | undefined) => void;
  /** A value of the current result as text. It fills a new field, so that the spring stays the same. */
  present: (quantity: Quantity) => string;
}

export const FormContext = createContext<FormState | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext) as FormState;
  return {
    ...form,
    get: (path) => fieldAt(form.fields, path),
    set: (path, value) => form.change(setAt(form.fields, path, value)),
    present(quantity) {
      const value = form.values?.[quantity];
      return typeof value === "number" ? String(fromSi(value, quantities[quantity].dimension, form.units)) : "";
    },
  };
}
