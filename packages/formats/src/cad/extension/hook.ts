// The centre line of the upper hook, in its own frame: the body's helix would end at (radius, 0, 0), heading along y,
// and the hook lies in the plane y = 0.
import type { ExtensionEnds } from "@springwright/physics";
import { cylindrical } from "../rings";
import { arc, type PathPiece, straight } from "../wire-path/path";

export interface HookSize {
  ends: ExtensionEnds;
  wireDiameter: number;
  /** Of the body's centre line, and of the hook's. */
  radius: number;
  pitch: number;
  bodyCoils: number;
  /** From the body to the inside of the hook. */
  height: number;
  bendRadius: number;
}

export interface Hook {
  /** The turns of the helix that the bend into the hook replaces. */
  trim: number;
  pieces: PathPiece[];
}

/** The opening between a hook's tip and the body, as a fraction of the hook's height. */
const openings: Record<ExtensionEnds, number> = {
  "full-loop": 0,
  "german-loop": 0.05,
  "english-loop": 0,
  "half-loop": 0.1,
  "machine-hook": 0.45,
  "extended-hook": 0.3,
};

/** The tightest bend of the centre line, in wire diameters, that leaves the wire an inside radius. */
const TIGHTEST = 0.65;

/** A bend on the coil's own cylinder, from the helix's slope to upright. It ends at (radius, 0, `top`). */
function upturn({ radius, pitch }: HookSize, bendRadius: number): Hook & { top: number } {
  const circumference = 2 * Math.PI * radius;
  const slope = Math.atan(pitch / circumference);
  const trim = (bendRadius * (1 - Math.sin(slope))) / circumference;
  const top = bendRadius * Math.cos(slope) - trim * pitch;
  const at: PathPiece["at"] = (share) => {
    const angle = slope + share * (Math.PI / 2 - slope);
    return cylindrical(
      (bendRadius * (Math.sin(angle) - 1)) / circumference,
      radius,
      top - bendRadius * Math.cos(angle),
    );
  };
  return { trim, top, pieces: [{ at, bend: 0.5, turns: [0, 0] }] };
}

/** A hook that rises at the side of the body. A low one is flattened, and its bend is as wide as there is room for. */
function sideHook(size: HookSize): Hook {
  const { ends, wireDiameter: d, radius, height, bodyCoils } = size;
  const apex = height + d;
  const rise = Math.min(radius, apex - 1.05 * TIGHTEST * d);
  const centre = apex - rise;
  const bendRadius = Math.min(size.bendRadius, centre / 1.05, radius, 0.9 * Math.PI * radius * bodyCoils);
  const { trim, top, pieces } = upturn(size, bendRadius);
  const tip = 0.7 * d + openings[ends] * height;
  const hasStraightTip = ends === "extended-hook" && centre > tip + d;
  const beyondHalf = hasStraightTip ? 0 : Math.asin(Math.max(-0.9, Math.min(0.85, (centre - tip) / rise)));
  const tipLength = Math.min(0.6 * radius, centre - tip);
  return {
    trim,
    pieces: [
      ...pieces,
      straight([radius, 0, top], [radius, 0, centre], 0),
      arc([0, 0, centre], [radius, 0, 0], [0, 0, rise], Math.PI + beyondHalf, 0),
      ...(hasStraightTip ? [straight([-radius, 0, centre], [-radius, 0, centre - tipLength], 0)] : []),
    ],
  };
}

/** A loop whose wire first curls in to the axis, in place of the last quarter of a turn. */
function crossoverLoop({ wireDiameter: d, radius, pitch, height }: HookSize): Hook {
  const centre = height + d - radius;
  const bottom = Math.min(centre - radius, radius / 2);
  const shank = centre - radius - bottom;
  // A cubic in height, which leaves with the helix's slope and arrives level.
  const curl: PathPiece["at"] = (share) => {
    const eased = share * share * (3 - 2 * share);
    const z = bottom * eased + (pitch / 4) * (eased - 1 + share * (1 - share) ** 2);
    return [(radius / 2) * Math.sin(Math.PI * share), (-radius / 2) * (1 + Math.cos(Math.PI * share)), z];
  };
  const opening = Math.asin(Math.min(1, 1.1 * Math.sqrt(d / radius)));
  return {
    trim: 0.25,
    pieces: [
      { at: curl, bend: 0.5, turns: [0, 0] },
      arc([0, 0, bottom + radius], [0, 0, -radius], [-radius, 0, 0], Math.PI / 2, 0),
      ...(shank > 1e-3 * d ? [straight([-radius, 0, bottom + radius], [-radius, 0, centre], 0)] : []),
      arc([0, 0, centre], [-radius, 0, 0], [0, 0, radius], 1.5 * Math.PI - opening, 0),
    ],
  };
}

export function hookOf(size: HookSize): Hook {
  const { ends, wireDiameter, radius, height, bodyCoils } = size;
  const hasRoomToCross = height + wireDiameter >= 2 * radius && radius >= 1.5 * wireDiameter && bodyCoils >= 1;
  return ends === "english-loop" && hasRoomToCross ? crossoverLoop(size) : sideHook(size);
}
