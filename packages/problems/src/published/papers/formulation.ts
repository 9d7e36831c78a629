import type { Evaluation, Problem, Variable } from "@springwright/optimizers";
import type { ObjectiveInfo, ProblemInstance } from "../named-problem";
import { flipMaximized } from "../runs/run";
import type { AuditTable, BrokenConstraint } from "./audit";
import { cell, computedColumn, textColumn } from "./wording";

/** One constraint at one design, in engineering terms. The optimizer and the audit both use it. */
export interface Condition extends Pick<BrokenConstraint, "constraint" | "unit" | "value" | "limit"> {
  relation: "≤" | "≥";
  /** The violation is divided by this. It is the limit, unless that can be 0. */
  scale: number;
}

const condition =
  (relation: Condition["relation"]) =>
  (constraint: string, value: number, limit: number, unit = "", scale = limit || 1): Condition => ({
    constraint,
    unit,
    value,
    relation,
    limit,
    scale,
  });

export const atMost = condition("≤");
export const atLeast = condition("≥");

/** Positive where the condition is broken. */
export const missOf = ({ value, relation, limit, scale }: Condition): number =>
  (relation === "≤" ? value - limit : limit - value) / scale;

/** What a formulation says of one design. Objectives have their natural signs. */
export interface Appraisal {
  objectives: number[];
  conditions: Condition[];
}

/** A paper's problem for one set of parameters. */
export interface Formulation<A extends Appraisal = Appraisal> {
  variables: Variable[];
  variableUnits: string[];
  objectives: ObjectiveInfo[];
  appraise: (x: readonly number[]) => A;
}

export const problemOf = (formulation: Formulation): Problem => ({
  variables: formulation.variables,
  evaluate(x: number[]): Evaluation {
    const { objectives, conditions } = formulation.appraise(x);
    return { objectives: flipMaximized(formulation, objectives), constraints: conditions.map(missOf) };
  },
});

export function instanceOf(formulation: Formulation, budget: number): ProblemInstance {
  const { variables, variableUnits, objectives, appraise } = formulation;
  const corner = variables.map((variable) => ("values" in variable ? variable.values[0] : variable.min));
  const constraintNames = appraise(corner).conditions.map(({ constraint }) => constraint);
  return { problem: problemOf(formulation), variableUnits, objectives, constraintNames, budget };
}

/** A design as a paper gives it. */
export interface PrintedDesign {
  label: string;
  x: readonly number[];
  /** The value of the last printed digit of each variable; 0 for one that is exact. */
  resolution: readonly number[];
}

/** The extreme designs that have the same printed digits, whether the digits were rounded or cut off. */
export const roundingCorners = ({ x, resolution }: PrintedDesign): number[][] =>
  x.reduce<number[][]>(
    (corners, value, index) =>
      corners.flatMap((corner) => [-0.5, 1].map((side) => [...corner, value + side * resolution[index]])),
    [[]],
  );

export function brokenConstraint(
  design: string,
  { constraint, unit, value, relation, limit }: Omit<BrokenConstraint, "design" | "share" | "withinRounding">,
  withinRounding = false,
): BrokenConstraint {
  const share = limit === 0 ? null : (value - limit) / limit;
  return { design, constraint, unit, value, relation, limit, share, withinRounding };
}

/** Each constraint that a printed design breaks, and whether its rounding could be the cause. */
export function brokenBy({ appraise }: Formulation, design: PrintedDesign): BrokenConstraint[] {
  const neighbours = roundingCorners(design).map((corner) => appraise(corner).conditions);
  return appraise(design.x).conditions.flatMap((each, index) => {
    const withinRounding = neighbours.some((conditions) => missOf(conditions[index]) <= 0);
    return missOf(each) > 0 ? [brokenConstraint(design.label, each, withinRounding)] : [];
  });
}

/** Every constraint at one design, met or not. */
export const conditionsTable = (title: string, conditions: Condition[]): AuditTable => ({
  title,
  columns: [
    textColumn("Constraint"),
    computedColumn("Value", "", 3),
    textColumn("Must be"),
    computedColumn("Limit", "", 3),
    textColumn("Unit"),
    textColumn("State"),
  ],
  rows: conditions.map((each) => {
    const miss = missOf(each);
    const state = Math.abs(miss) < 1e-6 ? "at the limit" : miss < 0 ? "met" : "broken";
    return [each.constraint, cell(each.value), each.relation, each.limit, each.unit, state];
  }),
});
