// The US table of allowable stresses by life, as the ODOP program gives it. Its stresses are corrected after Wahl.

import { interpolateInLog } from "../interpolate";
import type { Material } from "../materials/material";
import rows from "./finite-life.json";
import { DEFAULT_CYCLES, ULTIMATE_SHARE } from "./formulas";
import { type FatigueCaveat, type FatigueLimit, type Life, LONGEST_LIFE, SHORTEST_LIFE } from "./limit";

/** The allowable stress of a cycle from zero, in percent of the tensile strength, at each of `lives`. */
interface Row {
  grades: string[];
  /** Grades that the table does not name, but for which this row is used. */
  similarGrades: string[];
  unpeened: number[];
  peened: number[];
}

const lives = [SHORTEST_LIFE, 1e5, 1e6, LONGEST_LIFE];

/** A custom material is taken for carbon steel, as the other methods take it. */
function rowOf({ name, family }: Material): Row | undefined {
  if (family === "custom") return rows[0];
  return rows.find(({ grades, similarGrades }: Row) => grades.includes(name) || similarGrades.includes(name));
}

/** Whether the finite-life table has a row for the material, or for a similar one. */
export const hasFiniteLifeData = (material: Material): boolean => rowOf(material) !== undefined;

/** The cycle from zero that is as severe as this one, along a Goodman line to the ultimate shear strength. */
const equivalentStress = (ultimate: number, lower: number, upper: number): number =>
  lower >= ultimate ? Number.POSITIVE_INFINITY : (ultimate * (upper - lower)) / (ultimate - lower);

/**
 * The limit by the table: linear in log cycles, and constant outside 10⁴ to 10⁷. Undefined for a grade without a row.
 */
export function finiteLifeLimit(material: Material, wireDiameter: number, life: Life): FatigueLimit | undefined {
  const row = rowOf(material);
  if (!row) return undefined;
  const { cycles: wanted = DEFAULT_CYCLES, shotPeened } = life;
  const cycles = Math.min(Math.max(wanted, lives[0]), LONGEST_LIFE);
  const { tensileStrength } = material.at(wireDiameter);
  const allowable = (interpolateInLog(lives, shotPeened ? row.peened : row.unpeened, cycles) / 100) * tensileStrength;
  const ultimate = ULTIMATE_SHARE * tensileStrength;
  const caveats: FatigueCaveat[] = [];
  if (wanted > cycles) caveats.push("long-life");
  if (material.family === "custom" || !row.grades.includes(material.name)) caveats.push("similar-grade");
  return {
    safety: (lower, upper) => allowable / equivalentStress(ultimate, lower, upper),
    corners: (safety) => [
      [0, allowable / safety],
      [ultimate, ultimate],
    ],
    cycles,
    caveats,
  };
}

/** The life in cycles between two Wahl stresses. Infinity stands for "over 10⁷", and 0 for "under 10⁴". */
export type FatigueLife = (lowerStress: number, upperStress: number) => number;

function lifeAt(percentages: number[], percent: number): number {
  if (Number.isNaN(percent)) return Number.NaN;
  if (percent < percentages[lives.length - 1]) return Number.POSITIVE_INFINITY;
  if (percent > percentages[0]) return 0;
  let next = lives.length - 1;
  while (next > 1 && percent > percentages[next - 1]) next--;
  const share = (percentages[next - 1] - percent) / (percentages[next - 1] - percentages[next]);
  return lives[next - 1] * (lives[next] / lives[next - 1]) ** share;
}

/** The life of any cycle on one wire, by the finite-life table. Undefined for a grade without a row. */
export function fatigueLifeOf(material: Material, wireDiameter: number, { shotPeened }: Life): FatigueLife | undefined {
  const row = rowOf(material);
  if (!row) return undefined;
  const percentages = shotPeened ? row.peened : row.unpeened;
  const { tensileStrength } = material.at(wireDiameter);
  const ultimate = ULTIMATE_SHARE * tensileStrength;
  return (lower, upper) => lifeAt(percentages, (100 * equivalentStress(ultimate, lower, upper)) / tensileStrength);
}
