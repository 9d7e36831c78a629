// A probe is a force, a stress or a gap at one place. Its value is the static value from the model of closing coils,
// plus the vibration from the beam model. So it agrees with the handbook formulas at a low speed.
import { type Sample, sampleAt, samplesOfElements } from "../analysis/shape";
import { coefficientsAt, torqueWeights } from "../beam/equations";
import { axial, nodalValues } from "../beam/model";
import { apply, transpose } from "../beam/square";
import { indexAt, pieceAt } from "../beam/wire";
import { type Coils, closingForce, contactForceOf, diameterAt, underForce } from "../coils/closing";
import { DynamicsError } from "../errors";
import type { Basis } from "./basis";
import type { Cycle } from "./cycle";

const mostPlacesPerTurn = 12;
/** A long spring gets fewer places per turn, because its stress hardly varies within one coil. */
const enoughPlaces = 120;

/** A value over the turn: offset + perForce · min(static force, cap) + mass · acceleration + weights · coordinates. */
export interface Probe {
  kind: "force" | "stress" | "gap";
  /** The share of the turns. */
  position: number;
  offset: number;
  perForce: number;
  cap: number;
  mass: number;
  /** One for each oscillator. */
  weights: number[];
}

export interface Place {
  force: Probe;
  stress: Probe;
  gap: Probe;
  /** Its section has coils that touch at rest. */
  closes: boolean;
}

/** What the oscillators do at one place, per metre of their coordinates: compression is positive. */
interface Station {
  /** In turns. */
  from: number;
  force: number[];
  torque: number[];
  rise: number[];
}

function stationAt({ model, oscillators }: Basis, { angle, index, functions }: Sample): Station {
  const { rod } = model;
  const twist = apply(transpose(functions), torqueWeights(coefficientsAt(rod, pieceAt(rod.pieces, angle), angle)));
  const rows = [...functions.slice(12 * (6 + axial), 12 * (7 + axial)), ...twist];
  rows.push(...functions.slice(12 * axial, 12 * (axial + 1)));
  const station: Station = { from: angle / (2 * Math.PI), force: [], torque: [], rise: [] };
  const values: number[] = [];
  for (const { vector } of oscillators) {
    const [tension, torque, rise] = apply(rows, nodalValues(vector, index, values), 3);
    station.force.push((-tension * rod.unit.force) / rod.unit.length);
    station.torque.push(-torque * rod.unit.force);
    station.rise.push(rise);
  }
  return station;
}

/** The two ends, and places between the nodes, where an element's forces are most accurate. */
function stationsOf(basis: Basis): Station[] {
  const { model } = basis;
  const perTurn = Math.min(mostPlacesPerTurn, (enoughPlaces * 2 * Math.PI) / model.rod.angle);
  const samples = [sampleAt(model, 0), ...samplesOfElements(model, perTurn, 0.5), sampleAt(model, model.rod.angle)];
  return samples.map((sample) => stationAt(basis, sample));
}

function interpolated(stations: Station[], field: "force" | "torque" | "rise", turns: number): number[] {
  const index = Math.min(stations.length - 2, indexAt(stations, turns));
  const [below, above] = [stations[index], stations[index + 1]];
  const share = (turns - below.from) / (above.from - below.from);
  const upper = above[field];
  return below[field].map((value, j) => value + share * (upper[j] - value));
}

/** The change of pitch over the one turn that is centred on a place, as nearly as the ends allow. */
function opening(stations: Station[], turns: number): number[] {
  const whole = stations[stations.length - 1].from;
  const window = Math.min(1, whole);
  const start = Math.max(0, Math.min(whole - window, turns - window / 2));
  const lower = interpolated(stations, "rise", start);
  return interpolated(stations, "rise", start + window).map((rise, j) => (rise - lower[j]) / window);
}

/** The stations in a run, its ends, and the borders of its closed part, where the static stress peaks. */
function positionsIn(run: Coils, stations: Station[], cycle: Cycle): number[] {
  const end = run.before + run.turns;
  const forces = [cycle.installedForce, cycle.meanForce, cycle.workingForce];
  const borders = forces.flatMap((force) => underForce([run], force)).map(({ before }) => before);
  const inside = stations.map(({ from }) => from).filter((turns) => turns > run.before + 1e-9 && turns < end - 1e-9);
  return [...new Set([...borders, ...inside, end])].sort((a, b) => a - b);
}

export interface WireSetting {
  wireDiameter: number;
  stressCorrection: (index: number) => number;
}

function placeAt(run: Coils, turns: number, stations: Station[], cycle: Cycle, wire: WireSetting): Place {
  const diameter = diameterAt(run, turns);
  const correction = wire.stressCorrection(diameter / wire.wireDiameter);
  if (!(Number.isFinite(correction) && correction > 0)) {
    throw new DynamicsError("stressCorrection", correction, "return a positive factor at every index of the spring");
  }
  const perTorque = (16 * correction) / (Math.PI * wire.wireDiameter ** 3);
  const cap = cycle.uniform ? Number.POSITIVE_INFINITY : closingForce(run, diameter);
  const vibrates = cycle.meanForce > cap * (1 + 1e-9) ? 0 : 1;
  const position = Math.min(1, turns / stations[stations.length - 1].from);
  const probe = (kind: Probe["kind"], offset: number, perForce: number, limit: number, weights: number[]): Probe => ({
    kind,
    position,
    offset,
    perForce,
    cap: limit,
    mass: 0,
    weights,
  });
  const stress = interpolated(stations, "torque", turns).map((torque) => vibrates * perTorque * torque);
  const gap = opening(stations, turns).map((change) => vibrates * change);
  return {
    force: probe("force", 0, 1, Number.POSITIVE_INFINITY, interpolated(stations, "force", turns)),
    stress: probe("stress", 0, (perTorque * diameter) / 2, cap, stress),
    gap: probe("gap", run.gap, -run.softness * diameter ** 3, cap, gap),
    closes: cycle.workingForce > contactForceOf(run),
  };
}

/** Places along the wire, from the fixed end up. Where sections meet, each has one. */
export function placesOf(basis: Basis, cycle: Cycle, wire: WireSetting): Place[] {
  const stations = stationsOf(basis);
  return cycle.coils.flatMap((run) =>
    positionsIn(run, stations, cycle).map((turns) => placeAt(run, turns, stations, cycle, wire)),
  );
}

/** The force on the driven end, plus the inertia of a mass that moves with it. */
export const endProbe = ({ oscillators }: Basis, mass: number): Probe => ({
  kind: "force",
  position: 1,
  offset: 0,
  perForce: 1,
  cap: Number.POSITIVE_INFINITY,
  mass,
  weights: oscillators.map(({ endForce }) => endForce),
});

/** The gaps that must stay open: those of sections that do not close by design, or else the last to close. */
export function guardedGaps(places: Place[]): Probe[] {
  const open = places.filter(({ closes }) => !closes).map(({ gap }) => gap);
  if (open.length > 0) return open;
  const last = Math.max(...places.map(({ gap }) => gap.cap));
  return places.map(({ gap }) => gap).filter(({ cap }) => cap === last);
}
