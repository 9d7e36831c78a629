// The Stock view: the form of Design or of Check, beside the listed springs that suit it.
import type { Fields } from "@springwright/formats";
import { unitsIn } from "@springwright/formats/internal";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FormContext, formLinks } from "../form/context";
import { areBlanks, BlankList, ProblemList } from "../form/problem-list";
import { SpringForm } from "../form/spring-form";
import { withoutBlanks } from "../state/fields";
import { formOf } from "../state/session";
import type { Controls } from "../state/use-session";
import { useDimming } from "../ui/lasting";
import { Panes } from "../ui/panes";
import { JobStatus } from "../ui/status";
import type { Library } from "../work/jobs/files";
import type { Shown } from "../work/jobs/solve";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { Answer, headlineOf } from "./answer";
import { Invitation, ListChoice } from "./list-choice";
import { ListSettings } from "./list-settings";
import { originalOf } from "./open-match";
import { ListProblems } from "./refusals";
import { useSearch } from "./use-search";
import "./stock.css";

function WayBack({ controls }: { controls: Controls }): JSX.Element | null {
  const fields = originalOf(controls.page.fields);
  if (!fields) return null;
  return (
    <p class="callout">
      The form now holds the stand-in that you opened.{" "}
      <button type="button" class="link" onClick={() => controls.replace({ fields }, "Your spring is back.")}>
        Bring back your own spring
      </button>
    </p>
  );
}

/** The spring to replace, whose values the form needs to give a dimension in another way. */
function useOwnSpring(mode: "check" | "design", fields: Fields): Shown | undefined {
  const job = useJob(lanes.solve, "solve", mode === "check" ? { mode, fields: withoutBlanks(fields) } : undefined);
  return mode === "check" && job.status === "done" && job.value?.status === "solved" ? job.value.lead : undefined;
}

export function StockView({ controls, library }: { controls: Controls; library: Library }): JSX.Element {
  const { page } = controls;
  const { fields } = page;
  const mode = formOf(page) === "check" ? "check" : "design";
  const { ownName, list, job, problems, answer, isCurrent } = useSearch(mode, page);
  const dimming = useDimming(isCurrent || !list);
  const isUnfilled = !answer && areBlanks(problems, fields);
  const own = useOwnSpring(mode, fields);
  // Neither the form nor the tables are drawn again for a report of progress.
  const problemsKey = JSON.stringify(problems);
  const form = useMemo(
    () => ({
      fields,
      units: unitsIn(fields),
      problems: isUnfilled ? [] : problems,
      ...formLinks(controls, own),
    }),
    [fields, problemsKey, isUnfilled, own],
  );
  const input = useMemo(
    () => <SpringForm key={`${mode} ${page.type}`} mode={mode} controls={controls} examples={library.examples} />,
    [controls],
  );
  const result = useMemo(
    () =>
      list && answer && <Answer key={list.id} answer={answer} list={list} controls={controls} isCurrent={isCurrent} />,
    [answer, controls, isCurrent, list?.decoded, JSON.stringify(list?.corrections)],
  );

  const refusal = list?.decoded?.problems ?? [];
  const outcome = isCurrent && answer ? headlineOf(answer) : job.status === "working" ? "Working…" : "No result";
  const brief = !list ? "Choose a list" : problems.length > 0 ? "The input needs correcting" : outcome;
  return (
    <FormContext.Provider value={form}>
      <Panes
        brief={brief}
        form={
          <>
            <ListChoice controls={controls} ownName={ownName} />
            {input}
          </>
        }
      >
        {list ? <JobStatus job={job} activity="Searching the list" /> : <Invitation controls={controls} />}
        {isUnfilled ? (
          <BlankList problems={problems} />
        ) : (
          <ProblemList problems={problems} hasOldResult={Boolean(answer)} />
        )}
        {mode === "check" && <WayBack controls={controls} />}
        <div class="answer stock" {...dimming}>
          {list && refusal.length > 0 && (
            <>
              <ListProblems name={list.name} problems={refusal} />
              <ListSettings list={list} />
            </>
          )}
          {result}
        </div>
      </Panes>
    </FormContext.Provider>
  );
}
