import { formatQuantity } from "@springwright/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ResultView } from "../result/use-result";
import { Card } from "../ui/card";
import { lazyModule } from "../ui/lazy-module";
import { Picture } from "../ui/picture";
import { Switch } from "../ui/switch";
import type { Shown } from "../work/jobs/solve";
import { hasWebGl, Model } from "./model";

const STEPS = 100;

const useDrawing = lazyModule(() => import("@springwright/report/drawing"));

/** The named states that a spring can reach, from free to solid. */
export function stopsOf({
  force: { marks, points, end = "Solid" },
}: Shown): { label: string; deflection: number; force?: number }[] {
  const travel = points[points.length - 1].deflection;
  const between = marks.filter(({ deflection }) => deflection > 0 && deflection < travel * (1 - 1e-9));
  return [
    { label: "Free", deflection: 0 },
    ...between.toSorted((a, b) => a.deflection - b.deflection),
    { label: end, deflection: travel },
  ];
}

function Drawing({ view: { shown, units } }: { view: ResultView }): JSX.Element {
  const { module, error } = useDrawing();
  const draw = module && ((width: number) => module.springDrawing(shown, { units, width }));
  return <Picture draw={draw} inputs={[shown, units]} error={error} />;
}

/** The load at a deflection, between the points of the curve. */
function loadAt({ points }: Shown["force"], deflection: number): number {
  const next = Math.max(
    1,
    points.findIndex((point) => point.deflection >= deflection * (1 - 1e-12)),
  );
  const [from, to] = [points[next - 1], points[next]];
  return (
    from.force + ((to.force - from.force) * (deflection - from.deflection)) / (to.deflection - from.deflection || 1)
  );
}

function Loadable({ view }: { view: ResultView }): JSX.Element {
  const { shown, units, description } = view;
  const { free, direction, position: positions, load, verb } = description.loading;
  // The position is a state or a slider position, not a length, so it stays valid when the spring changes.
  const [position, setPosition] = useState<string | number>("Free");
  const stops = stopsOf(shown);
  const travel = stops[stops.length - 1].deflection;
  const stop = stops.find(({ label }) => label === position);
  const deflection = typeof position === "number" ? (travel * position) / STEPS : (stop?.deflection ?? 0);
  const at = (free ? Number(shown.values[free]) : 0) + (direction === "falls" ? -deflection : deflection);
  const force = stop?.force ?? loadAt(shown.force, deflection);
  const reading = `${formatQuantity(positions.states[1], at, units)} at ${formatQuantity(load.states[1], force, units)}`;
  return (
    <>
      <Model
        label="The spring"
        subject={{ spring: shown.spring, deflection, range: travel }}
        fallback={<Drawing view={view} />}
      />
      <label class="slider">
        {verb}
        <input
          type="range"
          max={STEPS}
          value={Math.round((STEPS * deflection) / travel)}
          aria-valuetext={reading}
          onInput={({ currentTarget }) => setPosition(currentTarget.valueAsNumber)}
        />
        <span>{reading}</span>
      </label>
      <Switch
        label={`${verb} to`}
        options={Object.fromEntries(stops.map(({ label }) => [label, label]))}
        value={stop?.label}
        onPick={setPosition}
      />
    </>
  );
}

export function SpringViewer({ view }: { view: ResultView }): JSX.Element {
  const [kind, setKind] = useState("model");
  const options = { model: "3D", drawing: "Drawing" };
  return (
    <Card
      title="Shape"
      tools={hasWebGl() && <Switch label="Shape shown as" options={options} value={kind} onPick={setKind} />}
      note={!hasWebGl() && "This browser has no WebGL, so the drawing is shown in place of the 3D view."}
    >
      {hasWebGl() && kind === "model" ? <Loadable view={view} /> : <Drawing view={view} />}
    </Card>
  );
}
