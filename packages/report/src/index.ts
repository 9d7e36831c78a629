// The API, with the bodies to follow. Every chart takes plain data from @springwright/problems or @springwright/dynamics
// (compute it in a worker) and returns self-contained SVG text with a viewBox, a <title> and its own legend.
import type { HarmonicResponse, Modes } from "@springwright/dynamics";
import type { UnitSystem } from "@springwright/formats";
import type { HistoryEntry } from "@springwright/optimizers";
import type {
  Assessment,
  AuditChart,
  Design,
  FatigueDiagram,
  FeasibleRegion,
  ForceCurve,
  FrequencyCurves,
  Front,
  ObjectiveInfo,
  Requirement,
} from "@springwright/problems";

export { springDrawing } from "./drawing";

export interface ChartOptions {
  units?: UnitSystem;
  /** In px, 340 to 900. Default 640. */
  width?: number;
}
export interface Convergence {
  objective: ObjectiveInfo;
  /** The best known value. */
  goal?: number;
  /** Runs with the same label are drawn as their median. `history` has natural signs, as from `runProblem`. */
  runs: {
    label: string;
    evaluations: number;
    history: readonly Pick<HistoryEntry, "evaluations" | "objectives" | "feasible">[];
  }[];
}
const soon = "<svg></svg>";
/** Data: forceCurve(assessment). */
export const forceChart = (_data: ForceCurve, _options?: ChartOptions): string => soon;
/** Data: fatigueDiagram(assessment), null without fatigue. */
export const fatigueChart = (_data: FatigueDiagram, _options?: ChartOptions): string => soon;
/** Data: design(requirement, { alternatives: Infinity }). Points carry data-index into [best, ...alternatives]. */
export const objectiveChart = (
  _data: Design,
  _options?: ChartOptions & { selected?: number; focusable?: boolean },
): string => soon;
/** Data: feasibleRegion(requirement, bestSpring?), null for a volute. Works when nothing fits, too. */
export const regionChart = (_data: FeasibleRegion, _options?: ChartOptions): string => soon;
/** Data: harmonicResponse(helix, options), or with `stiffness` dynamicStiffness(…). */
export const responseChart = (
  _data: HarmonicResponse,
  _options?: ChartOptions & { stiffness?: boolean; operatingFrequency?: number },
): string => soon;
/** Data: frequencyCurves(spring, { count, supports }). */
export const frequencyChart = (_data: FrequencyCurves, _options?: ChartOptions): string => soon;
/** Data: modes(helix, options). */
export const modeChart = (_data: Modes, _options?: ChartOptions): string => soon;
/** Data: pareto(requirement). Points carry data-index into `front`, tabindex="0" and role="button". */
export const frontChart = (
  _data: Front,
  _options?: ChartOptions & { selected?: number; focusable?: boolean },
): string => soon;
export const convergenceChart = (_data: Convergence, _options?: ChartOptions): string => soon;
/** Data: one of a PaperAudit's `charts`, such as Fattouh's plane. */
export const auditChart = (_data: AuditChart, _options?: ChartOptions): string => soon;
/** One self-contained HTML file. It computes its own (cheap) curves. With `requirement`, that is the input shown. */
export const dataSheet = (
  _assessment: Assessment,
  _options?: { units?: UnitSystem; version?: string; requirement?: Requirement; design?: Design },
): string => soon;
