// The paper says that two variables are more efficient than three, but runs nothing. This measures it.
import { type Evaluation, minimize, type Problem, type Result } from "@springwright/optimizers";
import { endTypes, stressFactors, torsionalStress } from "@springwright/physics";
import { median } from "../../statistics";
import type { AuditNote, AuditTable } from "../audit";
import type { Study } from "../paper";
import { cell, computedColumn, figure, finding, inferred, percent, textColumn } from "../wording";
import { type Loads, requiredCoils, trueStroke } from "./coils";

type Task = Loads & { allowableStress: number };

const index = { min: 4, max: 12 };
const coils = { min: 2, max: 30 };
/** A run succeeds when it is feasible and this near the optimum. */
const TOLERANCE = 1e-3;
const BUDGET = 3000;
const methods = {
  default: "Our default",
  "differential-evolution": "Differential evolution",
  "particle-swarm": "Particle swarm",
};

/** Eqs. 2 and 3. */
const wahlStress = (force: number, d: number, D: number): number =>
  stressFactors.wahl(D / d) * torsionalStress(force, d, D);

/** The least wire for the loads, with n from eq. 6, with eq. 6 as an equality, and with eq. 6 left out. */
function formulations(task: Task): Record<"two" | "three" | "unconstrained", Problem> {
  // Eq. 4 at the two ends of the index range, with room to spare.
  const wireFor = (C: number): number => Math.sqrt(wahlStress(task.workingForce, 1, C) / task.allowableStress);
  const wire = { name: "d", min: 0.5 * wireFor(index.min), max: 2 * wireFor(index.max) };
  const diameters = [wire, { name: "D", min: index.min * wire.min, max: index.max * wire.max }];
  const judge = (d: number, D: number, n: number): Evaluation => ({
    objectives: [(Math.PI ** 2 / 4) * d * d * D * (n + endTypes["closed-ground"].deadCoils)],
    constraints: [
      wahlStress(task.workingForce, d, Math.max(D, 2 * d)) / task.allowableStress - 1,
      1 - D / d / index.min,
      D / d / index.max - 1,
      1 - n / coils.min,
      n / coils.max - 1,
    ],
  });
  const variables = [...diameters, { name: "n", ...coils }];
  return {
    two: { variables: diameters, evaluate: ([d, D]) => judge(d, D, requiredCoils(d, D, task)) },
    three: {
      variables,
      evaluate: ([d, D, n]) => ({ ...judge(d, D, n), equalities: [trueStroke(d, D, n, task) / task.stroke - 1] }),
    },
    unconstrained: { variables, evaluate: ([d, D, n]) => judge(d, D, n) },
  };
}

const optimaTable = (optima: [string, Result][], task: Task): AuditTable => ({
  title: "The least wire for the loads, in three formulations",
  columns: [
    textColumn("Variables"),
    computedColumn("d", "mm", 3),
    computedColumn("D", "mm", 3),
    computedColumn("n", "", 3),
    computedColumn("Volume", "mm³", 0),
    computedColumn("Stroke", "mm", 2),
  ],
  rows: optima
    .filter(([, { feasible }]) => feasible)
    .map(
      ([
        label,
        {
          x: [d, D, n = requiredCoils(d, D, task)],
          objectives,
        },
      ]) => [label, d, D, n, objectives[0], trueStroke(d, D, n, task)],
    ),
});

/** A run that fails counts as infinitely many evaluations. */
function effort(
  problem: Problem,
  optimizer: string,
  target: number,
  budget: number,
  seeds: number[],
): [solved: number, median: number | null] {
  const counts = seeds.map((seed) => {
    const { stopReason, evaluations } = minimize(problem, { optimizer, seed, target, maxEvaluations: budget });
    return stopReason === "target" ? evaluations : Infinity;
  });
  return [counts.filter(Number.isFinite).length, cell(median(counts))];
}

export function compareFormulations(
  task: Task,
  { seed, seeds, progress, budget = BUDGET }: Study,
): { tables: AuditTable[]; notes: AuditNote[] } {
  const problems = formulations(task);
  const setting =
    `the least wire volume with closed ends, a Wahl stress of at most ${task.allowableStress} MPa, an index from ${index.min} to ${index.max} ` +
    `and ${coils.min} to ${coils.max} active coils`;
  const [two, three, unconstrained] = Object.values(problems).map((problem) =>
    minimize(problem, { seed, maxEvaluations: BUDGET }),
  );
  if (!two.feasible)
    return {
      tables: [],
      notes: [
        finding(
          `The formulations are not compared, because our test problem has no solution for these loads: ${setting}.`,
        ),
      ],
    };

  const target = two.objectives[0] * (1 + TOLERANCE);
  const rows = Object.entries(methods).map(([optimizer, label], done, all) => {
    progress(`formulations, ${label.toLowerCase()}`, done / all.length);
    return [
      label,
      ...[problems.two, problems.three].flatMap((problem) => effort(problem, optimizer, target, budget, seeds)),
    ];
  });
  const optima: [string, Result][] = [
    ["d, D; n from eq. 6", two],
    ["d, D, n; eq. 6 as an equality", three],
    ["d, D, n; eq. 6 left out", unconstrained],
  ];
  const [d, D, n] = unconstrained.x;
  const efforts: AuditTable = {
    title: "Two variables against three with an equality",
    columns: [
      textColumn("Method"),
      ...["Two", "Three"].flatMap((count) => [
        computedColumn(`${count}: solved`, "seeds", 0),
        computedColumn(`${count}: median`, "evaluations", 0),
      ]),
    ],
    rows,
    caption: `To come within ${percent(TOLERANCE)} of the optimum, over ${seeds.length} seeds of at most ${budget} evaluations. There is no median where half of them or more fail.`,
  };
  return {
    tables: [optimaTable(optima, task), efforts],
    notes: [
      finding(
        `With eq. 6 left out, the search returns ${figure(n, 3)} coils and a stroke of ${figure(trueStroke(d, D, n, task), 3)} mm where ${task.stroke} mm was asked.`,
      ),
      inferred(`The paper runs no optimization, so the test problem is ours: ${setting}.`),
    ],
  };
}
