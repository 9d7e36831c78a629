import { type Field, type Fields, formatQuantity, fromSi, type UnitSystem } from "@springwright/formats";
import { isMap } from "@springwright/formats/internal";
import { findMaterial, type Material, materials } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import { ANY_MATERIAL, customMaterialFields, listOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useForm } from "./context";
import { SimpleRow } from "./field-row";
import { gradeGroups } from "./grades";
import { Picker } from "./inputs";
import { RemoveButton, Row } from "./row";

const CUSTOM = "custom";

const ofSpring = { [CUSTOM]: "Custom properties" };
const ofRequirement = { [ANY_MATERIAL]: "Any suitable grade", ...ofSpring };

/** A custom material starts as a copy of the grade that it replaces. */
function copyOf(grade: Material, size: number | null | undefined, units: UnitSystem): Fields {
  const known: Record<string, unknown> = { ...grade, ...grade.at(size ?? grade.diameters.max) };
  const numbers = customMaterialFields.filter((field) => field.kind === "number");
  return Object.fromEntries(
    numbers
      .filter(({ key }) => known[key] !== undefined)
      .map(({ key, dimension }) => [key, String(fromSi(Number(known[key]), dimension, units))]),
  );
}

function helpOn(name: string, grade: Material | undefined, units: UnitSystem): string {
  if (grade) {
    const [least, most] = [grade.diameters.min, grade.diameters.max].map((size) =>
      formatQuantity("wireDiameter", size, units),
    );
    const standing = grade.standing === "indicative" ? " They are indicative only." : "";
    return `Its figures are valid for sizes from ${least} to ${most}.${standing}`;
  }
  if (name === ANY_MATERIAL) return "The search tries every confirmed grade that suits the loads.";
  return "Choose a grade, or give the properties of your own material.";
}

function MaterialEntry(props: {
  path: FieldPath;
  label: string;
  isGiven: boolean;
  onRemove?: () => void;
}): JSX.Element {
  const { path, label, isGiven, onRemove } = props;
  const { get, set, units, values } = useForm();
  const field = get(path);
  const name = typeof field === "string" ? field : "";
  const grade = findMaterial(name);
  const pick = (next: string): void =>
    set(path, next === CUSTOM ? copyOf(grade ?? materials[0], values?.wireDiameter, units) : next);
  const own = isMap(field) ? [] : [path];
  return (
    <>
      <Row paths={own} help={helpOn(name, grade, units)}>
        <Picker
          label={label}
          path={own[0]}
          options={isGiven ? ofSpring : ofRequirement}
          groups={gradeGroups}
          value={isMap(field) ? CUSTOM : name}
          onPick={pick}
        />
        {onRemove && <RemoveButton what={label.toLowerCase()} onClick={onRemove} />}
      </Row>
      {isMap(field) &&
        customMaterialFields
          .filter(({ key, isRare }) => !isRare || key in field)
          .map((property) => <SimpleRow key={property.key} field={property} path={[...path, property.key]} />)}
    </>
  );
}

/** One material, or for a requirement several to choose from. */
export function Materials({ isGiven }: { isGiven: boolean }): JSX.Element {
  const { fields, set } = useForm();
  const entries = listOf(fields.material);
  const store = (next: readonly Field[]): void => set(["material"], next.length === 1 ? next[0] : [...next]);
  const unused = materials.find(({ name }) => !entries.includes(name));
  return (
    <>
      {Array.isArray(fields.material) && entries.length > 0 ? (
        entries.map((_, index) => (
          <MaterialEntry
            key={index}
            isGiven={isGiven}
            path={["material", index]}
            label={`Material ${index + 1}`}
            onRemove={() => store(entries.toSpliced(index, 1))}
          />
        ))
      ) : (
        <MaterialEntry path={["material"]} label="Material" isGiven={isGiven} />
      )}
      {!isGiven && unused && fields.material !== ANY_MATERIAL && (
        <button type="button" class="link" onClick={() => store([...entries, unused.name])}>
          + Compare another material
        </button>
      )}
    </>
  );
}
