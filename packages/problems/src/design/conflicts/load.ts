// The greatest load that fits. Both loads are scaled together, and all else stays.
import { type Dimension, type Pair, quantities } from "@springwright/physics";
import { listOf } from "../input/base";
import { travelOf } from "../input/loads";
import { productionOf } from "../production/settings";
import { type Message, measure, say } from "../text/message";
import { type Limit, needsBeamModel } from "../verdict/limits";
import type { Finding } from "./finding";
import type { Change, Inquiry } from "./inquiry";
import { loosened } from "./limit-moves";
import { bisect, type Dial, type Direction, firstPassing, nearestFrom, roundOutwards } from "./nearest";

/** The search covers loads up to this many times smaller or greater than the load asked for. */
const REACH: Record<Direction, number> = { down: 1e4, up: 100 };

/** Each wire suits its own range of loads, and a range may be narrow. These are the relative steps of the search. */
const STEPS = { fine: 0.015, usual: 0.1, coarse: 0.3 };

export const loadsOf = ({ type, requirement }: Inquiry): Pair | undefined =>
  travelOf(requirement, type.description.loading).loads;

function changeTo(inquiry: Inquiry, working: number): Change {
  const [installed, asked] = loadsOf(inquiry) as Pair;
  return {
    [inquiry.type.description.loading.load.key]: [Number(((installed * working) / asked).toPrecision(7)), working],
  };
}

function dialOf(inquiry: Inquiry, direction: Direction, loose: readonly Limit[]): Dial {
  const works = (working: number): boolean => {
    const scaled = inquiry.with(changeTo(inquiry, working));
    return scaled.find(loosened(scaled, loose)) !== undefined;
  };
  return { asked: (loadsOf(inquiry) as Pair)[1], direction, works };
}

/** The first load that works, and the one tried before it. The steps grow with the distance. */
function scan({ asked, direction, works }: Dial, step: number): { working: number; failing: number } | undefined {
  let failing = asked;
  for (let distance = step; distance < Math.log(REACH[direction]); distance += step * (1 + 2 * distance)) {
    const working = roundOutwards(asked * Math.exp(direction === "up" ? distance : -distance), direction);
    if (works(working)) return { working, failing };
    failing = working;
  }
  return undefined;
}

/** Whether a search has only the coil diameter to vary, so that hundreds of them take little time. */
function isQuick({ type, requirement, limits }: Inquiry): boolean {
  const evaluator = type.coilEvaluator(requirement);
  if (!evaluator || productionOf(requirement) || needsBeamModel(limits)) return false;
  const { wires, rates, material } = evaluator;
  return wires !== "continuous" && rates[0] === rates[1] && listOf(material).length <= 3;
}

/** The nearest working load in one direction at which a spring exists while some limits are loose. */
export function nearestLoad(inquiry: Inquiry, direction: Direction, loose: readonly Limit[] = []): number | undefined {
  const dial = dialOf(inquiry, direction, loose);
  const quick = isQuick(inquiry);
  const downwards = quick ? STEPS.fine : STEPS.usual;
  const found = scan(dial, direction === "down" ? downwards : STEPS.coarse);
  if (!found) return undefined;
  return nearestFrom(dial, bisect(dial, found.working, found.failing), quick ? [0.005, 0.01, 0.02, 0.03] : [0.02]);
}

/** Whether a spring exists at some smaller load while some limits are loose. */
export const someSmallerLoadFits = (inquiry: Inquiry, loose: readonly Limit[]): boolean =>
  scan(dialOf(inquiry, "down", loose), STEPS.coarse) !== undefined;

export function movedLoad(inquiry: Inquiry, working: number): Finding {
  const { states, dimension, key } = inquiry.type.description.loading.load;
  const [installed, asked] = loadsOf(inquiry) as Pair;
  const round: Direction = working < asked ? "down" : "up";
  const [fault, extreme] = round === "down" ? ["large", "greatest"] : ["small", "least"];
  const needed = { ...measure(working, dimension), round };
  const scaled = measure((installed * working) / asked, dimension);
  const message = say`${quantities[states[1]].label} ${measure(asked, dimension)} is too ${fault}: the ${extreme} that would fit is ${needed}, with both ${key} scaled together (${scaled} and ${needed}).`;
  const change = changeTo(inquiry, working);
  return { kind: "load", conflict: { quantity: states[1], source: "user", suggested: working, change, message } };
}

/** The greatest load that fits; or, where the wire is too stiff for any smaller one, the least. */
export function loadRemedies(inquiry: Inquiry): Finding[] {
  if (!loadsOf(inquiry)) return [];
  for (const direction of ["down", "up"] as const) {
    const nearest = nearestLoad(inquiry, direction);
    if (nearest === undefined) continue;
    const confirmed = firstPassing(nearest, direction, (value) => inquiry.with(changeTo(inquiry, value)).hasDesign());
    if (confirmed !== undefined) return [movedLoad(inquiry, confirmed)];
  }
  return [];
}

/** The message that no smaller load gives a spring. */
export function noLoadFits(inquiry: Inquiry): Finding[] {
  if (!loadsOf(inquiry)) return [];
  const { states, label } = inquiry.type.description.loading.load;
  const message = say`A smaller ${label.toLowerCase()} alone does not give a spring.`;
  return [{ kind: "involved", conflict: { quantity: states[1], source: "user", message } }];
}

/** Said where no limit takes part in the conflict. The figures show a unit that was not meant. */
export function nothingFits(inquiry: Inquiry): Finding[] {
  const { load, position } = inquiry.type.description.loading;
  const { loads, positions } = travelOf(inquiry.requirement, inquiry.type.description.loading);
  if (!loads) return [];
  const both = ([first, second]: Pair, dimension: Dimension): Message =>
    say`${measure(first, dimension)} and ${measure(second, dimension)}`;
  const at = positions ? say` at ${both(positions, position.dimension)}` : [];
  const message = say`Even without any limit, no spring gives ${both(loads, load.dimension)}${at}. Check these figures and their units.`;
  return [{ kind: "involved", conflict: { quantity: load.states[1], source: "user", message } }];
}
