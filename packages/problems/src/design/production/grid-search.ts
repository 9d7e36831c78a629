// The best spring that can be ordered, by best-first branch and bound over all wires at once. The queue holds boxes of
// springs, single coils and finished springs, sorted by a lower bound on their score. So the first finished spring of a
// wire to leave the queue is the best on that wire, and the wires finish from best to worst.

import { type MaterialChoice, resolveMaterial } from "@springwright/physics";
import TinyQueue from "tinyqueue";
import type { AnySpring } from "../../springs/inputs";
import { leastMass } from "../objectives";
import type { Candidate, Objective } from "../results";
import type { Trial } from "../search/evaluator";
import { closedFormScreens } from "../search/every-wire";
import { compareScores } from "../search/outcome";
import { mayEndEarly, type Query } from "../search/query";
import { stockOf } from "../search/stock";
import { indexRange } from "../search/wire";
import { CamJudge } from "../surge/grid-judge";
import { besideSurge, needsSurgeModel } from "../surge/limits";
import { publishValues } from "../verdict/checks";
import { allowedRange, isBeamQuantity, type Limit, marginOf, needsBeamModel, scoreOf } from "../verdict/limits";
import { type Box, coilsIn, type GridCoil, halves, isRuledOut, isSmall, samplesOf, scoreBounds } from "./box";
import type { GridEvaluator } from "./grid-evaluator";
import { markAbove, markBelow, rulerFor } from "./ruler";
import { holdsWorstCase } from "./settings";
import { WireJudge } from "./wire-judge";

interface BoxEntry {
  box: Box;
  /** How many failing corners and beam limits were known when the box was last tested. */
  tried: number;
  centre?: Trial;
}

type Entry = { judge: WireJudge; scores: readonly number[] } & (BoxEntry | { coil: GridCoil } | { spring: Trial });

/** A finished spring comes before anything that could only tie with it. */
function byMerit(a: Entry, b: Entry): number {
  const order = compareScores(a.scores, b.scores);
  return order === 0 ? Number("spring" in b) - Number("spring" in a) : order;
}

/** Stands for a bound that is not known. It is finite, so that such bounds tie. */
const UNBOUNDED = -1e60;

const knownFailures = ({ knownCorners, knownBeamLimits }: WireJudge): number =>
  knownCorners.length + knownBeamLimits.length;

/** What is left before a search gives up: entries to take from the queue, and springs that the beam model may reject. */
interface Patience {
  steps: number;
  beamRejections: number;
}

/**
 * A search for a conflict removes limits, and the grid can then hold millions of springs. So a rough search may give
 * up.
 */
const patienceFor = ({ isRough }: Query): Patience =>
  isRough ? { steps: 20_000, beamRejections: 15 } : { steps: Infinity, beamRejections: Infinity };

class GridSearch {
  private readonly queue = new TinyQueue<Entry>([], byMerit);
  private readonly finished = new Set<WireJudge>();

  constructor(
    private readonly objectives: readonly Objective[],
    private readonly patience: Patience,
    private readonly cam?: CamJudge,
  ) {}

  addBox(box: Box, within: readonly number[] = this.objectives.map(() => UNBOUNDED)): void {
    const { judge, marks } = box;
    if (marks[0] > marks[1]) return;
    const samples = samplesOf(box);
    if (samples && isRuledOut(judge, samples)) return;
    const own = samples ? scoreBounds(judge, samples, this.objectives) : within;
    const scores = own.map((bound, index) => Math.max(bound, within[index]));
    this.queue.push({ judge, scores, box, tried: knownFailures(judge), centre: samples?.places.at(-1)?.[0] });
  }

  /** The best spring on the next best wire; undefined when no wire has one. */
  next(): { judge: WireJudge; spring: Trial } | undefined {
    for (let entry = this.queue.pop(); entry && this.mayGoOn(); entry = this.queue.pop()) {
      const { judge, scores } = entry;
      if (this.finished.has(judge)) continue;
      if ("spring" in entry) {
        this.finished.add(judge);
        return entry;
      }
      if ("coil" in entry) this.finish(judge, entry.coil);
      else this.open(entry, scores);
    }
    return undefined;
  }

  private mayGoOn(): boolean {
    return this.patience.steps-- > 0 && this.patience.beamRejections > 0;
  }

