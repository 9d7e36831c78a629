// Sets out the views of any type of spring, with the dimensions that they all have.
import { type AnySpring, type Candidate, profileOf } from "@springwright/problems";
import type { Content } from "../markup";
import { label, moved, type Point, textWidth } from "../svg";
import { CHAIN, diameter, segment, span } from "./dimensions";
import { type Callout, LEAST_RADIUS, type Sheet, type SideView, type View } from "./view";

/** The room beside the spring for a diameter, and above it for notes. */
const BESIDE = 44;
const ABOVE = 38;
const ROW = 24;
const END_VIEW_GAP = 30;
const LEAST_WIDTH_FOR_END_VIEW = 536;

/** Loaded lengths are drawn at most this fraction longer than the free length. Longer ones are all scaled down. */
const MOST_STRETCH = 0.45;

/** How much longer than free the longest state is, as a share of the free length. */
function stretchOf({ spring, values }: Candidate<AnySpring>): number {
  const sizes = profileOf(spring.type).loadPoints.map(({ length }) => (length && values[length]) ?? 0);
  return Math.max(0, Math.max(...sizes) / Number(values.freeLength) - 1);
}

/** The length at each load point from the left end, shortest first, so that no lines cross. */
function lengths(
  candidate: Candidate<AnySpring>,
  side: SideView,
  callout: Callout,
  mostStretch: number,
): { content: Content; right: number; bottom: number } {
  const { spring, values } = candidate;
  const free = Number(values.freeLength);
  const shortening = Math.min(1, mostStretch / stretchOf(candidate));
  const endOf = (size: number): number => side.length * (1 + (size / free - 1) * (size > free ? shortening : 1));
  const rows = profileOf(spring.type)
    .loadPoints.flatMap(({ label: name, length, force }) => {
      const size = length && values[length];
      const load = force && values[force];
      // A length past solid cannot be reached, and one under no force is the free length again.
      if (!length || typeof size !== "number" || size < Number(values.solidLength) * (1 - 1e-9) || load === 0)
        return [];
      if (load && load > Number(values.solidForce) * (1 + 1e-9)) return [];
      const text = `${callout(length, `${name} `)}${force && load ? ` at ${callout(force)}` : ""}`;
      return [{ end: endOf(size), text, width: textWidth(text) }];
    })
    .sort((a, b) => a.end - b.end);
  const yOf = (row: number): number => side.radius + 6 + (row + 1) * ROW;
  const bottom = yOf(rows.length - 1) + 4;
  const longest = Math.max(side.length, ...rows.map(({ end }) => end));
  const isAbove = rows.every(({ width }) => width + 4 < side.length);
  const freeEnd = yOf(rows.findLastIndex(({ end }) => end <= side.length * (1 + 1e-9))) + 4;
  const placed = rows.map(({ end, text, width }, row) => {
    const y = yOf(row);

    const start = isAbove ? Math.max(5, (end - width) / 2) : longest + 14;
    const content = [
      span([0, y], [end, y]),
      segment([end, y - 3], [end, y + 4]),
      !isAbove && segment([end, y], [start - 4, y], { ...CHAIN, "stroke-dasharray": "1 3" }),
      label([start, y + (isAbove ? -7 : 4)], text),
    ];
    return { content, right: Math.max(end, start + width) };
  });
  return {
    content: [
      segment([0, 2], [0, bottom]),
      segment([side.length, 2], [side.length, freeEnd]),
      placed.map(({ content }) => content),
    ],
    right: Math.max(...placed.map(({ right }) => right)),
    bottom,
  };
}

/** The views with their dimensions, from the origin right and down. Text may make them wider than `room`. */
export function dimensioned(view: View, candidate: Candidate<AnySpring>, callout: Callout, room: number): Sheet {
  const { outerDiameter, innerDiameter, freeLength } = candidate.values;
  const hasEndView = room >= LEAST_WIDTH_FOR_END_VIEW;
  const largest = Math.min(190, 0.42 * room);
  const across = room - 2 * BESIDE - 24 - (hasEndView ? END_VIEW_GAP + 8 : 0);
  const endViewWidth = hasEndView
    ? Math.max(84, Math.min(largest, across / (1 + Number(freeLength) / Number(outerDiameter))))
    : 0;
  const stretch = stretchOf(candidate);
  const mostStretch = Number.isFinite(room) ? MOST_STRETCH : room;
  const besideStretch = (room - BESIDE - 24) / (1 + Math.min(stretch, MOST_STRETCH));
  const side = view.side({
    length: Math.min(across - endViewWidth, besideStretch),
    diameter: hasEndView ? endViewWidth : largest,
  });
  const { length, radius, scale, body = [0, length], overhang = 0 } = side;
  const below = lengths(candidate, side, callout, mostStretch);

  const end = hasEndView ? view.end(scale) : undefined;
  const endHalf = Math.max(radius + 6, textWidth(end?.caption ?? "") / 2);
  const endCentre = Math.max(length + overhang + BESIDE + END_VIEW_GAP - 6, side.reach[1] + 8) + endHalf;
  const above = Math.max(radius, LEAST_RADIUS) + ABOVE;
  const left = Math.min(-BESIDE - overhang, side.reach[0]);
  const right = Math.max(length + overhang + BESIDE, side.reach[1], below.right, end ? endCentre + endHalf : 0);
  // A text that is longer than the diameter runs on downwards, clear of the notes above.
  const outerText = `${callout("outerDiameter", "Ø")} outer`;
  const drop = Math.max(0, textWidth(outerText) / 2 - Math.max(radius, LEAST_RADIUS) - 18);
  const bottom = Math.max(below.bottom, drop + textWidth(outerText) / 2);
  const origin: Point = [-left, above];
  const content = moved(
    origin,
    side.content,
    segment([-8 - overhang, 0], [length + overhang + 8, 0], CHAIN),
    diameter(body[0], -24 - overhang, radius, outerText, drop),
    diameter(
      body[1],
      length + overhang + 24,
      (scale * Number(innerDiameter)) / 2,
      `${callout("innerDiameter", "Ø")} inner`,
    ),
    below.content,
    end &&
      moved(
        [endCentre, 0],
        end.content,
        segment([-radius - 6, 0], [radius + 6, 0], CHAIN),
        segment([0, -radius - 6], [0, radius + 6], CHAIN),
        label([0, -radius - 21], end.caption, { "text-anchor": "middle" }),
      ),
  );
  const remark = stretch > mostStretch ? `${side.remark} Loaded lengths are not to scale.` : side.remark;
  return { content, width: right - left, height: above + bottom, remark, scale, origin };
}
