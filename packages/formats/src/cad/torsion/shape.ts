// A torsion spring's wire: a fixed leg, the body, and a leg that turns. The body winds up; the legs are shown straight.
import { type LegStyle, type Legs, windUp } from "@springwright/physics/internal";
import type { TorsionCase } from "@springwright/problems";
import { legsOf, torsionModelOf, torsionValues } from "@springwright/problems/internal";
import { cylindrical, type Point } from "../rings";
import { closeWoundRadius, helix, type PathPiece, straight, type WirePath } from "../wire-path/path";
import { sweptShape } from "../wire-path/shape";
import { plus, unit } from "../wire-path/vector";

const TURN = 2 * Math.PI;

/** The body under one load. */
interface Body {
  wire: number;
  radius: number;
  turns: number;
  pitch: number;
}

/** A leg at the upper end of the body, and the turns of the body that its bend replaces. */
interface Leg {
  trim: number;
  pieces: PathPiece[];
}

const heightAt = ({ wire, pitch }: Body, turn: number): number => wire / 2 + pitch * turn;

function tangentialLeg(body: Body, length: number): Leg {
  const { radius, turns, pitch } = body;
  const root = cylindrical(turns, radius, heightAt(body, turns));
  const tangent = unit(cylindrical(turns + 0.25, radius, pitch / TURN));
  return { trim: 0, pieces: [straight(root, plus(root, tangent, length), turns)] };
}

/** It bends outwards at a radius of one wire diameter, onto a line through the axis, and levels off as it does so. */
function radialLeg(body: Body, length: number): Leg {
  const { wire, radius, turns, pitch } = body;
  const trim = Math.asin(wire / (radius + wire)) / TURN;
  const sweep = 0.25 - trim;
  const centre = cylindrical(turns - trim, radius + wire, heightAt(body, turns - trim));
  const climb = (pitch * sweep * wire) / radius;
  const at = (share: number): Point =>
    plus(centre, cylindrical(turns - trim + 0.5 - share * sweep, wire, climb * share * (1 - share / 2)));
  const root = at(1);
  const tip = cylindrical(turns, Math.max(length, Math.hypot(root[0], root[1]) + wire / 4), root[2]);
  return { trim, pieces: [{ at, bend: 0.25, turns: [turns, turns] }, straight(root, tip, turns)] };
}

function upperLeg(body: Body, style: LegStyle, length: number): Leg {
  if (length === 0) return { trim: 0, pieces: [] };
  return style === "radial" && body.turns >= 0.5 ? radialLeg(body, length) : tangentialLeg(body, length);
}

/** A helix is the same upside down, so the lower leg is an upper one turned over. */
function turnedOver(body: Body, { trim, pieces }: Leg): Leg {
  const top = heightAt(body, 0) + heightAt(body, body.turns);
  const flip = ([x, y, z]: Point): Point =>
    cylindrical(body.turns - Math.atan2(y, x) / TURN, Math.hypot(x, y), top - z);
  const flipped = ({ at, bend }: PathPiece): PathPiece => ({ at: (share) => flip(at(1 - share)), bend, turns: [0, 0] });
  return { trim, pieces: pieces.map(flipped).reverse() };
}

/** The fixed leg, then the one that turns. If no length is given, it follows from the outer diameter. */
export function shownLegs(spring: TorsionCase): Legs {
  const usual = (spring.meanDiameter + spring.wireDiameter) * (spring.legStyle === "radial" ? 1.5 : 1);
  const [first, second] = legsOf(spring) ?? [usual, usual];
  return second === 0 ? [0, first] : [first, second];
}

function torsionPath(spring: TorsionCase, deflection: number): WirePath {
  const { wireDiameter: wire, meanDiameter, bodyCoils } = spring;
  const model = torsionModelOf(spring);
  const { activeCoils, bodyLength, maxAngle, workingAngle } = torsionValues(spring, model);
  const angle = Math.min(deflection, Math.max(maxAngle, workingAngle || 0));
  // An overloaded coil stops winding up before its inner diameter reaches zero.
  const mostWound = Math.max(1, meanDiameter / (1.2 * wire));
  const wound = Math.max(0.5, Math.min(windUp(model, activeCoils, angle), mostWound));
  const turns = bodyCoils * wound;
  const pitch = Math.max(wire, (bodyLength - wire) / turns);
  const body = { wire, radius: meanDiameter / wound / 2, turns, pitch };

  const [fixed, turning] = shownLegs(spring).map((length) => upperLeg(body, model.legStyle, length));
  const [from, to] = [fixed.trim, turns - turning.trim];
  const coils = { ...helix(body.radius, [from, to], [heightAt(body, from), heightAt(body, to)]), bend: bodyCoils };
  return {
    wireRadius: Math.min(wire / 2, (closeWoundRadius(wire, 2 * body.radius) * pitch) / wire),
    pieces: [...turnedOver(body, fixed).pieces, coils, ...turning.pieces],
    length: pitch * turns + wire,
    active: [0, turns],
  };
}

export const torsionShape = sweptShape<TorsionCase>(({ bodyCoils }) => bodyCoils, torsionPath);
