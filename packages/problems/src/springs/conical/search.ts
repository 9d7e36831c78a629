// The best cone on each wire. The wire is first left free, and the default optimizer searches over all cones. The stock
// wires are then tried from that size outwards, each from the best cone on the wire before it.

import { minimize } from "@springwright/optimizers";
import { solidLength, torsionalStress } from "@springwright/physics";
import { shapedFreeLength } from "@springwright/physics/internal";
import { listOf } from "../../design/input/base";
import type { Candidate } from "../../design/results";
import type { Window } from "../../design/search/line";
import { mayEndEarly, type Query } from "../../design/search/query";
import { stockOf } from "../../design/search/stock";
import { indexRange } from "../../design/search/wire";
import { publishValues } from "../../design/verdict/checks";
import { allowedRange, marginOf, needsBeamModel } from "../../design/verdict/limits";
import { canBeGround } from "../compression/ends";
import { choicesOf, modelOn, settingsOf } from "../compression/evaluator";
import { bucklesInBeamModel } from "../compression/vibration";
import { woundShape } from "../shaped/wound";
import type { ConicalCase, ConicalRequirement } from "./input";
import { type Box, ConeProblem, type ConeQuery, type TriedCone, typicalTravel, variablesOf, wholeBox } from "./problem";
import { bestOf, coneAt, descendEach, type Found, isBetter, searchWire, type WirePlan } from "./wire-search";

const GLOBAL_EVALUATIONS = 2500;

/** The search over thicker or thinner wires ends after this many in a row give no useful cone. */
const PATIENCE = { full: 3, rough: 1 };

/** If the best cone on wire of any size breaks its limits by more than this, a rough search tries no stock wire. */
const FAR_FROM_FEASIBLE = 0.1;

/** A material is skipped if its best cone on wire of any size is worse by this share than those already found. */
const CLEARLY_WORSE = 0.03;

/** Whether even the tightest coil on a wire is overstressed, or too wide, or its ends alone are too long. */
function cannotServe({ requirement, material, limits }: ConeQuery, [thinnest, thickest]: Window): boolean {
  const [index] = indexRange(limits);
  const model = modelOn(requirement, material, thickest);
  const stress = torsionalStress(requirement.forces[1], thickest, index * thickest);
  const ends = (solidLength(model, 0) * thinnest) / thickest;
  const least = { stress, solidStress: stress, outerDiameter: (index + 1) * thinnest, solidLength: ends };
  const values = { ...least, wireDiameter: thickest, tensileStrength: model.wire.tensileStrength };
  return limits.some(
    (limit) => limit.side === "max" && limit.quantity in least && marginOf(limit, values, model.material) < -1e-6,
  );
}

/** The wires that may serve, from thin to thick, in groups that have the same ends. */
function wiresOf(query: ConeQuery): Window[][] {
  const { requirement, material, limits } = query;
  const [thinnest, thickest] = allowedRange(limits, "wireDiameter", [0, Number.POSITIVE_INFINITY]);
  const wires = stockOf({ ...choicesOf(requirement), material }, [thinnest, thickest])
    .flatMap(({ sizes }) => sizes)
    .filter(([from, to]) => to >= thinnest * (1 - 1e-9) && from <= thickest * (1 + 1e-9))
    .filter((sizes) => !cannotServe(query, sizes))
    .sort(([a], [b]) => a - b);
  const isGround = ([, size]: Window): boolean => Boolean(requirement.ends) || canBeGround(size);
  return [wires.filter(isGround), wires.filter((wire) => !isGround(wire))].filter((group) => group.length > 0);
}

/** A cone of a few coils, on wire a little thicker than the thinnest that carries the load; or the last one found. */
function firstGuess({ requirement }: ConeQuery, box: Box, { lead }: Query): number[] {
  const size = lead?.wireDiameter ?? 1.4 * box.size[0];
  const reserve = Math.max(0.01 * size, lead?.clearance ?? 0.2 * typicalTravel(requirement));
  const step = 1 + (lead?.nestingGap ?? -0.2 * size) / size;
  const taper = step >= 1 ? step : Math.asin(Math.max(0, step)) / (Math.PI / 2);
  const travel = Math.sqrt(box.travel[0] * box.travel[1]);
  return [Math.log(size), Math.log(lead?.activeCoils ?? 4), taper, Math.log(reserve), Math.log(travel)];
}

function searchGlobally({ problem, needsBeam, endsEarly }: WirePlan, box: Box, start: Found, seed?: number): Found {
  const beam = needsBeam ? "estimate" : undefined;
  const { x, objectives, violation } = minimize(
    { variables: variablesOf(box), evaluate: (point) => problem.tryCone(box, point, beam) },
    { seed, start: start.x, maxEvaluations: GLOBAL_EVALUATIONS, target: endsEarly ? 1e9 : undefined },
  );
  return bestOf([start, { box, x, cost: objectives[0], violation, beam }]);
}

/**
 * Tries thicker and thinner wires in turn, starting at the size of `lead`. A direction ends when its cones are no
 * longer among the `count` best, or under the cutoff.
 */
