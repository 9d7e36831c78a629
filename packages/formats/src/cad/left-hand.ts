// Every type describes a right-handed spring. A left-handed one is its mirror image in the plane y = 0.
import type { Patch } from "./patch";
import type { Point, Rings } from "./rings";
import type { SpringShape, WireSolid } from "./shape";

const mirrored = ([x, y, z]: Point): Point => [x, 0 - y, z];

/** Mirroring turns a surface inside out, so the points of each section are reversed too. */
const mirroredSection = (points: readonly Point[]): Point[] => points.map(mirrored).reverse();

function mirroredRings(rings: Rings): Rings {
  return {
    ...rings,
    at(index) {
      const ring = rings.at(index);
      return { ...ring, centre: mirrored(ring.centre), outline: mirroredSection(ring.outline) };
    },
  };
}

const mirroredPatch = (patch: Patch): Patch => patch.map(mirroredSection);

const mirroredSolid = (solid: WireSolid): WireSolid => ({
  ...solid,
  pieces: solid.pieces.map(([first, second]) => [mirroredPatch(first), mirroredPatch(second)]),
});

export function leftHanded<S>(shape: SpringShape<S>): SpringShape<S> {
  const { solid } = shape;
  return {
    ...shape,
    rings: (spring, state) => mirroredRings(shape.rings(spring, state)),
    solid: solid && ((spring, deflection) => mirroredSolid(solid(spring, deflection))),
  };
}
