// From a coil on the grid and a wanted initial tension to a spring that can be ordered: its free length is a whole
// step, and its tension has three digits. The height of the hooks is adjusted to give that length.
import type { ExtensionValues, Pair } from "@springwright/physics";
import { type ExtensionModel, evaluateExtensionCoil, usualFreeLength } from "@springwright/physics/internal";
import type { GridCoil } from "../../design/production/box";
import { keptStroke } from "../../design/production/grid-evaluator";
import { forceRulerFor, markAbove, nearestMark, type Ruler, rulerFor, stepAt } from "../../design/production/ruler";
import type { Production } from "../../design/production/settings";
import type { Window } from "../../design/search/line";
import { rangeOf } from "../../design/search/rates";
import { pulled } from "./fields";
import { type ExtensionRequirement, solvesHooks } from "./input";

/** To reach a given free length, each hook may be this many inner diameters higher than usual. */
const HOOK_FREEDOM = 0.1;

export class Orderable {
  private readonly lengths: Ruler;
  private readonly tensions: Ruler;
  private readonly stroke: number | undefined;
  private readonly isFromFree: boolean;

  constructor(
    private readonly model: ExtensionModel,
    private readonly requirement: ExtensionRequirement,
    production: Production,
  ) {
    this.lengths = rulerFor(production, "lengthStep");
    this.tensions = forceRulerFor(production);
    this.stroke = keptStroke(requirement, pulled);
    this.isFromFree = requirement.forces[0] === 0;
  }

  /** The tensions that the requirement's forces and travel allow. With usual hooks between given lengths, there is one. */
  tensionRange(coil: GridCoil): Window {
    const { forces, lengths, stroke } = this.requirement;
    const rate = coil[2];
    if (this.isFromFree) {
      const travel = this.stroke ?? stroke;
      if (travel === undefined) return [0, forces[1]];
      const [shortest, longest] = rangeOf(travel);
      return [Math.max(0, forces[1] - rate * longest), Math.max(0, forces[1] - rate * shortest)];
    }
    if (!lengths || solvesHooks(this.requirement)) return [0, forces[0]];
    const only = this.tensionFor(rate, lengths, this.freeLengthFor(coil, 0));
    return [only, only];
  }

  /** The spring that can be ordered whose tension is nearest to this one. */
  near(coil: GridCoil, tension: number): ExtensionValues {
    const { lengths } = this.requirement;
    const freeLength = this.freeLengthFor(coil, tension);
    const exact = lengths && !this.isFromFree ? this.tensionFor(coil[2], lengths, freeLength) : tension;
    const rounded = exact > 0 ? this.tensions.at(nearestMark(this.tensions, exact)) : exact;
    return this.springOf(coil, rounded, freeLength);
  }

  /** Two springs off the grid. Every spring that `near` gives for these tensions lies between them. */
  extremes(coil: GridCoil, [least, most]: Window): ExtensionValues[] {
    const { lengths } = this.requirement;
    const rate = coil[2];
    const widened = (tension: number, sign: number): number =>
      tension > 0 ? tension + (sign * stepAt(this.tensions, tension)) / 2 : tension;
    if (lengths && this.isFromFree) {
      const freeLength = this.freeLengthFor(coil, 0);
      return [widened(least, -1), widened(most, 1)].map((tension) => this.springOf(coil, tension, freeLength));
    }
    const [shortest, longest] = this.freeLengthRange(coil, [least, most]);
    if (!lengths)
      return [this.springOf(coil, widened(least, -1), longest), this.springOf(coil, widened(most, 1), shortest)];
    return [
      this.springOf(coil, widened(this.tensionFor(rate, lengths, shortest), -1), shortest),
      this.springOf(coil, widened(this.tensionFor(rate, lengths, longest), 1), longest),
    ];
  }

  /** The tension that gives the installed force at the installed length. */
  private tensionFor(rate: number, lengths: Pair, freeLength: number): number {
    return this.requirement.forces[0] - rate * (lengths[0] - freeLength);
  }

  /** Extended hooks are as long as the lengths and the tension need. Other hooks have their usual or given height. */
  private exactFreeLength([meanDiameter, bodyCoils, rate]: GridCoil, tension: number): number {
    const { forces, lengths } = this.requirement;
    if (!lengths || !solvesHooks(this.requirement)) return usualFreeLength(this.model, meanDiameter, bodyCoils);
    return Math.max(this.model.wireDiameter, lengths[0] - Math.max(0, forces[0] - tension) / rate);
  }

  private freeLengthRange(coil: GridCoil, tensions: Window): Window {
    const [shortest, longest] = tensions.map((tension) => this.exactFreeLength(coil, tension));
    return [shortest, longest + stepAt(this.lengths, longest)];
  }

  private freeLengthFor(coil: GridCoil, tension: number): number {
    const { lengths, hookHeight } = this.requirement;
    const exact = this.exactFreeLength(coil, tension);
    if (!lengths || !this.isFromFree) return this.lengths.at(markAbove(this.lengths, exact));
    // The first length is the free length. If the hooks cannot reach it, the spring fails its limit on the free length.
    const byHooks = hookHeight === undefined ? 2 * HOOK_FREEDOM * (coil[0] - this.model.wireDiameter) : 0;
    return Math.min(Math.max(lengths[0], exact), exact + Math.max(byHooks, stepAt(this.lengths, exact)));
  }

  private springOf(
    [meanDiameter, bodyCoils, rate]: GridCoil,
    initialTension: number,
    freeLength: number,
  ): ExtensionValues {
    const forces = this.forcesOf(rate, initialTension, freeLength);
    return evaluateExtensionCoil(this.model, { meanDiameter, bodyCoils, initialTension, freeLength }, forces);
  }

  private forcesOf(rate: number, tension: number, freeLength: number): Pair {
    const { forces, lengths } = this.requirement;
    if (this.stroke === undefined) return forces;
    if (this.isFromFree) return [0, tension + rate * this.stroke];
    const installed = lengths ? tension + rate * (lengths[0] - freeLength) : forces[0];
    return [installed, installed + rate * this.stroke];
  }
}
