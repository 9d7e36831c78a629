import type { JSX } from "preact";
import { Group } from "../form/row";
import { useDimming } from "../ui/lasting";
import { Panes } from "../ui/panes";
import { JobStatus } from "../ui/status";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { Audit } from "./audit";
import {
  givenParameters,
  PAUSE,
  ParameterRows,
  parameterProblems,
  StudyForm,
  type StudyProps,
  withLabels,
} from "./study-form";

const FIRST_PAPER = "fattouh";

export function Papers({ controls, catalog: { papers } }: StudyProps): JSX.Element {
  const { fields } = controls.page;
  const paper = papers.find(({ name }) => name === (fields.paper ?? FIRST_PAPER)) ?? papers[0];
  const settings = { paper: paper.name, parameters: givenParameters(fields, paper.parameters) };
  const job = useJob(lanes.detail, "audit", settings, PAUSE);
  const dimming = useDimming(job.status === "done");

  const form = (
    <StudyForm controls={controls} problems={parameterProblems(paper.parameters, job.error)}>
      <Group title="Paper">
        <div class="options">
          {papers.map(({ name, title, citation }) => (
            <div key={name}>
              <label class="checkbox">
                <input
                  type="radio"
                  name="paper"
                  value={name}
                  checked={name === paper.name}
                  onChange={() => controls.edit({ fields: { paper: name } })}
                />
                {title}
              </label>
              <p class="hint">{citation}</p>
            </div>
          ))}
        </div>
      </Group>
      <ParameterRows known={paper.parameters} />
    </StudyForm>
  );
  const briefs = { working: "Recomputing…", done: "Audit finished", failed: "No result", cancelled: "Cancelled" };
  return (
    <Panes form={form} brief={briefs[job.status]}>
      <JobStatus
        job={{ ...job, error: job.error && withLabels(job.error, paper.parameters) }}
        activity="Recomputing the paper"
      />
      <div class="answer" {...dimming}>
        {job.value && <Audit audit={job.value} parameters={paper.parameters} />}
      </div>
    </Panes>
  );
}
