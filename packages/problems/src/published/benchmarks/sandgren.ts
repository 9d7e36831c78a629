import type { Evaluation } from "@springwright/optimizers";
import { stressFactors, wireSeries } from "@springwright/physics";
import { INCH } from "@springwright/physics/internal";
import { defineProblem, type ProblemInstance } from "../named-problem";

const optimum = 2.6585592;

/** In inches, as published. */
const wires = wireSeries["us-standard"].map((size) => Number((size / INCH).toPrecision(6)));

/** In inches and pounds-force, with the constraints at their published scales, which differ by a million. */
function evaluate([N, D, d]: number[]): Evaluation {
  const index = D / d;
  const rate = (11.5e6 * d ** 4) / (8 * N * D ** 3);
  return {
    objectives: [(Math.PI ** 2 * D * d ** 2 * (N + 2)) / 4],
    constraints: [
      (8 * stressFactors.wahl(index) * 1000 * D) / (Math.PI * d ** 3) - 189_000,
      1000 / rate + 1.05 * (N + 2) * d - 14,
      0.2 - d,
      D + d - 3,
      3 - index,
      300 / rate - 6,
      1.25 - 700 / rate,
    ],
  };
}

export const sandgren = defineProblem({
  name: "sandgren",
  summary: "The least wire in a compression spring: whole coils and stock wire",
  source: "Sandgren 1990",
  build: (): ProblemInstance => ({
    problem: {
      variables: [
        { name: "N", min: 1, max: 70, step: 1 },
        { name: "D", min: 0.6, max: 3 },
        { name: "d", values: wires },
      ],
      evaluate,
    },
    variableUnits: ["", "in", "in"],
    objectives: [{ name: "wire volume", unit: "in³", sense: "minimize" }],
    constraintNames: [
      "shear stress",
      "free length",
      "wire diameter",
      "outer diameter",
      "spring index",
      "preload deflection",
      "stroke",
    ],
    bestKnown: { value: optimum, tolerance: 1e-6 * optimum },
    budget: 20_000,
  }),
});
