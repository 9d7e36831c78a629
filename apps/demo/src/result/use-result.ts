import type { FileProblem, UnitSystem } from "@springwright/formats";
import { descriptionOf, type TypeDescription } from "@springwright/problems/internal";
import { useRef } from "preact/hooks";
import { withoutBlanks } from "../state/fields";
import type { Draft, Mode } from "../state/session";
import type { Controls } from "../state/use-session";
import type { Conflicting, Shown, Solved } from "../work/jobs/solve";
import { lanes } from "../work/lane";
import { isVerdictCurrent, type Job, useJob } from "../work/use-job";

/** The data that every part of a solved result uses. */
export interface ResultView {
  solved: Solved;
  shown: Shown;
  /** The place among the candidates of the one that is chosen. */
  index: number;
  isCurrent: boolean;
  description: TypeDescription;
  units: UnitSystem;
  controls: Controls;
}

interface Result {
  job: Job<unknown>;
  problems: readonly FileProblem[];
  /** The last answer, which stays on screen, marked, while the input is wrong or a newer one is on its way. */
  answer?: Solved | Conflicting;
  shown?: Shown;
  index: number;
  isCurrent: boolean;
}

/** A key that finds the chosen spring again after an edit: its material and size, and on a front its objectives too. */
function keyOf({ candidates, front }: Solved, index: number): string {
  const { spring, material, values } = candidates[index];
  const size = values[descriptionOf(spring).stock.size];
  const figures = [size, ...(front?.objectives ?? []).map(({ quantity }) => values[quantity])];
  return [material, ...figures.map((figure) => figure?.toPrecision(6))].join(" ");
}

/** Whether a design chose among stock sizes, as it does not on wire of any diameter. */
export function hasStock({ design, requirement }: Solved): boolean {
  if (!design || !requirement) return false;
  const choosesWire = descriptionOf(requirement).fields.requirement.some(({ kind }) => kind === "wires");
  return (
    design.alternatives.length > 0 || (choosesWire && !("wires" in requirement && requirement.wires === "continuous"))
  );
}

export const choose = ({ solved, controls }: ResultView, index: number): void =>
  controls.edit({ chosen: index === solved.leadIndex ? undefined : keyOf(solved, index) });

export function useResult(mode: Mode, { fields, chosen }: Draft): Result {
  const job = useJob(lanes.solve, "solve", { mode, fields: withoutBlanks(fields) });
  const last = useRef<Pick<Result, "answer" | "shown">>({});
  // Problems stay until the next input has been read, so they do not flicker, and do not stay through a slow search.
  const problems = isVerdictCurrent(job) && job.value?.status === "invalid" ? job.value.problems : [];
  const answer = job.value?.status === "invalid" ? last.current.answer : job.value;
  const solved = answer?.status === "solved" ? answer : undefined;
  const found = solved?.candidates.findIndex((_, at) => keyOf(solved, at) === chosen) ?? -1;
  const index = found < 0 ? (solved?.leadIndex ?? 0) : found;
  const other = solved && index !== solved.leadIndex ? solved.candidates[index].spring : undefined;
  const assessed = useJob(lanes.solve, "assess", other);
  const ready = other ? (assessed.status === "done" ? assessed.value : undefined) : solved?.lead;
  const shown = solved && (ready ?? last.current.shown ?? solved.lead);
  last.current = { answer, shown };
  const active = other && job.status === "done" ? assessed : job;
  return { job: active, problems, answer, shown, index, isCurrent: active.status === "done" && problems.length === 0 };
}
