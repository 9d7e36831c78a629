import { bodyCoilsForRate, TURN } from "@springwright/physics/internal";
import { meanDiameterFrom } from "../../design/input/coil-diameter";
import { FaultList } from "../../design/input/faults";
import { fieldFaults } from "../../design/input/field-faults";
import { merged } from "../../design/input/merged";
import type { Completion } from "../spring-type";
import { legFaults } from "./faults";
import { torsionFields } from "./fields";
import type { GivenTorsion, TorsionCase } from "./input";
import { legsOf, torsionModelOf } from "./model";

const decidesRate = ["material", "wireDiameter", "angularRate", "rules", "legStyle"];
const fieldsOfRate = torsionFields.spring.filter(({ key }) => decidesRate.includes(key));

/** With a free angle, the nearest count that gives it. */
const nearestCount = (coils: number, freeAngle?: number): number =>
  freeAngle === undefined || coils <= 0 ? coils : Math.round(coils - freeAngle / TURN) + freeAngle / TURN;

/** A given rate is that at 20 °C, as makers list it. Undefined if the input has a fault, which is reported elsewhere. */
function coilsFromRate(given: Partial<GivenTorsion>, meanDiameter?: number): number | undefined {
  const { angularRate, freeAngle } = given;
  if (!angularRate || !meanDiameter) return undefined;
  const list = new FaultList();
  fieldFaults(list, fieldsOfRate, given);
  legFaults(list, given);
  if (list.faults.length > 0) return undefined;
  const model = torsionModelOf(merged(given, { temperature: undefined }) as TorsionCase);
  return nearestCount(bodyCoilsForRate(model, meanDiameter, angularRate), freeAngle);
}

function coilsFromLength({
  bodyLength,
  wireDiameter,
  coilGap = 0,
  freeAngle,
}: Partial<GivenTorsion>): number | undefined {
  if (!bodyLength || !wireDiameter) return undefined;
  return nearestCount((bodyLength - wireDiameter) / (wireDiameter + coilGap), freeAngle);
}

/** Legs that were given one by one, as a pair. Wrong ones stay as they are, so that their fault names the key. */
function withLegPair(spring: Partial<TorsionCase>): Partial<TorsionCase> {
  const { legLength: _first, secondLegLength: _second, ...rest } = spring;
  const list = new FaultList();
  legFaults(list, spring);
  const legs = legsOf(spring);
  return legs && list.faults.length === 0 ? merged(rest, { legs }) : spring;
}

/** The mean diameter, the body coils and the legs, from whichever forms are given. */
export function completeTorsion(list: FaultList, given: Partial<GivenTorsion>): Completion<TorsionCase> {
  const { outerDiameter: _outer, innerDiameter: _inner, angularRate, bodyLength, ...rest } = given;
  const meanDiameter = meanDiameterFrom(list, given);
  const bodyCoils =
    given.bodyCoils ?? (angularRate === undefined ? coilsFromLength(given) : coilsFromRate(given, meanDiameter));
  return { spring: withLegPair(merged(rest, { meanDiameter, bodyCoils })), listed: { angularRate, bodyLength } };
}
