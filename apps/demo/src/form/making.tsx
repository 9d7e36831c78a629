// How a compression spring is made, held and analysed.
import { defaults } from "@springwright/physics";
import type { JSX } from "preact";
import { textAt } from "../state/fields";
import { useForm } from "./context";
import { Picker, TextInput } from "./inputs";
import { endsLabels, seatingLabels, stressFactorLabels, supportsLabels, wiresLabels } from "./labels";
import { Fold, Row } from "./row";
import { SelectRow, TextRow } from "./rows";

export function Wires(): JSX.Element {
  const { fields, set, units, present } = useForm();
  const path = ["wires"];
  const isList = Array.isArray(fields.wires);
  const value = isList ? "list" : textAt(fields, path) || (units === "us" ? "us-standard" : "din-2076");
  const pick = (next: string): void => set(path, next === "list" ? [present("wireDiameter")].filter(Boolean) : next);
  return (
    <>
      <Row label="Wire sizes" paths={isList ? [] : [path]}>
        <Picker label="Wire sizes" options={wiresLabels} value={value} onPick={pick} />
      </Row>
      {isList && (
        <Row paths={[path]}>
          <TextInput path={path} label="Wire diameters" dimension="length" placeholder="4, 4.5, 5" isList />
        </Row>
      )}
      <TextRow path={["coilStep"]} label="Total coils, step" dimension="number" placeholder="any" />
    </>
  );
}

export const EndsAndSeating = (): JSX.Element => (
  <>
    <SelectRow path={["ends"]} label="Ends" options={endsLabels} fallback={defaults.ends} />
    <SelectRow path={["seating"]} label="Seating" options={seatingLabels} fallback={defaults.seating} />
  </>
);

export const Analysis = (): JSX.Element => (
  <Fold title="Stress and vibration settings" keys={["stressFactor", "wireTolerance", "dynamics"]}>
    <SelectRow path={["stressFactor"]} label="Stress factor" options={stressFactorLabels} />
    <TextRow path={["wireTolerance"]} label="Wire tolerance" dimension="length" placeholder="0" />
    <SelectRow path={["dynamics", "supports"]} label="Supports" options={supportsLabels} fallback="clamped-clamped" />
    <TextRow path={["dynamics", "damping"]} label="Damping ratio" dimension="number" placeholder="0.02" />
    <TextRow path={["dynamics", "endMass"]} label="Mass on the plate" dimension="mass" placeholder="0" />
    <TextRow path={["dynamics", "force"]} label="Driving force" dimension="force" placeholder="working force" />
  </Fold>
);
