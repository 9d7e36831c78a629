export { findProblem, namedProblems } from "./catalog";
export type {
  NamedProblem,
  ObjectiveInfo,
  ParameterValues,
  ProblemInstance,
  ProblemParameter,
} from "./named-problem";
