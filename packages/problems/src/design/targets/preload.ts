// With `loads`, a coil and its rate leave one thing to choose: the preload. It is the least that meets the limits, unless an
// objective gains from more.

import { type Material, type MaterialChoice, type Pair, type Quantity, quantities } from "@springwright/physics";
import type { Loading } from "../input/loads";
import type { GridCoil } from "../production/box";
import type { Ruler } from "../production/ruler";
import type { Production } from "../production/settings";
import type { Objective } from "../results";
import type { Trial } from "../search/evaluator";
import type { Window } from "../search/line";
import { within } from "../search/line";
import { findCrossing, ROUNDING } from "../search/roots";
import { isBeamQuantity, type Limit, marginOf } from "../verdict/limits";
import { aimsOf, toleranceOf } from "./aim";
import { acceptedLoads, isExact, loadsOn, type Target, workingTarget } from "./targets";

/** The springs that one coil makes with different preloads. An offset is that of a `LoadLine`. */
export interface PreloadedCoil<T> {
  offsets: Window;
  springAt(offset: number, loads: Pair): T;
  /** With `production`: the offsets that can be ordered. */
  ruler?: Ruler;
}

/** How a type of spring is given its preload. */
export interface Preloading<R, T> {
  loading: Loading;
  /**
   * The limits that more preload helps to meet, by quantity and side. The loads, the stresses and the energy are added
   * to these.
   */
  helped: Partial<Record<Quantity, Limit["side"]>>;
  /** The same for those that change only if a position is a range. */
  helpedInRange: Partial<Record<Quantity, Limit["side"]>>;
  /** `production` is given for a search on its grid. */
  onWire(
    requirement: R,
    material: MaterialChoice,
    wireDiameter: number,
    limits: readonly Limit[],
    production?: Production,
  ): (coil: GridCoil) => PreloadedCoil<T>;
}

export const sideOf = ({ sense }: Objective): Limit["side"] => (sense === "maximize" ? "min" : "max");

/** What is asked of the preload, on every wire. */
export class PreloadPlan {
  readonly aims: Target[];
  /** The objective that decides the preload, if it gains from more. */
  readonly goal: Objective | undefined;
  private readonly tolerance: number;
  private readonly helped: Partial<Record<Quantity, Limit["side"]>>;

  constructor(
    requirement: object,
    { loading, helped, helpedInRange }: Omit<Preloading<never, unknown>, "onWire">,
    objectives: readonly Objective[],
  ) {
    this.aims = aimsOf(requirement, loading);
    this.tolerance = toleranceOf(requirement);
    const isRanged = this.aims.some(({ position }) => !isExact(position));
    const stresses = (Object.keys(quantities) as Quantity[]).filter((name) => /stress$/i.test(name));
    const rising = [...loading.load.states, "energy", ...stresses].map((name) => [name, "min"]);
    this.helped = loading.free ? { ...Object.fromEntries(rising), ...helped, ...(isRanged && helpedInRange) } : {};
    const first = objectives.find(({ quantity }) => this.helped[quantity]);
    this.goal = first && this.helps(first.quantity, sideOf(first)) ? first : undefined;
  }

  helps(quantity: Quantity, side: Limit["side"]): boolean {
    return this.helped[quantity] === side;
  }

  /** The offsets at which a line of this rate passes through every target, as far as the coil allows. */
  offsetsAt(rate: number, allowed: Window, tolerance = this.tolerance): Window {
    let [least, most] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (const aim of this.aims) {
      const load = acceptedLoads(aim, this.aims, tolerance);
      least = Math.max(least, load[0] / rate - aim.position[1]);
      most = Math.min(most, load[1] / rate - aim.position[0]);
    }
    const from = within(least, allowed);
    return [from, Math.max(from, within(most, allowed))];
  }
}

/** The preload is sought up to this many times the travel of the least working load. */
const REACH = 100;

/** The preloads of one coil. */
export class PreloadChoice<T extends Trial> {
  readonly range: Window;
  private readonly travel: number;

  constructor(
    private readonly plan: PreloadPlan,
    readonly coil: PreloadedCoil<T>,
    private readonly rate: number,
    private readonly material: Material,
  ) {
    const [least, most] = plan.offsetsAt(rate, coil.offsets);
    const { load, position } = workingTarget(plan.aims);
    this.travel = load[0] / rate + (isExact(position) ? 0 : Math.abs(least));
    this.range = [least, Math.min(most, least + REACH * this.travel)];
  }

  springAt(offset: number): T {
    return this.coil.springAt(offset, loadsOn({ rate: this.rate, offset }, this.plan.aims));
  }

  /**
   * The least offset that meets these limits, each of which more preload helps. A limit that no offset meets still
   * fails in the result.
   */
  least(helped: readonly Limit[]): { offset: number; spring: T } {
    let [offset] = this.range;
    let spring = this.springAt(offset);
    for (const limit of helped) {
      if (offset === this.range[1] || marginOf(limit, spring, this.material) >= -ROUNDING) continue;
      offset = this.raisedFor(limit, offset);
      spring = this.springAt(offset);
    }
    return { offset, spring };
  }

  /** The greatest offset, from one that meets these limits, at which they are still met. */
  greatest(from: number, limits: readonly Limit[]): number {
    const closedForms = limits.filter(
      ({ quantity, side }) => !isBeamQuantity(quantity) && !this.plan.helps(quantity, side),
    );
    const [start, end] = [from, this.range[1]].map((offset) => this.springAt(offset));
    const isMet = (limit: Limit, spring: T): boolean => marginOf(limit, spring, this.material) >= -ROUNDING;
    if (!closedForms.every((limit) => isMet(limit, start))) return from;
    const broken = closedForms.filter((limit) => !isMet(limit, end));
    return broken.length === 0 ? this.range[1] : this.crossing(broken, from, this.range[1]);
  }

  private raisedFor(limit: Limit, from: number): number {
    for (let step = this.travel / 4, last = from; last < this.range[1]; step *= 5) {
      const next = Math.min(from + step, this.range[1]);
      if (marginOf(limit, this.springAt(next), this.material) >= 0) return this.crossing([limit], next, last);
      last = next;
    }
    return this.range[1];
  }

  private crossing(limits: readonly Limit[], kept: number, broken: number): number {
    const margin = (share: number): number => {
      const spring = this.springAt(kept + share * (broken - kept));
      return Math.max(-10, Math.min(10, ...limits.map((limit) => marginOf(limit, spring, this.material))));
    };
    const share = findCrossing(margin, { at: 0, margin: margin(0) }, { at: 1, margin: margin(1) }, 1e-13);
    return kept + share * (broken - kept);
  }
}
