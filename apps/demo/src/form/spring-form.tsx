import { typeIn, unitsIn } from "@springwright/formats/internal";
import { DEFAULT_TYPE, descriptions, type FieldGroup, type FieldSpec } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { switchUnits } from "../file-actions";
import { isSameRequirement, withSecondObjective } from "../state/carry-over";
import { chooseUnits } from "../state/chosen-units";
import { textAt } from "../state/fields";
import { newFields } from "../state/new-form";
import { type Mode, springTypes } from "../state/session";
import type { Controls } from "../state/use-session";
import { Menu, type MenuItem } from "../ui/menu";
import { Switch } from "../ui/switch";
import type { Opened } from "../work/jobs/files";
import { FieldRows } from "./field-rows";
import { FileText } from "./file-text";
import { Goals } from "./goals";
import { TextInput } from "./inputs";
import { Limits } from "./limits";
import { Fold, Group, Row } from "./row";

interface Props {
  mode: Mode;
  controls: Controls;
  examples: Opened[];
}

function exampleItems({ mode, controls, examples }: Props): MenuItem[] {
  return examples
    .filter(({ view }) => view === mode)
    .toSorted((a, b) => a.type.localeCompare(b.type))
    .map((example) => {
      const label = textAt(example.fields, ["name"]);
      const details = [example.type !== DEFAULT_TYPE && example.type, unitsIn(example.fields) === "us" && "inches"];
      const run = (): void => controls.replace(example, `Loaded the example “${label}”.`);
      return { label, detail: details.filter(Boolean).join(", "), run };
    });
}

/** Offers the requirement in Design, unless it is empty, is an example or is here already. */
function FromDesign({ controls, examples }: Props): JSX.Element | null {
  const asked = controls.fieldsIn("design");
  if (!asked) return null;
  const empty = { fields: newFields("design", controls.page.type, unitsIn(asked)) };
  if ([controls.page, empty, ...examples].some(({ fields }) => isSameRequirement(fields, asked))) return null;
  const carryOver = (): void =>
    controls.replace({ fields: withSecondObjective(asked) }, "Copied the requirement, and added a second objective.");
  return (
    <p class="callout">
      This is not the requirement that you have in Design.
      <button type="button" class="remedy primary" onClick={carryOver}>
        Use the requirement from Design
      </button>
    </p>
  );
}

function Lead(props: Props): JSX.Element {
  const { mode, controls } = props;
  const { fields, type } = controls.page;
  return (
    <div class="group lead">
      <div class="switches">
        <Switch label="Type" options={springTypes} value={type} onPick={(next) => controls.go({ type: next })} />
        <Switch
          label="Units"
          options={{ metric: "Metric", us: "US" }}
          value={unitsIn(fields)}
          onPick={(units) => switchUnits(controls, mode, units)}
          onKeep={chooseUnits}
        />
        <Menu label="Examples" items={exampleItems(props)} />
      </div>
      {mode === "trade-offs" && <FromDesign {...props} />}
      <Row paths={[["name"]]}>
        <TextInput path={["name"]} label="Name" placeholder="Name, for the result and the data sheet" />
      </Row>
    </div>
  );
}

const FieldSet = ({ title, fields }: { title: string; fields: readonly FieldSpec[] }): JSX.Element | null =>
  fields.length === 0 ? null : (
    <Group title={title}>
      <FieldRows fields={fields} />
    </Group>
  );

const FoldedFieldSet = ({ title, fields }: { title: string; fields: readonly FieldSpec[] }): JSX.Element | null =>
  fields.length === 0 ? null : (
    <Fold title={title} keys={fields.map(({ key }) => key)}>
      <FieldRows fields={fields} />
    </Fold>
  );

const isProduction = ({ key }: FieldSpec): boolean => key === "production";

export function SpringForm(props: Props): JSX.Element {
  const { mode, controls } = props;
  const isGiven = mode === "check";
  const { fields, quantities } = descriptions[typeIn(controls.page.fields)];
  const inGroup = (name: FieldGroup): FieldSpec[] =>
    fields[isGiven ? "spring" : "requirement"].filter(({ group }) => group === name);
  const needsLoads = inGroup("loads").some(({ required }) => required);
  return (
    <>
      <Lead {...props} />
      <FieldSet title={isGiven ? "Geometry" : "Dimensions to choose from"} fields={inGroup("geometry")} />
      {mode === "trade-offs" && <Goals offered={quantities} isFront />}
      <FieldSet title={needsLoads ? "Loads" : "Loads (optional)"} fields={inGroup("loads")} />
      <Limits offered={quantities} />
      {mode === "design" && <Goals offered={quantities} isFront={false} />}
      <FieldSet title="Material" fields={inGroup("material")} />
      <FieldSet title="Construction" fields={inGroup("making").filter((field) => !isProduction(field))} />
      <FieldSet title="Production" fields={inGroup("making").filter(isProduction)} />
      <FoldedFieldSet title="Order details" fields={inGroup("order")} />
      <FoldedFieldSet title="Stress and vibration settings" fields={inGroup("analysis")} />
      <FileText controls={controls} />
      <p class="note">Any number may carry its own unit, such as 12 lbf, 1/2 in or 3000 rpm.</p>
    </>
  );
}
