import { type CentreLine, formatQuantity, type UnitSystem } from "@springwright/formats";
import { centreLineOf } from "@springwright/formats/internal";
import { extensionModel } from "@springwright/physics/internal";
import type { ExtensionCase, Values } from "@springwright/problems";
import { capitalized } from "@springwright/problems/internal";
import type { Content } from "../../markup";
import { label, textWidth } from "../../svg";
import { CHAIN, segment, span } from "../dimensions";
import { projectedWire } from "../projected-wire";
import { type Callout, FEWEST_TURNS, LEAST_RADIUS, MOST_TURNS, type Room, type SideView, type View } from "../view";

/** A spring that would be drawn thinner than this has its middle left out (ISO 2162). */
const LEAST_DIAMETER = 64;

/** How many whole turns to leave out. */
function turnsOmitted({ bodyCoils, wireDiameter }: ExtensionCase, values: Values, room: Room): number {
  if (!Number.isFinite(room.length)) return 0;
  const excess = Number(values.freeLength) - (Number(values.outerDiameter) * room.length) / LEAST_DIAMETER;
  if (excess <= 0 && bodyCoils <= MOST_TURNS) return 0;
  const needed = Math.max(excess / wireDiameter, bodyCoils - MOST_TURNS / 2, 1);
  return Math.max(0, Math.min(Math.ceil(needed), Math.floor(bodyCoils - FEWEST_TURNS)));
}

/** The centre line with so many turns fewer, and the same hooks. */
function shortened(spring: ExtensionCase, values: Values, omitted: number): CentreLine {
  const hooks = { hookHeight: Number(values.hookHeight), freeLength: undefined };
  return centreLineOf({ ...spring, ...hooks, bodyCoils: spring.bodyCoils - omitted }, { segmentsPerTurn: 40 });
}

/** The height of the left hook and the length of the body, above the spring. Gives how far their texts reach too. */
function bodyDimensions(
  [start, end]: readonly [number, number],
  radius: number,
  [hookText, bodyText]: readonly [string, string],
): { content: Content; reach: [number, number] } {
  const y = -Math.max(radius, LEAST_RADIUS) - 20;
  const hookAt = Math.min((start - textWidth(hookText)) / 2, start - 4 - textWidth(hookText));
  const bodyAt = Math.max((start + end - textWidth(bodyText)) / 2, start + 4);
  return {
    content: [
      segment([0, -2], [0, y - 4]),
      [start, end].map((x) => segment([x, -radius - 2], [x, y - 4])),
      span([0, y], [start, y]),
      span([start, y], [end, y]),
      label([hookAt, y - 8], hookText),
      label([bodyAt, y - 8], bodyText),
    ],
    reach: [hookAt, bodyAt + textWidth(bodyText)],
  };
}

function sideView(spring: ExtensionCase, values: Values, callout: Callout, room: Room): SideView {
  const d = spring.wireDiameter;
  const omitted = turnsOmitted(spring, values, room);
  const line = shortened(spring, values, omitted);
  const scale = Math.min(room.length / (line.length + 2 * d), room.diameter / Number(values.outerDiameter));
  const [wire, length, hook] = [d, line.length, Number(values.hookHeight)].map((size) => scale * size);
  const radius = (scale * Number(values.outerDiameter)) / 2;
  const middle = Math.round((spring.bodyCoils - omitted) / 2);
  const omit = omitted > 0 ? ([middle - 1.5, middle + 1.5] as const) : undefined;
  const gap = omit?.map((turn) => hook + (turn + 0.5) * wire);
  const body = [hook, length - hook] as const;
  const texts = [
    callout("hookHeight", "Hook "),
    `${callout("bodyLength", "Body ")}, wire ${callout("wireDiameter", "Ø")}`,
  ] as const;
  const dimensions = bodyDimensions(body, radius, texts);
  return {
    content: [
      gap &&
        [-1, 1].map((side) =>
          segment([gap[0], side * (radius - wire / 2)], [gap[1], side * (radius - wire / 2)], CHAIN),
        ),
      projectedWire(line, { place: (x, y, z) => [scale * (z - d), -scale * x, scale * y], wire, omit }),
      dimensions.content,
    ],
    length,
    radius,
    scale,
    body,
    overhang: wire,
    reach: dimensions.reach,
    remark: `Lengths are inside the hooks.${omit ? " The middle turns are left out." : ""}`,
  };
}

const endsText = (ends: string): string => capitalized(ends.replace("-", " "));

export function extensionView(spring: ExtensionCase, values: Values, units: UnitSystem, callout: Callout): View {
  const { wireDiameter, bodyCoils } = spring;
  const ends = extensionModel(spring, wireDiameter).ends;
  const angle = formatQuantity("loopAngle", values.loopAngle, units);
  return {
    side: (room) => sideView(spring, values, callout, room),
    end(scale) {
      // From the end, two turns look the same as all of them.
      const line = shortened(spring, values, Math.max(0, Math.floor(bodyCoils) - 2));
      const wire = scale * wireDiameter;
      return {
        content: projectedWire(line, {
          place: (x, y, z) => [-scale * y, -scale * x, scale * (z - Number(values.hookHeight))],
          wire,
        }),
        caption: callout("meanDiameter", "Mean Ø"),
      };
    },
    description: `${callout("bodyCoils")} body coils. ${endsText(ends)}s at ${angle} to each other, bend radius ${formatQuantity("hookBendRadius", values.hookBendRadius, units)}. Initial tension ${callout("initialTension")}.`,
  };
}
