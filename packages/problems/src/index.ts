export { beamOf } from "./design/beam";
export { fatigueDiagram } from "./design/charts/fatigue";
export type { FatigueDiagram } from "./design/charts/fatigue-diagram";
export { type FrequencyCurves, frequencyCurves } from "./design/charts/frequencies";
export { type ForceCurve, forceAt, forceCurve } from "./design/charts/load-curve";
export { type FeasibleRegion, feasibleRegion } from "./design/charts/region";
export { check } from "./design/check";
export { type DesignOptions, design } from "./design/design";
export type { Choice, DynamicsSettings, Limits } from "./design/input/base";
export { type Fault, type FieldPath, InvalidSpringError } from "./design/input/faults";
export { requirementFaults, springFaults } from "./design/input/validate";
export type { Compared, Differences } from "./design/match/likeness";
export { type Matches, matchFromStock, type StandIn } from "./design/match/match";
export { type Front, type ParetoOptions, type ParetoResult, pareto } from "./design/pareto";
export type { Production } from "./design/production/settings";
export type { Tolerances } from "./design/production/tolerances";
export type {
  Assessment,
  Candidate,
  Check,
  Conflict,
  Design,
  DesignResult,
  Impossibility,
  LimitSource,
  NoDesign,
  Objective,
  Values,
} from "./design/results";
export type { AtPositions } from "./design/stock/at-positions";
export { type NoSelection, type Selection, selectFromStock } from "./design/stock/select";
export { type SurgeCurves, surgeCurves, surgeOf } from "./design/surge/analysis";
export type { Motion } from "./design/surge/motion";
export type { ForceAtLength, TorqueAtAngle } from "./design/targets/targets";
export { type Measure, type Message, messageText } from "./design/text/sentence";
export { findProblem, namedProblems } from "./published/catalog";
export type {
  NamedProblem,
  ObjectiveInfo,
  ParameterValues,
  ProblemInstance,
  ProblemParameter,
} from "./published/named-problem";
export type {
  AuditAxis,
  AuditChart,
  AuditColumn,
  AuditNote,
  AuditOptions,
  AuditProgress,
  AuditSeries,
  AuditTable,
  BrokenConstraint,
  Paper,
  PaperAudit,
} from "./published/papers/audit";
export { findPaper, papers } from "./published/papers/papers";
export {
  compareRuns,
  type OptimizerComparison,
  type OptimizerSummary,
  type TimedRun,
} from "./published/runs/comparison";
export { findConstraintConflict } from "./published/runs/conflict";
export { runProblem } from "./published/runs/run";
export type { CompressionByLoads, CompressionCase, CompressionRequirement } from "./springs/compression/input";
export type { ConicalCase, ConicalRequirement } from "./springs/conical/input";
export type { LoadPoint, Profile } from "./springs/description";
export { profileOf } from "./springs/descriptions";
export type { ExtensionByLoads, ExtensionCase, ExtensionRequirement } from "./springs/extension/input";
export type {
  AnyRequirement,
  AnySpring,
  AnyTypeName,
  GivenSpring,
  Requirement,
  Spring,
  SpringFor,
  SpringTypeName,
} from "./springs/inputs";
export type { ValuesFor, ValuesOf } from "./springs/known-values";
export type { TorsionByLoads, TorsionCase, TorsionRequirement } from "./springs/torsion/input";
export type { VariableCase, VariableRequirement } from "./springs/variable/input";
export type { VoluteCase, VoluteRequirement } from "./springs/volute/input";
