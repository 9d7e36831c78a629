// One thing that can be given in several ways, such as the coil diameter.

import type { Fields } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import { capitalized, type FieldSpec, type PairField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { textAt } from "../state/fields";
import { useForm } from "./context";
import { Picker, TextInput } from "./inputs";
import { ItemList } from "./item-list";
import { inOtherWay, type Way } from "./other-way";
import { RemoveButton, Row } from "./row";
import { isLong, RangeInputs } from "./rows";
import { type Changed, useWayBack } from "./way-back";

interface ShownWay extends Way {
  label: string;
  inputs?: JSX.Element;
  stacked?: boolean;
  /** Rows of its own, under the one that chooses it. */
  rows?: JSX.Element;
}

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

function waysOf(field: FieldSpec): ShownWay[] {
  const { key, label } = field;
  if (field.kind === "pair") return [{ field, label, inputs: <PairInputs field={field} />, stacked: true }];
  if (field.kind === "list") return [{ field, label, rows: <ItemList field={field} path={[key]} /> }];
  const input = { path: [key], label, dimension: "dimension" in field ? field.dimension : ("number" as const) };
  const single = { field, label, isRange: false, inputs: <TextInput {...input} /> };
  if (field.kind !== "number" || !field.mayBeRange) return [single];
  return [single, { field, label: `${label} range`, isRange: true, inputs: <RangeInputs {...input} />, stacked: true }];
}

const isGivenIn = (fields: Fields, { field: { key }, isRange }: Way): boolean =>
  key in fields && (isRange === undefined || isRange === isMap(fields[key]));

/**
 * A row whose label is a list of the ways. Choosing one removes the others. If a file gives several, each has a row.
 */
export function Alternatives({ name, fields: described }: { name: string; fields: readonly FieldSpec[] }): JSX.Element {
  const { fields, set, present, presentCold, isImpossible } = useForm();
  const ways = described.flatMap(waysOf);
  const [way = ways[0], ...alsoGiven] = ways.filter((own) => isGivenIn(fields, own));
  const goTo = useWayBack(way.label);
  const changedTo = (label: string): Changed => {
    const chosen = ways.find((other) => other.label === label) ?? way;
    const isOfSpring = chosen.field.group === "geometry";
    const next = inOtherWay(fields, chosen, described, isOfSpring ? presentCold : present);
    const notice = `“${label}” does not say the same as what you typed for “${way.label}”. Check the new values, or undo the change.`;
    return { fields: next.fields, notice: next.differs || (isImpossible && !isOfSpring) ? notice : undefined };
  };
  const choose = (label: string): void => goTo(label, () => changedTo(label));
  const options = Object.fromEntries(ways.map(({ label }) => [label, label]));
  const ownKeys = described.filter((own) => own.kind !== "list" && !alsoGiven.some(({ field }) => field === own));
  return (
    <>
      <Row
        label={<Picker label={`${name} given as`} options={options} value={way.label} onPick={choose} />}
        paths={ownKeys.map(({ key }) => [key])}
        help={way.rows ? undefined : way.field.help}
        stacked={way.stacked || isLong(way.label)}
      >
        {way.inputs}
      </Row>
      {[way, ...alsoGiven].map(({ rows }) => rows)}
      {alsoGiven
        .filter(({ rows }) => !rows)
        .map(({ field: { key, help }, label, inputs, stacked }) => (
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