function walkWires(plan: WirePlan, wires: readonly Window[], lead: Found, count: number, cutoff: number): Found[] {
  const above = wires.findIndex(([, size]) => size >= Math.exp(lead.x[0]) * (1 - 1e-9));
  const sides = [wires.slice(above), wires.slice(0, above).reverse()].map((left) => ({ left, near: lead.x, idle: 0 }));
  const patience = plan.isRough ? PATIENCE.rough : PATIENCE.full;
  const tried: Found[] = [];
  for (let side = sides.shift(); side; side = sides.shift()) {
    const size = side.left.shift();
    if (!size || side.idle >= patience) continue;
    const found = searchWire(plan, { ...lead.box, size }, side.near);
    const rank = tried.filter((other) => !isBetter(found, other)).length;
    tried.push(found);
    plan.onProgress?.(tried.length, Math.min(wires.length, Math.max(tried.length, count) + 2 * patience));
    if (plan.endsEarly && found.violation === 0) break;
    const counts = found.violation === 0 ? rank < count && found.cost < cutoff : rank === 0;
    sides.push({
      left: side.left,
      near: found.violation === 0 ? found.x : side.near,
      idle: counts ? 0 : side.idle + 1,
    });
  }
  return tried.filter(({ violation }) => violation === 0);
}

interface Winner extends TriedCone {
  material: ConeQuery["material"];
}

/** `cutoff` is the cost that a cone must beat to have a place among those of the other materials. */
function searchMaterial(cones: ConeQuery, query: Query, cutoff: number): Winner[] {
  const { requirement, material, limits, objectives } = cones;
  const problem = new ConeProblem(cones);
  const plan: WirePlan = {
    problem,
    grid: choicesOf(requirement).coilGrid(material),
    needsBeam: needsBeamModel([...limits, ...objectives]) || problem.isUnderCam,
    onProgress: requirement.motion && query.onProgress,
    endsEarly: mayEndEarly(query),
    isRough: Boolean(query.isRough),
  };
  const count = requirement.wires === "continuous" ? 1 : query.count;
  const found: Found[] = [];
  for (const wires of wiresOf(cones)) {
    const box = wholeBox(cones, [wires[0][0], wires[wires.length - 1][1]]);
    let lead = bestOf(descendEach(plan, box, firstGuess(cones, box, query)));
    if (!plan.needsBeam && lead.violation === 0 && lead.cost > cutoff + CLEARLY_WORSE) continue;
    if (!plan.isRough && !(plan.endsEarly && lead.violation === 0)) lead = searchGlobally(plan, box, lead, query.seed);
    if (!plan.isRough || lead.violation < FAR_FROM_FEASIBLE) found.push(...walkWires(plan, wires, lead, count, cutoff));
    if (plan.endsEarly && found.length > 0) break;
  }
  return found
    .sort((a, b) => a.cost - b.cost)
    .slice(0, count)
    .map((best) => ({ ...coneAt(plan, best), material }));
}

function searchMaterials(requirement: ConicalRequirement, query: Query, stability?: ConeQuery["stability"]): Winner[] {
  const winners: Winner[] = [];
  for (const material of new Set(listOf(requirement.material))) {
    const { limits, objectives } = query;
    const cutoff = winners[query.count - 1]?.objectives[0] ?? Number.POSITIVE_INFINITY;
    winners.push(...searchMaterial({ requirement, material, limits, objectives, stability }, query, cutoff));
    winners.sort((a, b) => a.objectives[0] - b.objectives[0]);
    if (mayEndEarly(query) && winners.length > 0) break;
  }
  return winners.slice(0, query.count);
}

function candidateOf({ stroke, rate, lengths, ...needs }: ConicalRequirement, winner: Winner): Candidate<ConicalCase> {
  const { model, cone, values } = winner;
  const spring: ConicalCase = {
    ...settingsOf(needs, winner.material, model.wireDiameter),
    largeMeanDiameter: cone.meanDiameter[0],
    smallMeanDiameter: cone.meanDiameter[1],
    activeCoils: cone.coils,
    freeLength: shapedFreeLength(model.ends, model.wireDiameter, [cone]),
  };
  return { spring, material: model.material.name, values: publishValues(values) };
}

/**
 * If a cone buckles in the beam model, the search is repeated with each of these buckling safeties in turn. They are
 * for the seating that matches the model's supports.
 */
const SAFER = [1.05, 1.2, 1.5, 2.5];

/** The best cone on each wire, from better to worse. */
export function searchConical(requirement: ConicalRequirement, query: Query): Candidate<ConicalCase>[] {
  const seating = requirement.dynamics?.supports === "clamped-free" ? "fixed-free" : "fixed-fixed";
  const buckles = ({ model, cone }: Winner): boolean =>
    bucklesInBeamModel(woundShape(model, { sections: [cone] }, requirement.forces), requirement);
  let winners = searchMaterials(requirement, query);
  for (const safety of SAFER) {
    if (!winners.some(buckles)) break;
    winners = searchMaterials(requirement, query, { seating, safety });
  }
  return winners.map((winner) => candidateOf(requirement, winner));
}
