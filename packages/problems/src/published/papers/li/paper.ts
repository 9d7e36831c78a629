import type { ValuesOf } from "../../named-problem";
import type { AuditTable, BrokenConstraint } from "../audit";
import { brokenConstraint } from "../formulation";
import { definePaper, type Findings, type Study } from "../paper";
import { modulus, notNegative, positive, requireOrder } from "../parameters";
import { computedColumn, figure, percent, printedColumn, textColumn } from "../wording";
import { type Loads, requiredCoils, trueStroke } from "./coils";
import { compareFormulations } from "./comparison";

/** The defaults are the first row of table I. */
const parameters = {
  wireDiameter: positive(5.5, "mm", "Wire diameter d"),
  meanDiameter: positive(35, "mm", "Mean diameter D"),
  activeCoils: positive(3.5, "", "Active coils n, as published"),
  installedForce: notNegative(272, "N", "Installed load F1"),
  workingForce: positive(680, "N", "Operating load F2"),
  stroke: positive(10.16, "mm", "Stroke h that was asked for"),
  shearModulus: modulus(78_500, "Shear modulus"),
  tolerance: { default: 0.01, description: "Share by which the stroke may miss", min: 0, max: 1 },
  allowableStress: positive(450, "MPa", "Allowable stress in our comparison of the formulations"),
} as const;

type LiValues = ValuesOf<typeof parameters>;

interface Case {
  label: string;
  geometry: [d: number, D: number, n: number];
  loads: Loads;
  /** The paper's own result of eq. 6. */
  printedCoils?: number;
}

/** Table I: the source, F1, F2, h, d, D, n, and n by eq. 6. */
const table1: [string, ...number[]][] = [
  ["Chen 1989", 272, 680, 10.16, 5.5, 35, 3.5, 5.22],
  ["Wang, Wang 1996", 272, 680, 10.16, 6, 38, 4.75, 5.77],
  ["Huang 1997", 272, 680, 10.16, 6, 35, 2.75, 7.39],
  ["Wang, Wei 2009", 200, 450, 10, 3.3, 15.5, 10.5, 12.5],
  ["Gong et al. 2010", 272, 680, 10.16, 5.5, 38, 4.5, 4.07],
];

const printedCases = (shearModulus: number): Case[] =>
  table1.map(([label, installedForce, workingForce, stroke, d, D, n, printedCoils]) => ({
    label,
    geometry: [d, D, n],
    loads: { installedForce, workingForce, stroke, shearModulus },
    printedCoils,
  }));

function coilsTable(cases: Case[], asPublished: boolean): AuditTable {
  return {
    title: asPublished ? "Table I, recomputed" : "The coils that the loads need",
    columns: [
      textColumn("Spring"),
      computedColumn("F1", "N", 1),
      computedColumn("F2", "N", 1),
      computedColumn("d", "mm", 2),
      computedColumn("D", "mm", 2),
      computedColumn("n", "", 2),
      ...(asPublished ? [printedColumn("n by eq. 6", "", 2)] : []),
      computedColumn("n by eq. 6", "", 3),
      computedColumn("Stroke", "mm", 2),
      computedColumn("True stroke", "mm", 2),
    ],
    rows: cases.map(({ label, geometry: [d, D, n], loads, printedCoils }) => [
      label,
      loads.installedForce,
      loads.workingForce,
      d,
      D,
      n,
      ...(printedCoils === undefined ? [] : [printedCoils]),
      requiredCoils(d, D, loads),
      loads.stroke,
      trueStroke(d, D, n, loads),
    ]),
    caption: `With a shear modulus of ${cases[0].loads.shearModulus} MPa.`,
  };
}

const strokeOf = ({ label, geometry, loads }: Case): BrokenConstraint =>
  brokenConstraint(label, {
    constraint: "stroke",
    unit: "mm",
    value: trueStroke(...geometry, loads),
    relation: "=",
    limit: loads.stroke,
  });

function examine(values: LiValues, study: Study): Findings {
  requireOrder(values, "installedForce", "below", "workingForce");
  requireOrder(values, "wireDiameter", "below", "meanDiameter");
  const { wireDiameter: d, meanDiameter: D, activeCoils: n } = values;
  const cases: Case[] = study.asPublished
    ? printedCases(values.shearModulus)
    : [{ label: "Your spring", geometry: [d, D, n], loads: values }];
  const strokes = cases.map(strokeOf);
  const misses = strokes.map(({ share }) => Math.abs(share ?? 0));
  const broken = strokes.filter((_, index) => misses[index] > values.tolerance);
  const { tables, notes } = compareFormulations(values, study);
  const summary = study.asPublished
    ? `The correction holds, and table I is reproduced. The five springs that it cites miss their stroke by ${percent(Math.min(...misses))} to ${percent(Math.max(...misses))}.`
    : `These loads need ${figure(requiredCoils(d, D, values))} active coils. With ${n}, the stroke is ${figure(strokes[0].value)} mm where ${values.stroke} mm was asked.`;
  return {
    summary,
    ok: study.asPublished || broken.length === 0,
    tables: [coilsTable(cases, study.asPublished), ...tables],
    broken,
    notes,
  };
}

export const liPaper = definePaper({
  name: "li",
  title: "Correction of a popular error in the optimization design of helical springs",
  citation: "Li, Wang and Liu 2017",
  problems: [],
  parameters,
  settings: ["tolerance", "allowableStress"],
  examine,
});