  private open({ box, tried, centre }: BoxEntry, scores: readonly number[]): void {
    if (centre) box.judge.probe(centre);
    if (tried < knownFailures(box.judge)) this.addBox(box, scores);
    else if (isSmall(box)) for (const coil of coilsIn(box)) this.addCoil(box.judge, coil, scores);
    else for (const half of halves(box)) this.addBox(half, scores);
  }

  private addCoil(judge: WireJudge, coil: GridCoil, within: readonly number[]): void {
    const { winding, decisive } = judge;
    const springs = winding.bounding(...coil);
    const isBroken = (limit: Limit): boolean =>
      springs.every((spring) => marginOf(limit, spring, winding.material) < -1e-9);
    if (decisive.some(isBroken)) return;
    const scores = this.objectives.map((objective, index) =>
      within[index] === UNBOUNDED || isBeamQuantity(objective.quantity)
        ? within[index]
        : Math.min(...springs.map((spring) => scoreOf(objective, spring))),
    );
    this.queue.push({ judge, scores, coil });
  }

  private finish(judge: WireJudge, coil: GridCoil): void {
    const chosen = this.cam ? this.cam.choose(judge, coil) : judge.winding.choose(...coil, judge.firstBroken);
    const passed = chosen && judge.passBeamModel(chosen);
    if (chosen && !passed) this.patience.beamRejections--;
    if (!passed) return;
    const spring = judge.withBeamValues(passed, this.objectives);
    this.queue.push({ judge, scores: this.objectives.map((objective) => scoreOf(objective, spring)), spring });
  }
}

function wholeBox(evaluator: GridEvaluator, judge: WireJudge, limits: readonly Limit[]): Box {
  const { wireDiameter } = judge.winding;
  const diameters = rulerFor(evaluator.production, "diameterStep");
  const [tightest, widest] = indexRange(limits).map((index) => (index + 1) * wireDiameter);
  const [least, most] = allowedRange(limits, "outerDiameter", [tightest, widest]);
  const first = markAbove(diameters, Math.max(tightest, least));
  return { judge, diameters, marks: [first, markBelow(diameters, Math.min(widest, most))], rates: evaluator.rates };
}

/** If any spring is enough, those most likely to meet a minimum natural frequency are tried first. */
function orderOf(query: Query): readonly Objective[] {
  const [leastFrequency] = allowedRange(query.limits, "naturalFrequency", [0, 0]);
  if (leastFrequency > 0 && mayEndEarly(query)) return [{ quantity: "surgeFrequency", sense: "maximize" }];
  return query.objectives.length > 0 ? query.objectives : [leastMass];
}

/** The best spring on the grid on each wire, from better to worse. */
export function searchGrid<S extends AnySpring, T extends Trial>(
  evaluator: GridEvaluator<S, T>,
  query: Query,
): Candidate<S>[] {
  const usesBeam = needsBeamModel([...query.limits, ...query.objectives]);
  const isUnderCam = evaluator.isUnderCam && needsSurgeModel([...query.limits, ...query.objectives]);
  const cam = isUnderCam ? new CamJudge(query.limits, holdsWorstCase(evaluator), query.isRough) : undefined;
  const own = cam ? besideSurge(query.limits) : query.limits;
  const limits = usesBeam ? [...own, ...closedFormScreens(own)] : own;
  const search = new GridSearch(orderOf(query), patienceFor(query), cam);
  const materials = new Map<WireJudge, MaterialChoice>();
  for (const { material, sizes } of stockOf(evaluator, [0, Number.POSITIVE_INFINITY])) {
    // Continuous wire cannot be ordered.
    if (sizes.length !== 1 || sizes[0][0] < sizes[0][1]) continue;
    const judge = new WireJudge(evaluator.onWire(material, sizes[0][0], limits), limits, holdsWorstCase(evaluator));
    materials.set(judge, material);
    search.addBox(wholeBox(evaluator, judge, limits));
  }

  const candidates: Candidate<S>[] = [];
  while (candidates.length < query.count) {
    const found = search.next();
    if (!found) break;
    const material = materials.get(found.judge) as MaterialChoice;
    const spring = evaluator.springOf(material, found.spring as T);
    candidates.push({ spring, material: resolveMaterial(material).name, values: publishValues(found.spring) });
    if (cam) query.onProgress?.(candidates.length, Math.min(query.count, materials.size));
  }
  return candidates;
}
