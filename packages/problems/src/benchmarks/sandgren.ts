import type { Evaluation } from "@springwright/optimizers";
import { defineProblem, type ProblemInstance } from "../named-problem";

const optimum = 2.6585592;

const wires = [
  0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018, 0.02, 0.023, 0.025, 0.028, 0.032,
  0.035, 0.041, 0.047, 0.054, 0.063, 0.072, 0.08, 0.092, 0.105, 0.12, 0.135, 0.148, 0.162, 0.177, 0.192, 0.207, 0.225,
  0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394, 0.4375, 0.5,
];

/** In inches and pounds-force, with the constraints at their published scales, which differ by a million. */
function evaluate([N, D, d]: number[]): Evaluation {
  const index = D / d;
  const wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index;
  const rate = (11.5e6 * d ** 4) / (8 * N * D ** 3);
  return {
    objectives: [(Math.PI ** 2 * D * d ** 2 * (N + 2)) / 4],
    constraints: [
      (8 * wahl * 1000 * D) / (Math.PI * d ** 3) - 189_000,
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
