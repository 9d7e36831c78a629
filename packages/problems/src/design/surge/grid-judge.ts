// Judges the springs of a grid under a cam, at nominal and at the corners of their tolerances.
import type { GridCoil } from "../production/box";
import { type Corner, cornerLimitOf, corners } from "../production/corners";
import type { GridWinding } from "../production/grid-evaluator";
import type { WireJudge } from "../production/wire-judge";
import type { Trial } from "../search/evaluator";
import { boundOf, type Limit, marginAgainst, type RawValues } from "../verdict/limits";
import { type CamModel, SurgeForecast } from "./forecast";
import { isAtRisk, isGapLimit, leastReserve, MOST_LENGTHENINGS, reserveAgainstClash } from "./limits";
import { isChangedBySurge, surgeQuantities } from "./quantities";

/** Either the spring, if it passes, or a greater reserve to solid with which it may pass. Empty if it cannot pass. */
interface CamVerdict {
  passed?: Trial;
  reserve?: number;
}

/** The nominal spring, or one corner of its batch. */
interface Case {
  corner?: Corner;
  limits: readonly Limit[];
  forecast: SurgeForecast;
}

export class CamJudge {
  /** The case that last ruled a spring out comes first. */
  private cases: Case[];

  constructor(limits: readonly Limit[], worstCase: boolean, isRough = false) {
    const own = limits.filter(({ quantity }) => isChangedBySurge(quantity));
    const atCorners = worstCase ? own.flatMap((limit) => cornerLimitOf(limit) ?? []) : [];
    const cornerCases = atCorners.length === 0 ? [] : corners.map((corner) => ({ corner, limits: atCorners }));
    this.cases = [{ limits: own }, ...cornerCases].map((each) => ({ ...each, forecast: new SurgeForecast(isRough) }));
  }

  /** The spring on the grid with this coil that meets the closed forms and survives the cam, with its figures. */
  choose({ winding, firstBroken }: WireJudge, coil: GridCoil): Trial | undefined {
    let spring = winding.choose(...coil, firstBroken);
    if (!spring || !this.hasChance(winding, spring)) return undefined;
    for (let round = 0; spring && round <= MOST_LENGTHENINGS; round++) {
      const { passed, reserve } = this.judge(winding, spring);
      if (reserve === undefined) return passed;
      spring = winding.choose(...coil, (next) =>
        Number(next.clearance) < reserve ? leastReserve(reserve) : firstBroken(next),
      );
    }
    return undefined;
  }

  /**
   * Whether the estimates say that a spring may pass. The gap between coils is not tested, because a longer spring can
   * increase it.
   */
  private hasChance(winding: GridWinding, spring: Trial): boolean {
    const cam = winding.beam?.cam as CamModel<Trial>;
    const tolerances = winding.batch.tolerancesOf(spring);
    return this.cases.every(({ corner, limits, forecast }) => {
      const slow = corner ? winding.batch.cornerOf(spring, tolerances, corner, []) : spring;
      const atRisk = limits.filter((limit) => isAtRisk(limit) && !isGapLimit(limit));
      return forecast.bestCases(slow, cam).every((values) => brokenBy(winding, spring, values, atRisk).length === 0);
    });
  }

  private judge(winding: GridWinding, spring: Trial): CamVerdict {
    let passed = spring;
    for (const each of this.cases) {
      const values = measureCase(winding, spring, each);
      if (!each.corner) passed = values as Trial;
      const broken = brokenBy(winding, spring, values, each.limits);
      if (broken.length === 0) continue;
      this.cases = [each, ...this.cases.filter((other) => other !== each)];
      const reserve = broken.every(isGapLimit) && reserveAgainstClash(values, broken);
      const more = reserve ? Number(reserve.bound) - Number(values.clearance) : 0;
      return more > 0 ? { reserve: Number(spring.clearance) + more } : {};
    }
    return { passed };
  }
}

const brokenBy = ({ material }: GridWinding, nominal: Trial, values: RawValues, limits: readonly Limit[]): Limit[] =>
  limits.filter(
    (limit) => marginAgainst(limit.side, Number(values[limit.quantity]), boundOf(limit, nominal, material)) < 0,
  );

function measureCase({ batch, beam }: GridWinding, spring: Trial, { corner, forecast }: Case): RawValues {
  if (!corner) return forecast.measure(spring, beam?.cam as CamModel<Trial>);
  const tolerances = batch.tolerancesOf(spring);
  const values = batch.cornerOf(spring, tolerances, corner, surgeQuantities);
  forecast.add(batch.cornerOf(spring, tolerances, corner, []), values);
  return values;
}
