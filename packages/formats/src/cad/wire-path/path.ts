// A round wire along any centre line, in metres, made of pieces that join without a kink.
import { CONTACT_GAP, cylindrical, type Point } from "../rings";
import { plus } from "./vector";

/** A smooth stretch of the centre line. It must bend no tighter than the wire's radius. */
export interface PathPiece {
  /** The point at a share of the way along it, from 0 to 1. */
  at: (share: number) => Point;
  /**
   * About how far its direction changes, in turns. This sets the number of segments, so it must not depend on the load.
   */
  bend: number;
  /** The turns of the coil at its two ends. They are equal in a hook or a leg. */
  turns: readonly [number, number];
}

export interface WirePath {
  wireRadius: number;
  pieces: readonly PathPiece[];
  /** The spring's length, and the turns at which its active coils begin and end. */
  length: number;
  active: [number, number];
}

export const straight = (from: Point, to: Point, turn: number): PathPiece => ({
  at: (share) => plus(from, plus(to, from, -1), share),
  bend: 0,
  turns: [turn, turn],
});

/** An arc that starts at `centre + start`, and after a right angle is at `centre + quarter`. */
export const arc = (centre: Point, start: Point, quarter: Point, angle: number, turn: number): PathPiece => ({
  at: (share) => plus(plus(centre, start, Math.cos(share * angle)), quarter, Math.sin(share * angle)),
  bend: angle / (2 * Math.PI),
  turns: [turn, turn],
});

/** A right-handed helix round the z axis, between two turns counted from the x axis. */
export const helix = (radius: number, turns: readonly [number, number], z: readonly [number, number]): PathPiece => ({
  at: (share) => cylindrical(turns[0] + share * (turns[1] - turns[0]), radius, z[0] + share * (z[1] - z[0])),
  bend: turns[1] - turns[0],
  turns,
});

/** The radius at which coils whose pitch is one wire diameter just miss each other. The wire slopes, so it is under d/2. */
export const closeWoundRadius = (wireDiameter: number, meanDiameter: number): number =>
  ((1 - CONTACT_GAP) * wireDiameter) / 2 / Math.hypot(1, wireDiameter / (Math.PI * (meanDiameter - wireDiameter / 2)));
