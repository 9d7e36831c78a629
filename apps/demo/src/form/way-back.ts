// A menu or a switch replaces what was typed. Choosing its earlier entry again should bring that back.
import type { Fields } from "@springwright/formats";
import { useRef } from "preact/hooks";
import { useForm } from "./context";

/** The form after a change, and a notice if it no longer says the same. */
export interface Changed {
  fields: Fields;
  notice?: string;
}

/**
 * Gives a function that changes the form for another entry of a control. The earlier forms are kept only until the next
 * edit, so that no value comes back in other units, or into another spring.
 */
export function useWayBack(entry: string): (next: string, changed: () => Changed) => void {
  const { fields, change, replace } = useForm();
  const memory = useRef({ latest: fields, forms: new Map<string, Fields>() });
  return (next, changed) => {
    const forms = memory.current.latest === fields ? memory.current.forms : new Map<string, Fields>();
    forms.set(entry, fields);
    const earlier = forms.get(next);
    const { fields: latest, notice }: Changed = earlier ? { fields: earlier } : changed();
    memory.current = { latest, forms };
    if (notice && replace) replace(latest, notice);
    else change(latest);
  };
}
