import { formatNumber, formatQuantity } from "@springwright/formats";
import type { SurgeCurves } from "@springwright/problems";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formMessage } from "../form/labels";
import { Card } from "../ui/card";
import { Chart } from "../ui/chart";
import { Pending } from "../ui/status";
import { Switch } from "../ui/switch";
import { hasWebGl, Model } from "../viewer/model";
import { usePlayButton } from "../viewer/play-button";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { PAUSE } from "./charts";
import type { ResultView } from "./use-result";

/** What each of the spring's frequencies is, and whether to act. */
export function FrequencyStory({ view: { shown, units, controls } }: { view: ResultView }): JSX.Element | null {
  const { value: story, error } = useJob(lanes.detail, "story", shown.spring, PAUSE);
  if (story === null || error) return null;
  return (
    <div class="cards">
      <Card title="Which frequency matters" wide>
        {story ? (
          <>
            <p class={story.needsAction ? "callout warning" : undefined}>
              {formMessage(story.advice, units, controls.page.type)}
            </p>
            <ul class="prose">
              {story.frequencies.map(({ key, label, frequency, meaning }) => (
                <li key={key}>
                  <strong>
                    {label}, {formatQuantity("naturalFrequency", frequency, units)}.
                  </strong>{" "}
                  {meaning}
                </li>
              ))}
            </ul>
          </>
        ) : (
          <Pending />
        )}
      </Card>
    </div>
  );
}

const STEPS = 500;

const worstCases = { dynamicStress: "Greatest stress", contactForce: "Least contact force", leastGap: "Least gap" };

function AtOneSpeed({ view: { shown, units }, curves }: { view: ResultView; curves: SurgeCurves }): JSX.Element {
  // The choice is a worst case or a slider position, not a speed, so it stays valid when the spring changes.
  const [choice, setChoice] = useState<keyof typeof worstCases | number>("dynamicStress");
  const [isPlaying, play] = usePlayButton();
  const [low, high] = [curves.points[0].speed, curves.points[curves.points.length - 1].speed];
  const speed = typeof choice === "number" ? low + ((high - low) * choice) / STEPS : curves.worst[choice].speed;
  const job = useJob(lanes.detail, "surgeAt", { spring: shown.spring, speed }, PAUSE);
  const { value } = job;
  const reading = `${formatNumber(60 * speed)} rpm`;
  const size = value?.magnification === 1 ? "is at its true size" : `is magnified ${value?.magnification} times`;
  return (
    <>
      <Card title="Force over one turn">
        <Chart
          job={job}
          data={value}
          inputs={[units]}
          draw={(report, data, width) => report.turnChart(data.turn, data.speed, { units, width })}
        />
        <label class="slider">
          Cam speed
          <input
            type="range"
            max={STEPS}
            value={Math.round((STEPS * (speed - low)) / (high - low || 1))}
            aria-valuetext={reading}
            onInput={({ currentTarget }) => setChoice(currentTarget.valueAsNumber)}
          />
          <span>{reading}</span>
        </label>
        <Switch
          label="At the speed of the"
          options={worstCases}
          value={typeof choice === "number" ? undefined : choice}
          onPick={(name) => setChoice(name as keyof typeof worstCases)}
        />
      </Card>
      {hasWebGl() && (
        <Card title={`The wave at ${reading}`} tools={play} note={value && `Slowed. The vibration ${size}.`}>
          {value ? (
            <Model
              label="The wave in the coils"
              subject={{ spring: value.spring, deflection: value.deflection, frames: value.frames, isPlaying }}
              fallback={<p class="pending">This spring cannot be drawn.</p>}
            />
          ) : (
            <Pending error={job.error} />
          )}
        </Card>
      )}
    </>
  );
}

/** The charts and the wave of a spring under a cam. */
export function Surge({ view }: { view: ResultView }): JSX.Element {
  const { shown, units } = view;
  const job = useJob(lanes.detail, "surge", shown.spring, PAUSE);
  const chart = { job, data: job.value, inputs: [units] };
  return (
    <div class="cards">
      <Card title="Stress against cam speed">
        <Chart {...chart} draw={(report, data, width) => report.surgeChart(data, { units, width })} />
      </Card>
      <Card title="Campbell diagram">
        <Chart {...chart} draw={(report, data, width) => report.campbellChart(data, { units, width })} />
      </Card>
      {job.value && <AtOneSpeed view={view} curves={job.value} />}
    </div>
  );
}
