import { defaults } from "@springwright/physics";
import type { Profile } from "@springwright/problems";
import type { JSX } from "preact";
import { switchUnits } from "../file-actions";
import { springTypeOf, textAt, unitsOf } from "../state/fields";
import { type Mode, springTypes } from "../state/session";
import type { Controls } from "../state/use-session";
import { Menu } from "../ui/menu";
import { Switch } from "../ui/switch";
import type { Opened } from "../work/jobs/files";
import { Duty } from "./duty";
import { FileText } from "./file-text";
import { BladeGeometry, CoilGeometry } from "./geometry";
import { Goals } from "./goals";
import { TextInput } from "./inputs";
import { rulesLabels } from "./labels";
import { Limits } from "./limits";
import { Analysis, EndsAndSeating, Wires } from "./making";
import { Materials } from "./material";
import { Group, Row } from "./row";
import { SelectRow } from "./rows";

interface Props {
  mode: Mode;
  controls: Controls;
  examples: Opened[];
  profile: Profile;
}

export function SpringForm({ mode, controls, examples, profile }: Props): JSX.Element {
  const { fields, type } = controls.page;
  const isGiven = mode === "check";
  const isCoil = springTypeOf(fields) === "compression";
  const presets = examples
    .filter(({ view }) => view === mode)
    .toSorted((a, b) => a.type.localeCompare(b.type))
    .map((example) => {
      const label = textAt(example.fields, ["name"]);
      const detail = example.type === "volute" ? "volute" : unitsOf(example.fields) === "us" ? "inches" : "";
      return { label, detail, run: () => controls.replace(example, `Loaded the example “${label}”.`) };
    });

  return (
    <>
      <div class="group lead">
        <div class="switches">
          <Switch label="Type" options={springTypes} value={type} onPick={(next) => controls.go({ type: next })} />
          <Switch
            label="Units"
            options={{ metric: "Metric", us: "US" }}
            value={unitsOf(fields)}
            onPick={(units) => switchUnits(controls, units)}
          />
        </div>
        <Row paths={[["name"]]}>
          <TextInput path={["name"]} label="Name" placeholder="Name" />
          <Menu label="Examples" items={presets} />
        </Row>
      </div>
      {isCoil ? isGiven && <CoilGeometry /> : <BladeGeometry isGiven={isGiven} />}
      {mode === "trade-offs" && <Goals offered={profile.quantities} isFront />}
      <Duty isGiven={isGiven} isCoil={isCoil} />
      <Limits offered={profile.quantities} />
      {mode === "design" && <Goals offered={profile.quantities} isFront={false} />}
      <Group title="Material">
        <Materials isGiven={isGiven} />
      </Group>
      <Group title="Construction">
        {isCoil && !isGiven && <Wires />}
        {isCoil && <EndsAndSeating />}
        <SelectRow path={["rules"]} label="Rules" options={rulesLabels} fallback={defaults.rules} />
      </Group>
      {isCoil && <Analysis />}
      <FileText controls={controls} />
      <p class="note">Any number may carry its own unit, such as 12 lbf, 1/2 in or 3000 rpm.</p>
    </>
  );
}
