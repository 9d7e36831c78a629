import { formatNumber, formatQuantity, fromSi, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { AnySpring, Values } from "@springwright/problems";
import type { Content } from "../markup";
import type { Point } from "../svg";

/** A spring's side view in pixels. The origin is where its axis meets its left end, and y runs down. */
export interface SideView {
  content: Content;
  length: number;
  radius: number;
  /** Pixels in a metre. */
  scale: number;
  /** Where its coils begin and end, if they do not fill its length. */
  body?: readonly [number, number];
  /** How far it stands out beyond each end of its length, as a hook does. */
  overhang?: number;
  /** How far left and right its own labels reach. */
  reach: [number, number];
  /** A note on how the view is drawn. */
  remark: string;
}

/** The pixels that a side view may take. */
export interface Room {
  length: number;
  diameter: number;
}

/** A spring with more turns than this has its middle left out (ISO 2162). */
export const MOST_TURNS = 40;
/** At least this many turns are always drawn. */
export const FEWEST_TURNS = 8;

/** What each type of spring supplies for the drawing. */
export interface View {
  /** The largest side view that fits in so many pixels. With an infinite length, no turn is left out. */
  side: (room: Room) => SideView;
  /** The view from the right, about the origin, and the text under it. */
  end: (scale: number) => { content: Content; caption: string };
  description: string;
  rateRemark?: string;
  /** What a maker must know of the shape, and cannot read from the views. */
  shapeNotes?: string[];
}

/** The views with their dimensions, from the origin right and down. */
export interface Sheet {
  content: Content;
  width: number;
  height: number;
  remark: string;
  /** The pixels in a metre of the side view, and where its axis meets its left end. */
  scale: number;
  origin: Point;
}

/** What a type supplies in place of a `View`, if its loads are not lengths along its axis. */
export interface OwnLayout extends Pick<View, "description" | "rateRemark" | "shapeNotes"> {
  /** With infinite room, nothing is left out or shortened, and all is to one scale. */
  layOut: (room: number) => Sheet;
}

/** A thinner spring gets the room of this radius, so that the notes do not overlap the text of a diameter. */
export const LEAST_RADIUS = 26;

export const METAL = { near: "#eef1f5", far: "#b9c1cc", cut: "#5a6472" };

/** A length without its unit, which the drawing states once. */
export const lengthText = (metres: number | null | undefined, units: UnitSystem): string =>
  formatNumber(fromSi(Number(metres), "length", units));

/** The text of a quantity in a drawing, after a sign or a word such as Ø. A length has no unit. */
export type Callout = (quantity: Quantity, sign?: string) => string;

/** Nominal values, without tolerances. */
export function plainCallout(values: Values, units: UnitSystem): Callout {
  return (quantity, sign = "") => {
    const isLength = quantities[quantity].dimension === "length";
    return `${sign}${isLength ? lengthText(values[quantity], units) : formatQuantity(quantity, values[quantity], units)}`;
  };
}

/** 1 for a right-handed spring, and −1 for its mirror image. */
export const handSign = ({ hand }: Pick<AnySpring, "hand">): number => (hand === "left" ? -1 : 1);

/** The points from one value to another in equal steps. */
export const stepsBetween = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);

export interface HalfTurn {
  from: number;
  to: number;
  near: boolean;
}

/** A wire or blade in half turns. In a right-handed spring, the even ones pass in front of the axis. */
export const halfTurns = (turns: number, hand = 1): HalfTurn[] =>
  Array.from({ length: Math.ceil(2 * turns - 1e-6) }, (_, half) => ({
    from: half / 2,
    to: Math.min(turns, (half + 1) / 2),
    near: half % 2 === (hand > 0 ? 0 : 1),
  }));
