import {
  coilRate,
  defaults,
  type EndType,
  freeLengthFromPitch,
  resolveMaterial,
  ruleSets,
} from "@springwright/physics";
import { compressionRulesFor } from "@springwright/physics/internal";
import { coilingFor } from "../../design/conditions/coiling";
import { meanDiameterFrom } from "../../design/input/coil-diameter";
import type { FaultList } from "../../design/input/faults";
import { isUsableMaterial } from "../../design/input/material-faults";
import { merged } from "../../design/input/merged";
import { type Message, measure, notes, say } from "../../design/text/message";
import type { Completion } from "../spring-type";
import { endTypeIn } from "./ends";
import type { CompressionCase, GivenCompression } from "./input";

/** Makers count the end coils in different ways, so the two counts may differ from ours by this many turns. */
const COIL_AGREEMENT = 0.55;

/** More dead coils than triple-closed ends have are probably a mistake. */
const MOST_DEAD_COILS = 6;

/** The dead coils that are given, or that follow from the two counts. Undefined where the end type's count holds. */
export function deadCoilsFrom(
  list: FaultList,
  given: Partial<Omit<GivenCompression, "type">>,
): { deadCoils?: number; warnings?: Message[] } {
  const { activeCoils, totalCoils, deadCoils } = given;
  if (!activeCoils || !totalCoils || !(activeCoils > 0 && totalCoils > 0)) return { deadCoils };
  const difference = Number((totalCoils - activeCoils).toPrecision(12));
  const usual = endTypeIn(given).deadCoils;
  const gap = Math.abs(difference - usual);
  // The difference is only the rounding of the two counts.
  if (gap < 0.011) return { deadCoils };
  const [active, total] = [activeCoils, totalCoils].map((coils) => measure(coils, "number"));
  const counts = say`${total} total and ${active} active coils leave ${measure(difference, "number")} dead coils`;
  if (deadCoils === undefined && gap <= COIL_AGREEMENT && coilingFor(given.material, given.coiling) === "cold")
    return {
      warnings: [say`${counts}, but the usual ${usual} of these ends are used. To use another count, give deadCoils.`],
    };
  if (difference < 0) list.add(["totalCoils"], totalCoils, "is less than the active coils. Correct one of them.");
  else if (deadCoils !== undefined)
    list.add(["totalCoils"], totalCoils, "is not the sum of the active and the dead coils. Correct one of the three.");
  else
    return {
      deadCoils: difference,
      warnings: notes(difference > MOST_DEAD_COILS && say`${counts}, which is unusual. Check both counts.`),
    };
  return { deadCoils };
}

/** A given rate is that at 20 °C, as makers list it. */
function coilsFromRate(
  { material, wireDiameter, rate }: Partial<GivenCompression>,
  meanDiameter?: number,
): number | undefined {
  if (!rate || !wireDiameter || !meanDiameter || !isUsableMaterial(material)) return undefined;
  return coilRate(resolveMaterial(material).at(wireDiameter).shearModulus, wireDiameter, meanDiameter) / rate;
}

/**
 * The solid length grows by one wire diameter for each coil. Undefined if the input has a fault, which is reported
 * elsewhere.
 */
function coilsFromSolidLength(
  { listedSolidLength, wireDiameter, rules = defaults.rules, material, coiling }: Partial<GivenCompression>,
  ends: EndType,
): number | undefined {
  if (!listedSolidLength || !wireDiameter) return undefined;
  const { ungroundWires } = compressionRulesFor(
    rules in ruleSets ? rules : defaults.rules,
    coilingFor(material, coiling),
  );
  const totalCoils = listedSolidLength / wireDiameter - (ends.ground ? -(ends.groundAway ?? 0) : ungroundWires);
  return Number(totalCoils.toPrecision(12)) - ends.deadCoils;
}

/** The mean diameter, active coils and free length, from whichever forms are given. */
export function completeCompression(list: FaultList, given: Partial<GivenCompression>): Completion<CompressionCase> {
  const { outerDiameter: _outer, innerDiameter: _inner, totalCoils, rate, pitch, ...rest } = given;
  const { deadCoils, warnings } = deadCoilsFrom(list, given);
  const ends = endTypeIn(merged(given, { deadCoils }));
  const meanDiameter = meanDiameterFrom(list, given);

  const fromTotal = totalCoils === undefined ? undefined : totalCoils - ends.deadCoils;
  const counted = given.activeCoils ?? fromTotal;
  const activeCoils =
    counted ?? (rate === undefined ? coilsFromSolidLength(given, ends) : coilsFromRate(given, meanDiameter));

  const { wireDiameter } = given;
  const fromPitch =
    pitch && wireDiameter && activeCoils ? freeLengthFromPitch(ends, wireDiameter, activeCoils, pitch) : undefined;
  return {
    spring: merged(rest, {
      ...(deadCoils !== undefined && { deadCoils }),
      meanDiameter,
      activeCoils,
      freeLength: given.freeLength ?? fromPitch,
    }),
    warnings,
    listed: {
      rate: counted === undefined ? undefined : rate,
      pitch: given.freeLength === undefined ? undefined : pitch,
    },
  };
}
