// How each column and each name of a material was read, with the controls that correct it.
import type { MaterialReading } from "@springwright/formats";
import { columnsOf } from "@springwright/formats/internal";
import type { AnyTypeName } from "@springwright/problems";
import type { JSX } from "preact";
import { gradeGroups } from "../form/grades";
import { Picker } from "../form/inputs";
import { Card } from "../ui/card";
import type { Reading } from "./jobs/read";
import { useFirstOf } from "./show-more";
import type { OpenList } from "./use-search";

const IGNORE = "ignore";

type Column = Reading["columns"][number];

function howRead({ use, by, remark, gives }: Column): string {
  if (gives) return "Kept for the order";
  if (use === "carried") return remark && by !== "option" ? `Not read: ${remark}` : "";
  const source = { heading: "By its heading", values: "By its values", option: "As you chose" }[by ?? "heading"];
  return [source, use === "compared" && "compared with the calculated value", remark].filter(Boolean).join("; ");
}

function ColumnRow({ column, type, list }: { column: Column; type: AnyTypeName; list: OpenList }): JSX.Element {
  const { corrections, correct } = list;
  const place = `#${column.index + 1}`;
  const [, key = column.key ?? column.gives ?? IGNORE, unit = ""] =
    /^(\w+)(?: \((.*)\))?$/.exec(corrections.columns?.[place] ?? "") ?? [];
  const set = (meaning: string): void =>
    correct({ ...corrections, columns: { ...corrections.columns, [place]: meaning } });
  const specs = columnsOf(type);
  const meanings = Object.fromEntries(specs.map((spec) => [spec.key, spec.field?.label ?? "Units of the row"]));
  const hasUnit = specs.some((spec) => spec.key === key && spec.dimension !== "number");
  return (
    <li>
      <div>
        <b>{column.heading}</b> <small>{column.examples.join(" · ")}</small>
      </div>
      <div class="inputs">
        <Picker
          label={`Column ${column.heading}`}
          options={{
            [IGNORE]: "Not read",
            partNumber: "Part number",
            ...(key === "hand" && { hand: "Hand" }),
            ...meanings,
          }}
          value={key}
          onPick={set}
        />
        {hasUnit && (
          <span class="box stock-unit">
            <input
              // Uncontrolled, because each progress report draws the row again and would clear what is typed.
              key={unit}
              type="text"
              aria-label={`Unit of ${column.heading}`}
              defaultValue={unit}
              placeholder={column.unit ?? "unit"}
              autocapitalize="off"
              spellcheck={false}
              onChange={({ currentTarget: { value } }) => set(value.trim() ? `${key} (${value.trim()})` : key)}
            />
          </span>
        )}
      </div>
      <small>{howRead(column)}</small>
    </li>
  );
}

export function Columns({
  columns,
  type,
  list,
}: {
  columns: Column[];
  type: AnyTypeName;
  list: OpenList;
}): JSX.Element {
  const [shown, more] = useFirstOf(columns, "columns");
  return (
    <Card
      title="Columns"
      note="The part number labels the rows. Without one, the first column that is not read does."
      wide
    >
      <ul class="stock-corrections">
        {shown.map((column) => (
          <ColumnRow key={column.index} column={column} type={type} list={list} />
        ))}
      </ul>
      {more}
    </Card>
  );
}

const standings = {
  name: "By its name",
  vague: "Could be one of several grades: a common one of low strength is taken",
  option: "As you chose",
};

function MaterialRow({ material, list }: { material: MaterialReading; list: OpenList }): JSX.Element {
  const { name, count, grade = "", by } = material;
  const { corrections, correct } = list;
  const { materialMap = {} } = corrections;
  return (
    <li>
      <div>
        <b>{name}</b> <small>{count === 1 ? "1 row" : `${count} rows`}</small>
      </div>
      <div class="inputs">
        <Picker
          label={`Grade of ${name}`}
          options={{}}
          groups={gradeGroups}
          value={Object.hasOwn(materialMap, name) ? materialMap[name] : grade}
          onPick={(next) => correct({ ...corrections, materialMap: { ...materialMap, [name]: next } })}
        />
      </div>
      {by ? <small>{standings[by]}</small> : <span class="problem">Not known, so its rows are not read</span>}
    </li>
  );
}

export function Materials({ rows, list }: { rows: NonNullable<Reading["rows"]>; list: OpenList }): JSX.Element {
  const [shown, more] = useFirstOf(rows.materials, "names", { total: rows.materialCount });
  return (
    <Card title="Materials" wide>
      <ul class="stock-corrections">
        {shown.map((material) => (
          <MaterialRow key={material.name} material={material} list={list} />
        ))}
      </ul>
      {more}
    </Card>
  );
}
