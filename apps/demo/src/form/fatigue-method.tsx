// Not every method of fatigue has data for every material.
import type { Fields } from "@springwright/formats";
import { findMaterial } from "@springwright/physics";
import { enGoodmanGap } from "@springwright/physics/internal";
import { listOf, type SectionField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useForm } from "./context";

export const METHOD_FIELD = "fatigue.method";

/** What a section starts with when it is turned on. EN's chart is chosen only if each of the materials has one. */
export function startOf({ whenOn = {} }: SectionField, fields: Fields): Fields {
  const { method, ...others } = whenOn;
  const grades = listOf(fields.material).map((name) => typeof name === "string" && findMaterial(name));
  const life = { cycles: Number(whenOn.cycles) };
  const hasChart = grades.length > 0 && grades.every((grade) => grade && !enGoodmanGap(grade, life));
  return method === "en-goodman" && !hasChart ? others : { ...whenOn };
}

/** The remedy for any problem with the method, because that of the rule set gives a figure for every material. */
export function MethodRemedy(): JSX.Element {
  const { set } = useForm();
  return (
    <button type="button" class="remedy" onClick={() => set(METHOD_FIELD.split("."), undefined)}>
      Use the fatigue method of the rules
    </button>
  );
}
