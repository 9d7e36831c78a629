// Extension springs that can be ordered: whole steps of outer diameter, body coils and free length.

import type { ExtensionValues, MaterialChoice } from "@springwright/physics";
import type { ExtensionModel } from "@springwright/physics/internal";
import type { GridCoil } from "../../design/production/box";
import {
  bodyCoilRuler,
  type GridEvaluator,
  type GridWinding,
  gridChoicesOf,
  type Judge,
} from "../../design/production/grid-evaluator";
import { tidy, tidyForce } from "../../design/production/ruler";
import { forSpring, type Production } from "../../design/production/settings";
import type { Objective } from "../../design/results";
import type { Window } from "../../design/search/line";
import { within } from "../../design/search/line";
import type { Limit } from "../../design/verdict/limits";
import { extensionBatch } from "./batch";
import { modelOn, springOf, windingOf } from "./evaluator";
import { pulled } from "./fields";
import type { ExtensionCase, ExtensionRequirement } from "./input";
import { Orderable } from "./orderable";
import { type Dependences, dependencesIn, ofTensionAlone, tensionChooser, tensionWindow } from "./tension";
import { extensionRates, isRateOpen } from "./winder";

/** 1 if a broken limit asks for more tension, −1 if for less, and 0 if the tension cannot help. */
function tensionDirectionFor({ quantity, side, bound }: Limit, affected: Dependences): number {
  const dependence = affected[quantity];
  if (!dependence) return 0;
  return dependence.risesAt(typeof bound === "number" ? bound : 0) === (side === "min") ? 1 : -1;
}

/** Enough bisections to separate two neighbouring initial tensions of three digits. */
const HALVINGS = 16;

/** The spring whose tension is the wanted one, or else the nearest that passes. Rounding or a corner may rule it out. */
function nearestPassing(
  springAt: (tension: number) => ExtensionValues,
  wanted: number,
  [least, most]: Window,
  { judge, affected }: { judge: Judge<ExtensionValues>; affected: Dependences },
): ExtensionValues | undefined {
  const first = springAt(wanted);
  const broken = judge(first);
  if (!broken) return first;
  const way = tensionDirectionFor(broken, affected);
  let [near, far] = [wanted, way > 0 ? most : least];
  let best: ExtensionValues | undefined;
  for (let halving = 0; way !== 0 && near !== far && halving < HALVINGS; halving++) {
    const middle = (near + far) / 2;
    const spring = springAt(middle);
    const fault = judge(spring);
    if (!fault) best = spring;
    if (fault && tensionDirectionFor(fault, affected) === way) near = middle;
    else far = middle;
  }
  return best;
}

function gridWindingOf(
  requirement: ExtensionRequirement,
  production: Production,
  model: ExtensionModel,
  { limits, objectives }: { limits: readonly Limit[]; objectives: readonly Objective[] },
): GridWinding<ExtensionValues> {
  const orderable = new Orderable(model, requirement, production);
  const affected = dependencesIn(requirement);
  const preferred = tensionChooser(model, affected, limits, objectives);
  const windable = tensionWindow(model, ofTensionAlone, limits);
  return {
    ...windingOf(requirement, model, limits, objectives),
    coils: bodyCoilRuler(requirement.loopAngle, requirement.coilStep),
    batch: extensionBatch(model, requirement),
    // The two bounding springs cover every possible initial tension, so every limit can rule out a coil.
    canImprove: () => false,
    bounding(...coil: GridCoil) {
      const range = orderable.tensionRange(coil);
      const isGiven = range[0] === range[1];
      if (isGiven) return orderable.extremes(coil, range);
      const [least, most] = windable(orderable.extremes(coil, range)[1]);
      return orderable.extremes(coil, [within(Math.min(least, most), range), within(most, range)]);
    },
    choose(meanDiameter, coils, rate, judge) {
      const coil = [meanDiameter, coils, rate] as const;
      const range = orderable.tensionRange(coil);
      const springAt = (tension: number): ExtensionValues => orderable.near(coil, tension);
      const wanted = range[0] === range[1] ? range[0] : within(preferred(springAt(range[1])), range);
      return nearestPassing(springAt, wanted, range, { judge, affected });
    },
  };
}

function orderedSpringOf(
  requirement: ExtensionRequirement,
  production: Production,
  material: MaterialChoice,
  found: ExtensionValues,
): ExtensionCase {
  const { forces: _asked, hookHeight: _inFreeLength, ...spring } = springOf(requirement, material, found);
  const { lengths } = requirement;
  return {
    ...spring,
    meanDiameter: tidy(found.meanDiameter),
    bodyCoils: tidy(found.bodyCoils),
    freeLength: tidy(found.freeLength),
    initialTension: tidyForce(production, spring.initialTension),
    ...(lengths ? { lengths } : { forces: [found.installedForce, found.workingForce] }),
    production: forSpring(production),
  };
}

export const extensionGrid = (
  requirement: ExtensionRequirement,
  production: Production,
  objectives: readonly Objective[],
): GridEvaluator<ExtensionCase, ExtensionValues> => ({
  ...gridChoicesOf(requirement, pulled, production),
  coiling: "cold",
  ...(isRateOpen(requirement) && { rates: extensionRates(requirement) }),
  onWire: (material, wireDiameter, limits) =>
    gridWindingOf(requirement, production, modelOn(requirement, material, wireDiameter, limits), {
      limits,
      objectives,
    }),
  springOf: (material, found) => orderedSpringOf(requirement, production, material, found),
});
