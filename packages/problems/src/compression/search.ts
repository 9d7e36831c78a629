import { limits as beamLimits } from "@springwright/dynamics";
import { type CompressionValues, compressionModel, resolveMaterial } from "@springwright/physics";
import { isBeamQuantity, type Limit, needsBeamModel, publishValues } from "../limits";
import type { Candidate, CompressionCase, CompressionRequirement, Objective } from "../model";
import { compareScores, type Hit } from "../search/outcome";
import type { Query } from "../spring-type";
import { acceptsBuckling } from "./assess";
import type { Trial } from "./coil-search";
import { type Stock, stockOf } from "./stock";
import { DEFAULT_SUPPORTS, frequencyCeiling, naturalFrequency, unlessRefused } from "./vibration";
import { allowedRange, wireSearch } from "./wire-search";

interface Find extends Hit<Trial> {
  stock: Stock;
}

const byScore = (a: Find, b: Find): number => compareScores(a.scores, b.scores);

function searchEach(
  requirement: CompressionRequirement,
  stocks: readonly Stock[],
  { limits, objectives }: Query,
): Find[] {
  const search = wireSearch(requirement, limits, objectives);
  const finds: Find[] = [];
  for (const stock of stocks) {
    const outcome = search(stock);
    if (outcome.feasible) finds.push({ ...outcome, stock });
    if (outcome.feasible && objectives.length === 0) break;
  }
  return finds.sort(byScore);
}

/** Closed-form limits that every spring keeping the beam model's limits also keeps. */
function screens(limits: readonly Limit[]): Limit[] {
  const [leastFrequency] = allowedRange(limits, "naturalFrequency", [0, 0]);
  const leastSurge = (values: CompressionValues): number =>
    (leastFrequency * values.surgeFrequency) / frequencyCeiling(values);
  const turns: Limit = { quantity: "activeCoils", side: "max", source: "search", bound: beamLimits.turns };
  if (leastFrequency === 0) return [turns];
  return [
    turns,
    {
      quantity: "surgeFrequency",
      side: "min",
      source: "search",
      bound: (values) => leastSurge(values as CompressionValues),
    },
  ];
}

/** Branch and bound: the closed forms bound what each wire can achieve, and the beam model runs on those that can place. */
function searchWithBeamModel(requirement: CompressionRequirement, stocks: readonly Stock[], query: Query): Find[] {
  const limits = [...query.limits, ...screens(query.limits)];
  const [goal] = query.objectives;
  const seeksFrequency = goal?.quantity === "naturalFrequency" && goal.sense === "maximize";
  const isBounded = goal !== undefined && !isBeamQuantity(goal.quantity);
  const proxy: Objective = isBounded ? goal : { quantity: "surgeFrequency", sense: "maximize" };
  const closedForms = limits.filter(({ quantity }) => !isBeamQuantity(quantity));
  const hopes = searchEach(requirement, stocks, { ...query, limits: closedForms, objectives: [proxy] });
  const bestPossible = ({ scores, best }: Find): number =>
    isBounded ? scores[0] : seeksFrequency ? -frequencyCeiling(best) : Number.NEGATIVE_INFINITY;

  const finds: Find[] = [];
  for (const hope of hopes) {
    const last = finds[query.count - 1];
    if (last && (!goal || compareScores([bestPossible(hope)], last.scores) > 0)) continue;
    finds.push(...searchEach(requirement, [hope.stock], { ...query, limits }));
    finds.sort(byScore);
  }
  return finds;
}

/** Keeps a spring clear of buckling in the beam model, where its lowest mode falls to zero. */
const standsUp: Limit = {
  quantity: "naturalFrequency",
  side: "min",
  source: "search",
  bound: ({ surgeFrequency = 0 }) => 0.02 * surgeFrequency,
};

/** Haringx's formula guards the default supports. Others can buckle sooner than the seating says. */
function bucklesUnseen(requirement: CompressionRequirement, { stock, best }: Find): boolean {
  if ((requirement.dynamics?.supports ?? DEFAULT_SUPPORTS) === DEFAULT_SUPPORTS || acceptsBuckling(requirement))
    return false;
  const model = compressionModel({ ...requirement, material: stock.material }, best.wireDiameter);
  return unlessRefused(() => naturalFrequency(model, best, requirement)) === 0;
}

function candidateFrom(requirement: CompressionRequirement, { stock, best }: Find): Candidate<CompressionCase> {
  const { stroke, rate, lengths, wires, coilStep, minimize, maximize, ...carried } = requirement;
  const { wireDiameter, meanDiameter, activeCoils, freeLength } = best;
  const material = resolveMaterial(stock.material).name;
  const spring = { ...carried, material: stock.material, wireDiameter, meanDiameter, activeCoils, freeLength };
  return { spring, material, values: publishValues(best) };
}

/** Coils cannot pass through each other, whatever limits are lifted. */
const coilsApart: Limit = { quantity: "clearance", side: "min", source: "search", bound: 0 };

/** The best spring on each wire, from better to worse. */
export function searchCompression(requirement: CompressionRequirement, query: Query): Candidate<CompressionCase>[] {
  const keepsApart = query.limits.some(
    ({ quantity, side, source }) => quantity === "clearance" && side === "min" && source !== "search",
  );
  const limits = keepsApart ? query.limits : [...query.limits, coilsApart];
  const stocks = stockOf(requirement, allowedRange(limits, "wireDiameter", [0, Number.POSITIVE_INFINITY]));
  const vibration = needsBeamModel([...limits, ...query.objectives]);
  let finds = (vibration ? searchWithBeamModel : searchEach)(requirement, stocks, { ...query, limits }).slice(
    0,
    query.count,
  );
  if (finds.some((find) => bucklesUnseen(requirement, find))) {
    finds = searchWithBeamModel(requirement, stocks, { ...query, limits: [...limits, standsUp] }).slice(0, query.count);
  }
  return finds.map((find) => candidateFrom(requirement, find));
}
