import type { Supports } from "@springwright/dynamics";
import { formatMeasure, formatQuantity, type UnitSystem } from "@springwright/formats";
import type { AnySpring, DynamicsSettings } from "@springwright/problems";
import { supportsField, type TypeDescription, type WordField } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { Switch } from "../ui/switch";
import { stopsOf } from "../viewer/spring-viewer";
import type { Held } from "../work/jobs/details";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { PAUSE } from "./charts";
import { ModeCards } from "./modes";
import { FrequencyStory, Surge } from "./surge";
import type { ResultView } from "./use-result";

const settingsOf = (spring: AnySpring): DynamicsSettings => ("dynamics" in spring && spring.dynamics) || {};

function ResponseCard({ held, view: { units, shown } }: { held: Held; view: ResultView }): JSX.Element | null {
  const [kind, setKind] = useState("amplitude");
  const job = useJob(lanes.detail, "response", { ...held, stiffness: kind === "stiffness" }, PAUSE);
  if (job.value?.buckled) return null;
  const { operatingFrequency } = held.spring;
  const force = formatMeasure(
    { value: settingsOf(held.spring).force ?? (shown.values.workingForce || 1), dimension: "force" },
    units,
  );
  const options = { amplitude: "Amplitude", stiffness: "Stiffness" };
  return (
    <Card
      title="Response"
      tools={<Switch label="Response shown as" options={options} value={kind} onPick={setKind} />}
      note={`The upper end is driven along the axis by ${force}; the lower one is still. An end that is driven by a force is free to move, so these peaks are not the surge frequencies.`}
    >
      <Chart
        job={job}
        data={job.value}
        inputs={[units, operatingFrequency]}
        draw={(report, data, width) =>
          report.responseChart(data, { units, width, operatingFrequency, stiffness: data.stiffness })
        }
      />
    </Card>
  );
}

function FrequencyCard({ held: { spring, supports }, units }: { held: Held; units: UnitSystem }): JSX.Element {
  const job = useJob(lanes.detail, "frequencies", { spring, supports }, PAUSE);
  return (
    <Card title="Frequencies against deflection">
      <Chart
        job={job}
        data={job.value}
        inputs={[units]}
        draw={(report, data, width) => report.frequencyChart(data, { units, width })}
      />
    </Card>
  );
}

/** The ways in which a type of spring can be held. */
function supportsOf({ fields }: TypeDescription): Record<Supports, string> {
  const inSections = fields.spring.flatMap((field) => (field.kind === "section" ? field.fields : []));
  const own = inSections.find((field): field is WordField => field.key === supportsField.key);
  return (own ?? supportsField).words as Record<Supports, string>;
}

function BeamDynamics({ view, spring }: { view: ResultView; spring: AnySpring }): JSX.Element {
  const [picked, setSupports] = useState<Supports>();
  const [wanted, setState] = useState("Free");
  const kinds = supportsOf(view.description);
  const supports = (picked && picked in kinds ? picked : undefined) ?? settingsOf(spring).supports ?? "clamped-clamped";
  // A free tip carries no load, and closed coils do not vibrate.
  const all = stopsOf(view.shown);
  const stops = view.description.underTension ? all.slice(1) : all.slice(0, supports === "clamped-free" ? 1 : -1);
  const { label: state, deflection } = stops.find(({ label }) => label === wanted) ?? stops[0];
  const held = { spring, supports, deflection };
  const states = Object.fromEntries(stops.map(({ label }) => [label, label]));
  return (
    <>
      <FrequencyStory view={view} />
      {typeof view.shown.values.dynamicStress === "number" && <Surge view={view} />}
      <div class="switches">
        <Switch label="Held" options={kinds} value={supports} onPick={setSupports} />
        {stops.length > 1 && <Switch label="State" options={states} value={state} onPick={setState} />}
      </div>
      <div class="cards">
        <ModeCards held={held} view={view} />
        <ResponseCard held={held} view={view} />
        <FrequencyCard held={held} units={view.units} />
      </div>
    </>
  );
}

export function Dynamics({ view }: { view: ResultView }): JSX.Element {
  const { spring, values } = view.shown;
  const { onlyMode, name } = view.description;
  if (!onlyMode) return <BeamDynamics view={view} spring={spring} />;
  const { quantity, kind, conditions } = onlyMode;
  return (
    <Card
      title={`Lowest ${kind} mode`}
      note={`There is no beam model for ${name} springs, so no mode shapes are shown.`}
    >
      <p>
        <strong>{formatQuantity(quantity, values[quantity], view.units)}</strong> ({conditions}).
      </p>
    </Card>
  );
}
