// The wire's sections along a path. Their axes do not spin round the wire (Wang, Jüttler, Zheng and Liu 2008).
import type { Point } from "../rings";
import type { PathPiece } from "./path";
import { cross, dot, plus, scaled, squareTo, unit } from "./vector";

/** A place on the centre line, with its derivatives by the share of its piece. */
interface Place {
  turn: number;
  centre: Point;
  velocity: Point;
  tangent: Point;
  /** Points to the centre of the bend; its size is one over the bend's radius. */
  curvature: Point;
}

export interface Section extends Place {
  /** Two unit axes across the wire. On a coil that starts level, they start outwards and upwards. */
  outward: Point;
  upward: Point;
}

function placeOn({ at, bend, turns }: PathPiece, share: number): Place {
  const step = 1e-4 / Math.max(1, bend);
  const middle = Math.min(1 - step, Math.max(step, share));
  const [before, here, after] = [at(middle - step), at(middle), at(middle + step)];
  const acceleration = scaled(plus(plus(before, after), here, -2), 1 / step ** 2);
  const velocity = plus(scaled(plus(after, before, -1), 0.5 / step), acceleration, share - middle);
  const tangent = unit(velocity);
  const curvature = scaled(squareTo(acceleration, tangent), 1 / dot(velocity, velocity));
  return { turn: turns[0] + share * (turns[1] - turns[0]), centre: at(share), velocity, tangent, curvature };
}

function reflected(vector: Point, normal: Point): Point {
  const size = dot(normal, normal);
  return size > 1e-24 ? plus(vector, normal, (-2 * dot(vector, normal)) / size) : vector;
}

/** The outward axis of the last section, carried to the next place by two reflections. */
function carried(last: Section, { centre, tangent }: Place): Point {
  const chord = plus(centre, last.centre, -1);
  return reflected(reflected(last.outward, chord), plus(tangent, reflected(last.tangent, chord), -1));
}

function sectionAt(place: Place, last?: Section): Section {
  const { tangent } = place;
  const rough = last ? carried(last, place) : cross(tangent, Math.abs(tangent[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]);
  const outward = unit(squareTo(rough, tangent));
  return { ...place, outward, upward: cross(outward, tangent) };
}

/** For each piece, its sections in equal steps. Two pieces have the very same circle where they join. */
export function sectionsAlong(pieces: readonly PathPiece[], stepsOf: (piece: PathPiece) => number): Section[][] {
  let last: Section | undefined;
  return pieces.map((piece) => {
    const steps = stepsOf(piece);
    const sections: Section[] = [];
    for (let step = 0; step <= steps; step++) {
      const place = placeOn(piece, step / steps);
      const isJoint = step === 0 && last;
      last = isJoint ? { ...isJoint, velocity: place.velocity, curvature: place.curvature } : sectionAt(place, last);
      sections.push(last);
    }
    return sections;
  });
}

/** The vector from the centre of a section to a point of it. */
export const offsetIn = ({ outward, upward }: Section, out: number, up: number): Point =>
  plus(scaled(outward, out), upward, up);
