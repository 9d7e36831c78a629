import type { FileProblem } from "@springwright/formats";
import { listOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { Checkbox, Picker } from "../form/inputs";
import { ProblemList } from "../form/problem-list";
import { Group, Row } from "../form/row";
import { TextRow } from "../form/rows";
import { setAt, textAt } from "../state/fields";
import { useDimming } from "../ui/lasting";
import { Panes } from "../ui/panes";
import { JobStatus } from "../ui/status";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { RaceResult } from "./race-result";
import {
  givenParameters,
  PAUSE,
  ParameterRows,
  parameterProblems,
  StudyForm,
  type StudyProps,
  withLabels,
} from "./study-form";

const usual = {
  problem: "arora",
  optimizers: ["default", "differential-evolution", "particle-swarm", "simulated-annealing"],
  seeds: 10,
};
const most = { seeds: 100, budget: 10_000_000 };

export function Race({ controls, catalog }: StudyProps): JSX.Element {
  const { fields } = controls.page;
  const named = (wanted: unknown): (typeof catalog.problems)[number] | undefined =>
    catalog.problems.find(({ name }) => name === wanted);
  const problem = named(fields.problem) ?? named(usual.problem) ?? catalog.problems[0];
  const entered = listOf(fields.optimizers ?? usual.optimizers);
  const optimizers = catalog.optimizers.map(({ name }) => name).filter((name) => entered.includes(name));
  const problems: FileProblem[] = optimizers.length > 0 ? [] : [{ field: "optimizers", message: "Tick at least one." }];
  const count = (field: keyof typeof most, fallback: number): number => {
    const text = textAt(fields, [field]).trim();
    const value = text === "" ? fallback : Number(text);
    if (!Number.isInteger(value) || value < 1 || value > most[field])
      problems.push({ field, message: `"${text}" is not a whole number from 1 to ${most[field]}. Give one.` });
    return value;
  };
  const settings = {
    problem: problem.name,
    parameters: givenParameters(fields, problem.parameters),
    optimizers,
    seeds: count("seeds", usual.seeds),
    budget: count("budget", problem.budget),
  };
  const isValid = problems.length === 0;
  const job = useJob(lanes.detail, "race", isValid ? settings : undefined, PAUSE);
  const dimming = useDimming(job.status === "done" || Boolean(job.soFar));
  const standings = job.soFar ?? job.value;
  const toggle = (name: string, on: boolean): void =>
    controls.edit({
      fields: { ...fields, optimizers: on ? [...optimizers, name] : optimizers.filter((other) => other !== name) },
    });

  const form = (
    <>
      <Group title="Problem">
        <Row paths={[]} help={`${problem.summary} (${problem.source})`}>
          <Picker
            label="Problem"
            options={Object.fromEntries(catalog.problems.map(({ name }) => [name, name]))}
            value={problem.name}
            onPick={(name) => controls.edit({ fields: { ...setAt(fields, ["parameters"], undefined), problem: name } })}
          />
        </Row>
        <TextRow
          path={["seeds"]}
          label="Runs of each"
          unit="seeds"
          placeholder={String(usual.seeds)}
          help="Each run uses different random numbers."
        />
        <TextRow
          path={["budget"]}
          label="Budget of a run"
          unit="evaluations"
          placeholder={String(problem.budget)}
          help="How many designs an optimizer may try in one run."
        />
      </Group>
      <Group title="Optimizers">
        <Row paths={[["optimizers"]]}>
          <div class="options">
            {catalog.optimizers.map(({ name, summary }) => (
              <div key={name}>
                <Checkbox label={name} checked={optimizers.includes(name)} onToggle={(on) => toggle(name, on)} />
                <p class="hint">{summary}</p>
              </div>
            ))}
          </div>
        </Row>
      </Group>
      <ParameterRows known={problem.parameters} />
    </>
  );
  const briefs = { working: "Racing…", done: "Race finished", failed: "No result", cancelled: "Cancelled" };
  return (
    <StudyForm controls={controls} problems={[...problems, ...parameterProblems(problem.parameters, job.error)]}>
      <Panes form={form} brief={isValid ? briefs[job.status] : "The input needs correcting"}>
        <header class="headline">
          <div>
            <h2>Optimizer race: {problem.name}</h2>
            <p>{problem.summary}</p>
          </div>
        </header>
        {isValid && (
          <JobStatus
            job={{ ...job, error: job.error && withLabels(job.error, problem.parameters) }}
            activity="Racing"
          />
        )}
        <ProblemList problems={problems} hasOldResult={Boolean(standings)} />
        <div class="answer" {...dimming}>
          {standings && <RaceResult standings={standings} />}
        </div>
      </Panes>
    </StudyForm>
  );
}
