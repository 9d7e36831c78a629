import type { AuditNote, AuditTable, BrokenConstraint } from "../audit";
import { brokenConstraint } from "../formulation";
import { definePaper, type Findings, type Study } from "../paper";
import { cell, computedColumn, figure, finding, inferred, listed, misprint, textColumn } from "../wording";
import { planeChart } from "./chart";
import {
  curvesAt,
  lightestOf,
  obstaclesAt,
  type PlaneValues,
  planeParameters,
  pointA,
  standardWires,
  wireRange,
} from "./plane";
import { type FinishedSpring, springAt, springLabels } from "./spring";

/** The share of the stroke by which the height under the working load may differ from the working height. */
const HEIGHT_TOLERANCE = 0.01;

function wiresTable(values: PlaneValues, chosen?: number): AuditTable {
  const verdict = (d: number): string => {
    const obstacles = obstaclesAt(d, values);
    return obstacles.length > 0 ? `fails ${listed(obstacles)}` : d === chosen ? "chosen" : "feasible";
  };
  return {
    title: "The three curves at the standard wires (DIN 2076)",
    columns: [
      computedColumn("d", "mm", 2),
      ...["Ws", "Wb", "Wp"].map((label) => computedColumn(label, "mm²", 3)),
      textColumn("Verdict"),
    ],
    rows: standardWires(values).map((d) => {
      const { strength, buckling, proportions } = curvesAt(d, values);
      return [d, cell(strength), buckling, proportions, verdict(d)];
    }),
    caption: "The weight factor n d² must be at least Ws (strength), and at most Wb (buckling) and Wp (proportions).",
  };
}

const springTable = (springs: [string, FinishedSpring][]): AuditTable => ({
  title: "The spring",
  columns: [textColumn("Quantity"), ...springs.map(([label]) => computedColumn(label, "", 4))],
  rows: Object.entries(springLabels).map(([key, label]) => [
    label,
    ...springs.map(([, spring]) => spring[key as keyof FinishedSpring]),
  ]),
});

/** The plane uses the working load and height for buckling only, so nothing makes the spring meet both at once. */
function missedWorkingPoint(spring: FinishedSpring, values: PlaneValues): BrokenConstraint[] {
  const { workingLength: limit, installedLength } = values;
  const value = spring.lengthAtStatedLoad;
  if (Math.abs(value - limit) <= HEIGHT_TOLERANCE * (installedLength - limit)) return [];
  const design = `The spring on ${figure(spring.wireDiameter)} mm wire`;
  return [brokenConstraint(design, { constraint: "height under Pw", unit: "mm", value, relation: "=", limit })];
}

function workingPointNote({ rate, solidLength }: FinishedSpring, values: PlaneValues): AuditNote {
  const { workingLength, installedLength, installedForce, workingForce } = values;
  const force = installedForce + rate * (installedLength - workingLength);
  const there =
    workingLength < solidLength
      ? `is solid at ${figure(solidLength)} mm, above the working height of ${workingLength} mm`
      : `gives ${figure(force)} N at ${workingLength} mm, where ${workingForce} N was stated`;
  return finding(
    `The plane does not set the rate: Pw and hw enter only the buckling curve. This spring gives ${installedForce} N at ${installedLength} mm, but it ${there}. ` +
      "The design command meets two loads at two heights.",
  );
}

const methodNotes = (): AuditNote[] => [
  inferred(
    "Eq. 14 follows from eqs. 1 to 8 only if the load in eq. 7 is the one that reaches the allowable stress, so the free height is found from that load. The stress at solid is then 1.2 times the allowable.",
  ),
  inferred(
    "We also require the stress under Pw to be allowable (eq. 2), and an index from 4 to 18, where eq. 4 holds. The paper gives no curves for dynamic loads, so the method is static.",
  ),
];

const publishedNotes = (): AuditNote[] => [
  inferred("The paper has no worked example and prints no result. The default inputs are ours."),
  misprint(
    "In the copy that we read, eq. 14 has d^2.28 where its dimensions demand d^2.86, and the d⁶ of eqs. 14 and 15 is illegible. Eq. 15's diameter is the mean diameter.",
  ),
  misprint(
    "Table 2's last row has 0.1 for 0.01. We read its columns as an index of 4 to 6, 6 to 8, 8 to 12 and over 12.",
  ),
];

function noArea(values: PlaneValues): string {
  const { min, max } = wireRange(values);
  const fails = (d: number): string => `${figure(d, 3)} mm fails ${listed(obstaclesAt(d, values))}`;
  return `The curves enclose no area, so no wire is feasible: ${fails(min)}; ${fails(max)}. Try a larger outer diameter or lower loads.`;
}

function examine(values: PlaneValues, { asPublished }: Study): Findings {
  const ideal = pointA(values);
  const wire = lightestOf(standardWires(values), values);
  const charts = [planeChart(values, ideal, wire)];
  const wires = wiresTable(values, wire);
  const wireTables = wires.rows.length > 0 ? [wires] : [];
  const notes = [...methodNotes(), ...(asPublished ? publishedNotes() : [])];
  if (ideal === undefined) return { summary: noArea(values), ok: false, tables: wireTables, charts, notes };

  const springs: [string, FinishedSpring][] = [["Point A", springAt(ideal, values)]];
  if (wire !== undefined) springs.push(["Standard wire", springAt(wire, values)]);
  const [, spring] = springs[springs.length - 1];
  const broken = missedWorkingPoint(spring, values);
  const standard =
    wire === undefined
      ? "No standard wire lies in the area."
      : `The standard wire is ${wire} mm, with ${spring.activeCoils.toFixed(2)} active coils.`;
  const caveat = broken.length > 0 ? " The method does not make it give the working load at the working height." : "";
  return {
    summary: `Point A is at d = ${ideal.toFixed(4)} mm. ${standard}${caveat}`,
    ok: wire !== undefined,
    tables: [...wireTables, springTable(springs)],
    broken,
    charts,
    notes: [...(broken.length > 0 ? [workingPointNote(spring, values)] : []), ...notes],
  };
}

export const fattouhPaper = definePaper({
  name: "fattouh",
  title: "Compression helical springs, a method of design for a minimum weight",
  citation: "Fattouh, Heweidy and Elkhabeery 1984",
  problems: ["fattouh"],
  parameters: planeParameters,
  examine,
});
