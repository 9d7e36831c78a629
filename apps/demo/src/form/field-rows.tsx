// The rows of a form, from the descriptions of a type's fields.

import { isMap } from "@springwright/formats/internal";
import type { FieldPath } from "@springwright/problems";
import { alternativesOf, type FieldSpec, isReplaced, type SectionField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { setAt } from "../state/fields";
import { Alternatives, PairInputs } from "./alternatives";
import { useForm } from "./context";
import { Costs } from "./costs";
import { startOf } from "./fatigue-method";
import { type FieldProps, SimpleRow, withFormHelp } from "./field-row";
import { Checkbox } from "./inputs";
import { ItemList } from "./item-list";
import { LiftTable } from "./lift-table";
import { Materials } from "./material";
import { Row } from "./row";
import { useWayBack } from "./way-back";

function Section({ field, path }: FieldProps<SectionField>): JSX.Element {
  const { get, fields } = useForm();
  const given = get(path);
  const rows = <FieldRows fields={field.fields} base={path} />;
  const isOn = given !== undefined && given !== "false";
  const goTo = useWayBack(String(isOn));
  if (!field.isSwitch) return rows;
  const toggle = (on: boolean): void =>
    goTo(String(on), () => ({ fields: setAt(fields, path, on ? startOf(field, fields) : undefined) }));
  return (
    <>
      <Row paths={isMap(given) ? [] : [path]} help={field.help}>
        <Checkbox label={field.label} checked={isOn} onToggle={toggle} />
      </Row>
      {isOn && <div class="nested">{rows}</div>}
    </>
  );
}

function FieldRow({ field, path }: FieldProps): JSX.Element {
  if (field.kind === "section") return <Section field={field} path={path} />;
  if (field.kind === "list") return <ItemList field={field} path={path} />;
  if (field.kind === "material" || field.kind === "materials") return <Materials isGiven={field.kind === "material"} />;
  if (field.kind === "table") return <LiftTable field={field} path={path} />;
  if (field.kind === "costs") return <Costs field={field} path={path} />;
  if (field.kind !== "pair") return <SimpleRow field={field} path={path} />;
  return (
    <Row label={field.label} paths={[path]} help={field.help} stacked>
      <PairInputs field={field} />
    </Row>
  );
}

export function FieldRows({
  fields: described,
  base = [],
}: {
  fields: readonly FieldSpec[];
  base?: FieldPath;
}): JSX.Element {
  const { get, fields: given } = useForm();
  const fields = described.map(withFormHelp);
  const rows = fields.map((field) => {
    const path = [...base, field.key];
    const ways = alternativesOf(field, fields);
    if (ways[0] !== field || ((field.isRare || isReplaced(field, fields, given)) && get(path) === undefined))
      return null;
    if (field.alternatives) return <Alternatives key={field.key} name={field.alternatives} fields={ways} />;
    return <FieldRow key={field.key} field={field} path={path} />;
  });
  return <>{rows}</>;
}
