import { type Field, type Fields, formatQuantity, type UnitSystem } from "@springwright/formats";
import { isMap, typeIn } from "@springwright/formats/internal";
import { findMaterial, type Material, materials } from "@springwright/physics";
import type { FieldPath } from "@springwright/problems";
import { ANY_MATERIAL, customMaterialFields, descriptions, listOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { setAt } from "../state/fields";
import { useForm } from "./context";
import { SimpleRow } from "./field-row";
import { gradeGroups } from "./grades";
import { Picker } from "./inputs";
import { textOf } from "./numbers";
import { RemoveButton, Row } from "./row";
import { useWayBack } from "./way-back";

const CUSTOM = "custom";

const ofSpring = { [CUSTOM]: "Custom properties" };
const ofRequirement = { [ANY_MATERIAL]: "Any suitable grade", ...ofSpring };

/** The properties that hold for every size. The strength does not, so the user must give it. */
const COPIED = { youngsModulus: "stress", shearModulus: "stress", density: "density", modulusLoss: "number" } as const;

/** A custom material starts with the moduli and the density of the grade that it replaces. */
function copyOf(grade: Material | undefined, units: UnitSystem): Fields {
  if (!grade) return {};
  const known = { ...grade, ...grade.at(grade.diameters.min) };
  const copies = Object.entries(COPIED).flatMap(([key, dimension]) => {
    const value = known[key as keyof typeof COPIED];
    return value === undefined ? [] : [[key, textOf(value, dimension, units)]];
  });
  return Object.fromEntries(copies);
}

/** A custom material is coiled cold unless the form says otherwise, and that would change a spring of hot-coiled bar. */
function withCoilingOf(grade: Material | undefined, fields: Fields): Fields {
  const hasCoiling = descriptions[typeIn(fields)].fields.spring.some(({ key }) => key === "coiling");
  const isOnlyMaterial = listOf(fields.material).length === 1;
  return hasCoiling && isOnlyMaterial && grade?.coiling === "hot" ? { coiling: "hot", ...fields } : fields;
}

function CustomRows({ path, origin }: { path: FieldPath; origin?: Material }): JSX.Element {
  const { get, units } = useForm();
  const copy = copyOf(origin, units);
  const rows = customMaterialFields.map((property) => {
    const own = [...path, property.key];
    if (property.isRare && get(own) === undefined) return null;
    const isCopied = Math.abs(Number(get(own)) / Number(copy[property.key]) - 1) < 1e-5;
    const help = isCopied ? `Copied from ${origin?.name}. Change it if your material differs.` : property.help;
    return <SimpleRow key={property.key} field={{ ...property, help }} path={own} />;
  });
  return <>{rows}</>;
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
  const { fields, get, units } = useForm();
  const field = get(path);
  const name = typeof field === "string" ? field : "";
  const grade = findMaterial(name);
  const [origin, setOrigin] = useState<Material>();
  const value = isMap(field) ? CUSTOM : name;
  const goTo = useWayBack(value);
  const withChoice = (next: string): Fields =>
    next === CUSTOM ? setAt(withCoilingOf(grade, fields), path, copyOf(grade, units)) : setAt(fields, path, next);
  const pick = (next: string): void => {
    setOrigin(grade);
    goTo(next, () => ({ fields: withChoice(next) }));
  };
  const own = isMap(field) ? [] : [path];
  return (
    <>
      <Row paths={own} exactPath={path} help={helpOn(name, grade, units)}>
        <Picker
          label={label}
          path={own[0]}
          options={isGiven ? ofSpring : ofRequirement}
          groups={gradeGroups}
          value={value}
          onPick={pick}
        />
        {onRemove && <RemoveButton what={label.toLowerCase()} onClick={onRemove} />}
      </Row>
      {isMap(field) && <CustomRows path={path} origin={origin} />}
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
