import { OptimizationError } from "@springwright/optimizers";
import { readValues, type ValuesOf } from "../named-problem";
import type { AuditOptions, Paper, PaperAudit } from "./audit";
import type { ParameterTable } from "./parameters";

/** What a paper's audit is told besides its parameters. */
export interface Study extends Pick<AuditOptions, "budget" | "quick"> {
  asPublished: boolean;
  seed: number;
  /** The seeds of a study that repeats its runs. */
  seeds: number[];
  progress: (step: string, share: number) => void;
}

export type Findings = Pick<PaperAudit, "summary" | "ok" | "tables" | "notes"> &
  Partial<Pick<PaperAudit, "broken" | "charts">>;

interface Definition<P extends ParameterTable> extends Omit<Paper, "parameters" | "audit"> {
  parameters: P;
  /** Parameters of our own study. Changing them does not change the paper's example. */
  settings?: readonly (keyof P)[];
  examine: (values: ValuesOf<P>, study: Study) => Findings;
}

function requireWhole(name: string, value: number | undefined, least = Number.NEGATIVE_INFINITY): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return;
  const from = Number.isFinite(least) ? ` from ${least}` : "";
  throw new OptimizationError(`${name} is ${value}; it must be a whole number${from}.`);
}

export function definePaper<const P extends ParameterTable>(definition: Definition<P>): Paper {
  const { name, title, citation, problems, parameters, settings = [], examine } = definition;
  function audit(options: AuditOptions = {}): PaperAudit {
    const { seed = 1, seeds = 25, budget, quick, onProgress } = options;
    requireWhole("seed", seed);
    requireWhole("seeds", seeds, 2);
    requireWhole("budget", budget, 1);
    const values = readValues(name, parameters, options.parameters);
    const asPublished = Object.keys(parameters).every(
      (key) => settings.includes(key) || values[key] === parameters[key].default,
    );
    const progress = (step: string, share: number): void => onProgress?.({ paper: name, step, share });
    const studySeeds = Array.from({ length: seeds }, (_, index) => seed + index);
    const findings = examine(values, { asPublished, seed, seeds: studySeeds, budget, quick, progress });
    progress("done", 1);
    const { summary, ok, tables, broken = [], charts = [], notes } = findings;
    const inputs = values as PaperAudit["parameters"];
    return { name, title, citation, asPublished, parameters: inputs, summary, ok, tables, broken, charts, notes };
  }
  return { name, title, citation, problems, parameters, audit };
}
