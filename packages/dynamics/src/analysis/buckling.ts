import { elementCount } from "../beam/mesh";
import { buildModel } from "../beam/model";
import { loadedRod } from "../beam/rod";
import { countBelow } from "../solver/lowest";
import type { Buckled, Helix, Options } from "../types";
import { closingDeflection, validate } from "../validate";

const scanSteps = 16;
const precision = 1e-9;

/** The stiffness is exact on any mesh, so the coarsest one decides. */
function isUnstable(helix: Helix, { supports }: Options, deflection: number): boolean {
  const rod = loadedRod(helix, { supports, deflection });
  return countBelow(buildModel(rod, elementCount(rod, 0, {})), 0) > 0;
}

/** Where a spring is least stable, by Haringx (1948). Beyond it, one that has only just buckled straightens again. */
const leastStable = ({ activeCoils, pitch, shearModulus, youngsModulus }: Helix): number =>
  (activeCoils * pitch) / (2 * (1 - shearModulus / youngsModulus));

/** Whether the spring buckled on its way to a deflection at which it may be stable again. */
export const buckledOnTheWay = (helix: Helix, options: Options): boolean =>
  (options.deflection ?? 0) > leastStable(helix) && isUnstable(helix, options, leastStable(helix));

function firstInstability(helix: Helix, options: Options, furthest: number): number | null {
  const stops = Array.from({ length: scanSteps }, (_, step) => (furthest * (step + 1)) / scanSteps);
  if (leastStable(helix) < furthest) stops.push(leastStable(helix));
  let unstable = stops.sort((a, b) => a - b).find((deflection) => isUnstable(helix, options, deflection));
  if (unstable === undefined) return null;
  let stable = 0;
  while (unstable - stable > precision * unstable) {
    const middle: number = (stable + unstable) / 2;
    if (isUnstable(helix, options, middle)) unstable = middle;
    else stable = middle;
  }
  return unstable;
}

/** The report for a spring found buckled at its deflection. */
export function buckledResult(helix: Helix, options: Options): Buckled {
  const { deflection = 0 } = options;
  return { buckled: true, bucklingDeflection: firstInstability(helix, options, deflection) ?? deflection };
}

/** The deflection in metres at which the spring buckles, or null if its coils close first or it is guided. */
export function bucklingDeflection(helix: Helix, options: Options = {}): number | null {
  validate(helix, { ...options, deflection: 0 });
  return options.guided ? null : firstInstability(helix, options, closingDeflection(helix));
}
