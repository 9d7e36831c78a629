import { type Field, type Fields, fromSi, type UnitSystem } from "@springwright/formats";
import { findMaterial, type Material, materials } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import type { JSX } from "preact";
import { isMap, listOf } from "../state/fields";
import { useForm } from "./context";
import { Picker } from "./inputs";
import { RemoveButton, Row } from "./row";
import { TextRow } from "./rows";

const CUSTOM = "custom";

const options = {
  ...Object.fromEntries(materials.map(({ name, description }) => [name, `${name} – ${description}`])),
  [CUSTOM]: "Custom properties",
};

const properties = [
  { key: "youngsModulus", label: "Young's modulus", dimension: "stress" },
  { key: "shearModulus", label: "Shear modulus", dimension: "stress" },
  { key: "tensileStrength", label: "Tensile strength", dimension: "stress" },
  { key: "density", label: "Density", dimension: "density" },
] as const;

/** A custom material starts as a copy of the grade that it replaces. */
function copyOf(grade: Material, size: number | null | undefined, units: UnitSystem): Fields {
  const wire = grade.at(size ?? grade.diameters.max);
  const entries = properties.map(({ key, dimension }) => [key, String(fromSi(wire[key], dimension, units))]);
  return { ...Object.fromEntries(entries), yieldShare: String(grade.yieldShare) };
}

function MaterialEntry(props: { path: FieldPath; label: string; onRemove?: () => void }): JSX.Element {
  const { path, label, onRemove } = props;
  const { get, set, units, values } = useForm();
  const field = get(path);
  const name = typeof field === "string" ? field : "";
  const grade = findMaterial(name);
  const pick = (next: string): void =>
    set(path, next === CUSTOM ? copyOf(grade ?? materials[0], values?.wireDiameter, units) : next);
  const own = isMap(field) ? [] : [path];
  return (
    <>
      <Row paths={own}>
        <Picker label={label} path={own[0]} options={options} value={isMap(field) ? CUSTOM : name} onPick={pick} />
        {onRemove && <RemoveButton what={label.toLowerCase()} onClick={onRemove} />}
      </Row>
      {isMap(field) && (
        <>
          <TextRow path={[...path, "name"]} label="Material name" placeholder="custom" />
          {properties.map(({ key, ...property }) => (
            <TextRow key={key} path={[...path, key]} {...property} />
          ))}
          <TextRow path={[...path, "yieldShare"]} label="Shear yield / tensile" dimension="number" placeholder="0.45" />
        </>
      )}
    </>
  );
}

/** One material, or for a requirement several to choose from. */
export function Materials({ isGiven }: { isGiven: boolean }): JSX.Element {
  const { fields, set } = useForm();
  const entries = listOf(fields.material);
  const store = (next: Field[]): void => set(["material"], next.length === 1 ? next[0] : next);
  const unused = materials.find(({ name }) => !entries.includes(name));
  return (
    <>
      {Array.isArray(fields.material) && entries.length > 0 ? (
        entries.map((_, index) => (
          <MaterialEntry
            key={index}
            path={["material", index]}
            label={`Material ${index + 1}`}
            onRemove={() => store(entries.toSpliced(index, 1))}
          />
        ))
      ) : (
        <MaterialEntry path={["material"]} label="Material" />
      )}
      {!isGiven && unused && (
        <button type="button" class="link" onClick={() => store([...entries, unused.name])}>
          + Compare another material
        </button>
      )}
    </>
  );
}
