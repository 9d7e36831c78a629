// Judges the springs of one wire against the limits, at nominal and at the corners.
import type { Quantity } from "@springwright/physics";
import type { Trial } from "../search/evaluator";
import { ROUNDING } from "../search/roots";
import { boundOf, isBeamQuantity, type Limit, marginAgainst, marginOf } from "../verdict/limits";
import { type Corner, cornerLimitOf, corners } from "./corners";
import type { GridWinding } from "./grid-evaluator";
import type { Tolerances } from "./tolerances";

/** A limit at one corner. */
export interface CornerCase {
  limit: Limit;
  corner: Corner;
}

const PROBES = 3;

const noBeam: readonly Quantity[] = [];

const beamQuantitiesOf = (limits: readonly { quantity: Quantity }[]): Quantity[] => [
  ...new Set(limits.map(({ quantity }) => quantity).filter(isBeamQuantity)),
];

/** Limits that take about the same time to check, and what each requires at the corners. */
interface Stage {
  limits: Limit[];
  atCorners: Limit[];
  beamQuantities: Quantity[];
}

export class WireJudge {
  /**
   * The closed-form limits that depend only on the diameter and the coils. These can rule out a whole box of springs.
   */
  readonly decisive: readonly Limit[];
  /**
   * The corners and the beam limits that have already ruled out a spring. They are tested first, since they often do so
   * again.
   */
  readonly knownCorners: CornerCase[] = [];
  readonly knownBeamLimits: Limit[] = [];
  private readonly closedForms: Stage;
  private readonly beam: Stage;
  private probesLeft = PROBES;

  constructor(
    readonly winding: GridWinding,
    limits: readonly Limit[],
    worstCase: boolean,
  ) {
    const isDecisive = ({ quantity, side }: Limit): boolean => !winding.canImprove(quantity, side);
    const stageOf = (own: Limit[]): Stage => ({
      limits: own,
      atCorners: worstCase ? own.flatMap((limit) => cornerLimitOf(limit) ?? []) : [],
      beamQuantities: beamQuantitiesOf(own),
    });
    const closedForms = limits.filter(({ quantity }) => !isBeamQuantity(quantity));
    this.decisive = closedForms.filter(isDecisive);
    this.closedForms = stageOf([...this.decisive, ...closedForms.filter((limit) => !isDecisive(limit))]);
    this.beam = stageOf(limits.filter(({ quantity }) => isBeamQuantity(quantity)));
  }

  withBeamValues(spring: Trial, wanted: readonly { quantity: Quantity }[]): Trial {
    const { beam } = this.winding;
    const missing = beamQuantitiesOf(wanted).filter((quantity) => spring[quantity] === undefined);
    if (!beam || missing.length === 0) return spring;
    return { ...spring, ...Object.fromEntries(missing.map((quantity) => [quantity, beam.valueOf(quantity, spring)])) };
  }

  /** The first closed-form limit that a spring breaks. */
  readonly firstBroken = (spring: Trial): Limit | undefined => this.firstBrokenIn(this.closedForms, spring);

  /** The spring with the beam model's figures, if it meets the limits on those and does not buckle. */
  passBeamModel(spring: Trial): Trial | undefined {
    if (this.winding.beam?.buckles(spring)) return undefined;
    const measured = this.withBeamValues(spring, this.beam.limits);
    const broken = this.firstBrokenIn(this.beam, measured);
    if (broken && !this.knownBeamLimits.includes(broken)) this.knownBeamLimits.push(broken);
    return broken ? undefined : measured;
  }

  /** Learns which corner rules out springs like this one, so that boxes need not be split down to single springs first. */
  probe(spring: Trial): void {
    const { atCorners } = this.closedForms;
    if (atCorners.length === 0 || this.probesLeft-- <= 0) return;
    const isKnown = (limit: Limit): boolean => this.knownCorners.some((each) => each.limit === limit);
    const open = atCorners.filter((limit) => !isKnown(limit) && !this.winding.canImprove(limit.quantity, limit.side));
    this.firstBrokenAtCorners(
      { ...this.closedForms, atCorners: open },
      spring,
      this.winding.batch.tolerancesOf(spring),
    );
  }

  marginAt(spring: Trial, tolerances: Tolerances, { limit, corner }: CornerCase): number {
    const { batch, material } = this.winding;
    const atCorner = batch.cornerOf(
      spring,
      tolerances,
      corner,
      isBeamQuantity(limit.quantity) ? [limit.quantity] : noBeam,
    );
    return marginAgainst(limit.side, atCorner[limit.quantity] ?? Number.NaN, boundOf(limit, spring, material));
  }

  private firstBrokenIn(stage: Stage, spring: Trial): Limit | undefined {
    const { material, batch } = this.winding;
    const atNominal = stage.limits.find((limit) => marginOf(limit, spring, material) < -ROUNDING);
    if (atNominal || stage.atCorners.length === 0) return atNominal;
    const tolerances = batch.tolerancesOf(spring);
    const known = this.knownCorners.find(
      (each) => stage.atCorners.includes(each.limit) && this.marginAt(spring, tolerances, each) < -ROUNDING,
    );
    return known?.limit ?? this.firstBrokenAtCorners(stage, spring, tolerances);
  }

  private firstBrokenAtCorners(stage: Stage, spring: Trial, tolerances: Tolerances): Limit | undefined {
    const { winding } = this;
    const atCorner = corners.map((corner) => winding.batch.cornerOf(spring, tolerances, corner, stage.beamQuantities));
    for (const limit of stage.atCorners) {
      const bound = boundOf(limit, spring, winding.material);
      const margins = atCorner.map((values) => marginAgainst(limit.side, values[limit.quantity] ?? Number.NaN, bound));
      const least = Math.min(...margins);
      if (least >= -ROUNDING) continue;
      if (!winding.canImprove(limit.quantity, limit.side))
        this.knownCorners.push({ limit, corner: corners[margins.indexOf(least)] });
      return limit;
    }
    return undefined;
  }
}
