import type { JSX } from "preact";
import { formMessage } from "../form/labels";
import { tabs } from "../state/session";
import { Card } from "../ui/card";
import { lazyModule } from "../ui/lazy-module";
import { Pending } from "../ui/status";
import { Switch } from "../ui/switch";
import { SpringViewer } from "../viewer/spring-viewer";
import { Candidates, FrontCards } from "./candidates";
import { Charts } from "./charts";
import { Checks } from "./checks";
import { Figures, Loads, Tolerances } from "./figures";
import { Headline } from "./headline";
import { hasStock, type ResultView } from "./use-result";

const useDynamics = lazyModule(() => import("./dynamics"));

function Dynamics({ view }: { view: ResultView }): JSX.Element {
  const { module, error } = useDynamics();
  return module ? <module.Dynamics view={view} /> : <Pending error={error} />;
}

function Overview({ view }: { view: ResultView }): JSX.Element {
  const { shown, solved, units } = view;
  // The loads go under whichever column is the shorter.
  const isRightLong = hasStock(solved) && shown.checks.length + solved.candidates.length > 9;
  return (
    <div class="cards overview">
      <div>
        <SpringViewer view={view} />
        {isRightLong && <Loads view={view} />}
      </div>
      <div>
        <Checks view={view} />
        {shown.warnings.map((warning, index) => (
          <p key={index} class="callout warning">
            <strong>Warning.</strong> {formMessage(warning, units, view.controls.page.type)}
          </p>
        ))}
        {hasStock(solved) && <Candidates view={view} />}
        {!isRightLong && <Loads view={view} />}
      </div>
      <Tolerances view={view} />
      <Figures view={view} />
      <Card title="Assumptions" wide>
        <ul class="prose">
          {shown.assumptions.map((assumption, index) => (
            <li key={index}>{formMessage(assumption, units, view.controls.page.type)}</li>
          ))}
        </ul>
      </Card>
    </div>
  );
}

export function Solution({ view }: { view: ResultView }): JSX.Element {
  const { page, edit } = view.controls;
  const Content = { spring: Overview, charts: Charts, dynamics: Dynamics }[page.tab];
  return (
    <>
      {view.solved.front && <FrontCards view={view} front={view.solved.front} />}
      <Headline view={view} />
      <Switch look="tabs" label="Part of the result" options={tabs} value={page.tab} onPick={(tab) => edit({ tab })} />
      <Content view={view} />
    </>
  );
}
