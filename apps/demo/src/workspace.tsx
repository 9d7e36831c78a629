// A spring file's form beside its result.

import { describeSpring } from "@springwright/formats";
import { typeIn, unitsIn } from "@springwright/formats/internal";
import { descriptions } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { FormContext, formLinks } from "./form/context";
import { areBlanks, BlankList, ProblemList } from "./form/problem-list";
import { SpringForm } from "./form/spring-form";
import { Conflicts } from "./result/conflicts";
import { Solution } from "./result/solution";
import { useResult } from "./result/use-result";
import type { Mode } from "./state/session";
import type { Controls } from "./state/use-session";
import { useDimming } from "./ui/lasting";
import { Panes } from "./ui/panes";
import { JobStatus } from "./ui/status";
import type { Library } from "./work/jobs/files";

const activities: Record<Mode, string> = {
  design: "Searching for the best spring",
  check: "Checking the spring",
  "trade-offs": "Tracing the front",
};

export function Workspace(props: { mode: Mode; controls: Controls; library: Library }): JSX.Element {
  const { mode, controls, library } = props;
  const { fields } = controls.page;
  const { job, problems, answer, shown, index, isCurrent } = useResult(mode, controls.page);
  const dimming = useDimming(isCurrent);
  const units = unitsIn(fields);
  const description = descriptions[typeIn(fields)];
  const isUnfilled = !answer && areBlanks(problems, fields);
  const form = {
    fields,
    units,
    problems: isUnfilled ? [] : problems,
    ...formLinks(controls, isCurrent ? shown : undefined),
  };
  const found = shown ? `${shown.ok ? "" : "Fails: "}${describeSpring(shown, units)}` : "No spring fits";
  const waiting = job.status === "working" ? "Working…" : "No result";
  const wrong = isUnfilled ? "Fill in the form" : "The input needs correcting";
  const brief = problems.length > 0 ? wrong : isCurrent ? found : waiting;

  return (
    <FormContext.Provider value={form}>
      <Panes brief={brief} form={<SpringForm mode={mode} controls={controls} examples={library.examples} />}>
        <JobStatus job={job} activity={activities[mode]} />
        {isUnfilled ? (
          <BlankList problems={problems} />
        ) : (
          <ProblemList problems={problems} hasOldResult={Boolean(answer)} />
        )}
        <div class="answer" {...dimming}>
          {answer?.status === "conflict" && (
            <Conflicts answer={answer} units={units} controls={controls} isCurrent={isCurrent} />
          )}
          {answer?.status === "solved" && shown && (
            <Solution view={{ solved: answer, shown, index, isCurrent, description, units, controls }} />
          )}
        </div>
      </Panes>
    </FormContext.Provider>
  );
}
