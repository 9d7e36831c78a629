import { type Field, unitOf } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { JSX } from "preact";
import { isMap } from "../state/fields";
import { useForm } from "./context";
import { valueWay } from "./duty";
import { Picker, TextInput } from "./inputs";
import { Group, Row } from "./row";
import { OneOfRow, RangeInputs, TextRow } from "./rows";

const coilDimensions: Record<string, Quantity[]> = {
  "Coil diameter given as": ["outerDiameter", "meanDiameter", "innerDiameter"],
  "Coils given as": ["totalCoils", "activeCoils"],
  "Length given as": ["freeLength", "pitch"],
};

const bladeDimensions = [
  "bladeThickness",
  "bladeWidth",
  "innerRadius",
  "outerRadius",
  "activeCoils",
  "freeLength",
] as const;

const placeholderOf = (key: Quantity): string | undefined => (key === "outerRadius" ? "turns touch" : undefined);

export function CoilGeometry(): JSX.Element {
  const { present } = useForm();
  return (
    <Group title="Geometry">
      <TextRow path={["wireDiameter"]} {...quantities.wireDiameter} />
      {Object.entries(coilDimensions).map(([label, keys]) => (
        <OneOfRow key={label} label={label} ways={keys.map((key) => valueWay(key, present))} />
      ))}
    </Group>
  );
}

/** A dimension that is fixed, chosen from a list, or chosen from a range. */
function ChoiceRow({ quantity }: { quantity: Quantity }): JSX.Element {
  const { get, set, present, units } = useForm();
  const path = [quantity];
  const field = get(path);
  const kind = isMap(field) ? "range" : Array.isArray(field) ? "list" : "fixed";
  const value = present(quantity);
  const initial: Record<string, Field> = {
    fixed: value,
    list: value ? [value] : [],
    range: { min: value, max: value },
  };
  const { label, dimension } = quantities[quantity];
  const unit = unitOf(dimension, units);
  const picker = (
    <Picker
      label={`${label} given as`}
      options={{ fixed: "Fixed", list: "List", range: "Range" }}
      value={kind}
      onPick={(next) => set(path, initial[next])}
    />
  );
  return (
    <Row label={unit ? `${label} (${unit})` : label} paths={[path]} tools={picker} stacked>
      {kind === "range" ? (
        <RangeInputs path={path} label={label} dimension={dimension} stepped />
      ) : (
        <TextInput
          path={path}
          {...quantities[quantity]}
          isList={kind === "list"}
          placeholder={placeholderOf(quantity)}
        />
      )}
    </Row>
  );
}

export const BladeGeometry = ({ isGiven }: { isGiven: boolean }): JSX.Element => (
  <Group title={isGiven ? "Geometry" : "Dimensions to choose from"}>
    {bladeDimensions.map((key) =>
      isGiven ? (
        <TextRow key={key} path={[key]} {...quantities[key]} placeholder={placeholderOf(key)} />
      ) : (
        <ChoiceRow key={key} quantity={key} />
      ),
    )}
  </Group>
);
