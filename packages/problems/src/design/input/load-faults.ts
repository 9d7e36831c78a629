import { type Message, measure, say } from "../text/message";
import type { FaultList } from "./faults";
import { type LoadAt, type Loading, loadOf, type Statement, statementsOf, travelOf, travelTo } from "./loads";

/** Two figures for one state may differ by this share of the working load, since catalogues round them. */
const AGREEMENT = 0.05;

function orderProblem(loading: Loading, kind: Statement["measure"]): string {
  const name = loading[kind].label.toLowerCase();
  const comparison = kind === "position" && loading.direction === "falls" ? "greater" : "less";
  const ofType = comparison === "greater" ? " For a spring that is pulled, set type: extension." : "";
  return `is in the wrong order. The installed ${name} must be ${comparison} than the working ${name}.${ofType}`;
}

function signFaults(list: FaultList, statements: readonly Statement[], loading: Loading): boolean {
  const before = list.faults.length;
  for (const { measure: kind, state, value, path } of statements) {
    const mayBeZero = state === 0 && (kind === "load" || !loading.free);
    if (mayBeZero) list.notNegative(path, value);
    else list.positive(path, value);
  }
  return list.faults.length > before;
}

/** With `mustDiffer`, a rate follows from the pair. */
function pairOrderFaults(
  list: FaultList,
  input: object,
  loading: Loading,
  mustDiffer: Record<Statement["measure"], boolean>,
): void {
  const { loads, positions } = travelOf(input, loading);
  const rises = {
    load: loads && loads[1] - loads[0],
    position: positions && travelTo(positions[1], positions[0], loading),
  };
  for (const kind of ["load", "position"] as const) {
    const rise = rises[kind] ?? Number.NaN;
    if (rise < 0 || (rise === 0 && mustDiffer[kind]))
      list.add([loading[kind].key], kind === "load" ? loads : positions, orderProblem(loading, kind));
  }
}

/** What a given spring needs to turn positions into loads. */
export interface Characteristic {
  freePosition: number;
  loadAt: LoadAt;
}

function unloadedPositionFaults(
  list: FaultList,
  statements: readonly Statement[],
  loading: Loading,
  free: number,
): void {
  const { label, dimension } = loading.position;
  const name = label.toLowerCase();
  for (const { measure: kind, state, value, path } of statements) {
    const travel = travelTo(value, free, loading);
    if (kind === "load" || (state === 0 ? travel >= -1e-9 * free : travel > 0)) continue;
    const side = loading.direction === "falls" ? "under" : "over";
    list.add(
      path,
      value,
      say`does not load the spring. Give a ${name} ${side} the free ${name}, ${measure(free, dimension)}.`,
    );
    return;
  }
}

function agreementFaults(list: FaultList, statements: readonly Statement[], loading: Loading, loadAt: LoadAt): void {
  const loads = statements.map((statement) => loadOf(statement, loadAt));
  const firstOf = (state: 0 | 1): number => statements.findIndex((statement) => statement.state === state);
  const shown = (index: number): Message => [measure(loads[index], loading.load.dimension)];
  const name = loading.load.label.toLowerCase();
  for (const [index, { state, value, path }] of statements.entries()) {
    const first = firstOf(state);
    if (Math.abs(loads[index] - loads[first]) <= AGREEMENT * Math.max(...loads)) continue;
    const both = say`It gives a ${name} of ${shown(index)}, but ${shown(first)} is given for the same state.`;
    list.add(path, value, say`does not agree with the other loads. ${both} Correct one of them, or keep only one.`);
    return;
  }
  const [installed, working] = [firstOf(0), firstOf(1)];
  if (installed >= 0 && loads[installed] > loads[working] * (1 + 1e-9)) {
    const { path, value } = statements[working];
    const both = say`The installed ${name}, ${shown(installed)}, must be less than the working ${name}, ${shown(working)}.`;
    list.add(path, value, say`loads the spring less than its installed state does. ${both}`);
  }
}

/** Faults in the loads of a given spring. `characteristic` is asked for only if the spring has no other fault. */
export function givenLoadFaults(
  list: FaultList,
  spring: object,
  loading: Loading,
  characteristic: () => Characteristic,
): void {
  const statements = statementsOf(spring, loading);
  if (statements.length === 0 || signFaults(list, statements, loading)) return;
  pairOrderFaults(list, spring, loading, { load: false, position: false });
  const isPairOfLoads = statements.every(({ path }) => path[0] === loading.load.key);
  if (list.faults.length > 0 || isPairOfLoads) return;
  const { freePosition, loadAt } = characteristic();
  unloadedPositionFaults(list, statements, loading, freePosition);
  if (list.faults.length === 0) agreementFaults(list, statements, loading, loadAt);
}

/** Users often give a rate and a stroke with no loads, so the message gives the loads that these mean. */
function twoRatesProblem(requirement: object, loading: Loading, first: string): Message {
  const { loads, rate, stroke } = travelOf(requirement, loading);
  if (loads || typeof rate !== "number" || typeof stroke !== "number")
    return say`and ${first} both set the rate. Keep one of them.`;
  const { key, dimension } = loading.load;
  return say`and ${first} do not give the loads. From the free state, they mean ${key}: [0, ${measure(rate * stroke, dimension)}]; write that in place of the rate.`;
}

/** Faults in the loads and the travel of a requirement. With `setsRate`, the rate follows from the two loads. */
export function requiredLoadFaults(list: FaultList, requirement: object, loading: Loading, setsRate = true): void {
  const given = requirement as Record<string, unknown>;
  const pairs = statementsOf(requirement, loading).filter(({ path }) => path.length > 1);
  if (!signFaults(list, pairs, loading))
    pairOrderFaults(list, requirement, loading, {
      load: setsRate && given[loading.rate] === undefined,
      position: true,
    });
  if (!setsRate) return;
  const [first, ...others] = [loading.stroke, loading.rate, loading.position.key].filter(
    (key) => given[key] !== undefined,
  );
  for (const key of others) list.add([key], given[key], twoRatesProblem(requirement, loading, first));
}
