import type { UnitSystem } from "@springwright/formats";
import type { TorsionCase, Values } from "@springwright/problems";
import { legsOf } from "@springwright/problems/internal";
import type { Content } from "../../markup";
import { halo, LINE_HEIGHT, label, moved, type Point, textWidth } from "../../svg";
import { CHAIN, diameter, segment, span } from "../dimensions";
import { projectedWire, type Spot } from "../projected-wire";
import { type Callout, lengthText, type OwnLayout, type Sheet } from "../view";
import { endView, loadedStates } from "./end-view";
import { type Box, boxAround, type Pose, poseOf, seen } from "./pose";

const LEAST_WIDTH_FOR_ONE_ROW = 536;
const TALLEST = 230;
const WIDEST_COIL = 130;
/** The room that dimensions take beside each view. */
const DIMENSIONS = 110;
const GAP = 20;
/** More turns than this are drawn at the two ends only. */
const MOST_TURNS = 120;

type Drawn = Box & { content: Content };

/** The origin is where the axis meets the left end of the body. */
function sideView(
  spring: TorsionCase,
  values: Values,
  { pose, scale, callout, isToScale }: { pose: Pose; scale: number; callout: Callout; isToScale: boolean },
): Drawn {
  const place = (x: number, y: number, z: number): Spot => {
    const [right, down] = pose.across(x, y);
    return [scale * z, scale * down, -scale * right];
  };
  const free = pose.lineAt(0);
  const wire = scale * spring.wireDiameter;
  const box = boxAround(
    seen(free, (x, y, z) => place(x, y, z).slice(0, 2) as unknown as Point),
    wire / 2,
  );
  const length = scale * Number(values.bodyLength);
  const [outer, inner] = [values.outerDiameter, values.innerDiameter].map((size) => (scale * Number(size)) / 2);
  const [left, right, below] = [box.left - 20, Math.max(length, box.right) + 20, box.bottom + 16];
  const body = callout("bodyLength", "Body ");
  const outerText = `${callout("outerDiameter", "Ø")} outer`;
  const omit = !isToScale && spring.bodyCoils > MOST_TURNS ? ([10, spring.bodyCoils - 10] as const) : undefined;
  return {
    content: [
      projectedWire(free, { place, wire, omit }),
      omit &&
        [-1, 1].map((side) => segment([0, side * (outer - wire / 2)], [length, side * (outer - wire / 2)], CHAIN)),
      segment([-8, 0], [length + 8, 0], CHAIN),
      diameter(0, left, outer, outerText),
      diameter(length, right, inner, `${callout("innerDiameter", "Ø")} inner`),
      [0, length].map((x) => segment([x, 2], [x, below + 4])),
      span([0, below], [length, below]),
      label([length / 2, below + 18], body, { "text-anchor": "middle", ...halo }),
    ],
    left: Math.min(left - 20, (length - textWidth(body)) / 2),
    right: Math.max(right + 20, (length + textWidth(body)) / 2),
    top: Math.min(box.top - 6, -textWidth(outerText) / 2),
    bottom: Math.max(below + 22, textWidth(outerText) / 2),
  };
}

/** The figures that belong to no line of the drawing. */
function notesOn(values: Values, units: UnitSystem, callout: Callout): string[] {
  const at = (state: "installed" | "working"): string => `${callout(`${state}Angle`)} at ${callout(`${state}Torque`)}`;
  return [
    `Wire ${callout("wireDiameter", "Ø")}`,
    ...(values.installedAngle ? [`α1: installed, ${at("installed")}`] : []),
    ...(values.workingAngle ? [`α2: working, ${at("working")}`] : []),
    ...(Number(values.arborDiameter) > 0 ? [`Arbor at most Ø${lengthText(values.arborDiameter, units)}`] : []),
  ];
}

/** Side by side on one axis, or else one above the other; the notes go underneath. */
function arranged(
  side: Drawn,
  end: Drawn,
  notes: readonly string[],
  isOneRow: boolean,
): Omit<Sheet, "remark" | "scale"> {
  const [sideWidth, endWidth] = [side, end].map(({ left, right }) => right - left);
  const views = isOneRow ? sideWidth + GAP + endWidth : Math.max(sideWidth, endWidth);
  const width = Math.max(views, ...notes.map(textWidth));
  const axis = -Math.min(side.top, isOneRow ? end.top : 0);
  const sideAt: Point = [(isOneRow ? 0 : (width - sideWidth) / 2) - side.left, axis];
  const endAt: Point = isOneRow
    ? [sideWidth + GAP - end.left, axis]
    : [(width - endWidth) / 2 - end.left, axis + side.bottom + GAP - end.top];
  const bottom = Math.max(axis + side.bottom, endAt[1] + end.bottom);
  return {
    content: [
      moved(sideAt, side.content),
      moved(endAt, end.content),
      notes.map((note, row) => label([0, bottom + (row + 1) * LINE_HEIGHT], note)),
    ],
    width,
    origin: sideAt,
    height: bottom + notes.length * LINE_HEIGHT + 4,
  };
}

function layOut(spring: TorsionCase, values: Values, units: UnitSystem, callout: Callout, room: number): Sheet {
  const isToScale = !Number.isFinite(room);
  const pose = poseOf(spring, isToScale);
  const isOneRow = room >= LEAST_WIDTH_FOR_ONE_ROW;
  const angles = [0, ...loadedStates(values).map(({ angle }) => angle)];
  const swept = boxAround(
    angles.flatMap((angle) => seen(pose.lineAt(angle), pose.across)),
    spring.wireDiameter / 2,
  );
  const scale = Math.min(
    ((isOneRow ? 0.62 : 1) * room - DIMENSIONS) / (swept.right - swept.left),
    (isToScale ? room : TALLEST) / (swept.bottom - swept.top),
    WIDEST_COIL / Number(values.outerDiameter),
  );
  const end = endView(spring, values, { pose, scale, units, callout });
  const along = boxAround(
    seen(pose.lineAt(0), (_x, _y, z) => [z, 0]),
    spring.wireDiameter / 2,
  );
  const sideRoom = room - 80 - (isOneRow ? end.right - end.left + GAP : 0);
  const sideScale = Math.min(scale, sideRoom / (along.right - along.left));
  const remarks = [
    !legsOf(spring) && "The legs have no given length.",
    pose.isShortened && "Long legs are shortened.",
    sideScale < scale && "The end view is enlarged.",
  ];
  const side = sideView(spring, values, { pose, scale: sideScale, callout, isToScale });
  return {
    ...arranged(side, end, notesOn(values, units, callout), isOneRow),
    scale: sideScale,
    remark: remarks.filter(Boolean).join(" "),
  };
}

/** A torsion spring is defined by its end view, so it sets out its views itself. */
export function torsionView(spring: TorsionCase, values: Values, units: UnitSystem, callout: Callout): OwnLayout {
  const { coilGap, legStyle = "tangential", direction = "closing" } = spring;
  const wound = coilGap ? `with a gap of ${lengthText(coilGap, units)}` : "close wound";
  return {
    layOut: (room) => layOut(spring, values, units, callout, room),
    description: `${callout("bodyCoils")} body coils, ${wound}; ${legStyle} legs; load ${direction} the coils.`,
  };
}
