import { formatNumber, formatQuantity } from "@springwright/formats";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { useDimming } from "../ui/lasting";
import { Pending } from "../ui/status";
import { Table } from "../ui/table";
import { hasWebGl, Model } from "../viewer/model";
import { usePlayButton } from "../viewer/play-button";
import type { Held } from "../work/jobs/details";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { PAUSE } from "./charts";
import type { ResultView } from "./use-result";

/** The natural frequencies, and the chosen mode in motion. */
export function ModeCards({
  held,
  view: { units, shown, description },
}: {
  held: Held;
  view: ResultView;
}): JSX.Element {
  const job = useJob(lanes.detail, "vibration", held, PAUSE);
  const [index, setIndex] = useState(0);
  const [isPlaying, play] = usePlayButton();
  const dimming = useDimming(job.status === "done");
  const result = job.value;
  // A shape belongs to the spring that it was computed for, not to one that has been typed since.
  const subject = useMemo(() => held, [result]);

  if (!result || job.error) {
    return (
      <Card title="Modes" wide>
        <Pending error={job.error} />
      </Card>
    );
  }
  if (result.buckled) {
    return (
      <p class="callout warning wide">
        <strong>Buckled.</strong> With these supports, the spring buckles at{" "}
        {formatQuantity("stroke", result.bucklingDeflection, units)}. Compress it less, widen it, or guide it.
      </p>
    );
  }

  const { frequency, kind, shape } = result.modes[index];
  const title = `Mode ${index + 1}: ${formatNumber(frequency)} Hz, ${kind}`;
  const share = (mass: number): string => `${((100 * mass) / Number(shown.values.mass)).toFixed(1)}%`;
  const rows = result.modes.map((mode, at) => [
    String(at + 1),
    `${formatNumber(mode.frequency)} Hz`,
    mode.kind,
    share(mode.effectiveMass.axial),
    share(mode.effectiveMass.lateral),
  ]);
  const still = <Chart data={result} inputs={[units]} draw={(r, data, width) => r.modeChart(data, { units, width })} />;
  const surge = formatQuantity("surgeFrequency", shown.values.surgeFrequency, units);
  return (
    <div class="cards wide" {...dimming}>
      <Card
        title={hasWebGl() ? title : "Modes"}
        tools={hasWebGl() && play}
        note={hasWebGl() && "Slowed and exaggerated."}
      >
        <Model label={title} subject={{ ...subject, shape, isPlaying }} fallback={still} />
      </Card>
      <Card
        title="Natural frequencies"
        note={`The surge formula gives ${surge}. Each mass is the mode's effective mass, as a percentage of the spring's mass. ${description.underTension ?? "End coils are not modelled: real springs have lower frequencies."}`}
      >
        <Table
          label="Modes"
          headings={["Mode", "Frequency", "Kind", "Axial mass", "Lateral mass"]}
          rows={rows}
          choice={hasWebGl() ? { index, onPick: setIndex } : undefined}
        />
      </Card>
    </div>
  );
}
