import { describeSpring, formatMessage, type UnitSystem } from "@springwright/formats";
import { describeWorstCase } from "@springwright/formats/internal";
import {
  type AnyRequirement,
  type AnySpring,
  type Assessment,
  type Design,
  fatigueDiagram,
  forceCurve,
  type Message,
} from "@springwright/problems";
import { descriptionOf } from "@springwright/problems/internal";
import { fatigueChart } from "../charts/fatigue";
import { forceChart, forceChartTitle } from "../charts/loads";
import { Order } from "../order/order";
import { verdictOn } from "../order/verdict";
import { plainWords } from "../plain-words";
import { fitted } from "../svg";
import { nameOf } from "../wording";
import { designStudy } from "./design-study";
import { orderPage, overflowBlocks } from "./order-page";
import { type Block, type Page, reportPage } from "./page";
import {
  behaviourBlock,
  checksBlock,
  geometryBlock,
  loadsBlock,
  materialBlock,
  tolerancesBlocks,
} from "./sheet-tables";
import { frequencyBlocks, surgeBlocks } from "./vibration-blocks";

/** What goes on a data sheet beside the spring. */
export interface DataSheetOptions {
  /** Default: `metric`. */
  units?: UnitSystem;
  /** Of the program that made it. */
  version?: string;
  /** What the spring was chosen for. */
  requirement?: AnyRequirement;
  /** Adds a design study after the sheet, on pages of its own: the other wires, and with `requirement` the feasible region. */
  design?: Design<AnySpring>;
  /** More to print after the sheet, from a new page. */
  appendix?: readonly Block[];
}

/** Two lines of the title, in pixels of ordinary text. */
const MOST_TITLE = 640;

const APPENDIX: Block = {
  chapter: "Appendix",
  text: "These pages are for the designer. They are not part of the data sheet: do not send them to the maker.",
};

function springCharts(assessment: Assessment<AnySpring>, units: UnitSystem): Block[] {
  const fatigue = fatigueDiagram(assessment);
  const curve = forceCurve(assessment);
  const charts: Block[] = [{ heading: forceChartTitle(curve), chart: (width) => forceChart(curve, { units, width }) }];
  if (fatigue) charts.push({ heading: "Fatigue diagram", chart: (width) => fatigueChart(fatigue, { units, width }) });
  return charts;
}

const exactFigures = (wasDesigned: boolean): Block => ({
  caption: wasDesigned
    ? "The figures on this sheet are rounded. To get the spring's file, run “springwright design” with “--save”, or choose Export, Spring file in the web app."
    : "The figures on this sheet are rounded. The spring's file has them in full; in the web app, choose Export, Spring file.",
});

function calculationPages(assessment: Assessment<AnySpring>, units: UnitSystem, wasDesigned: boolean): Page["blocks"] {
  const plain = plainWords();
  const listed = (heading: string, messages: readonly Message[]): Block[] =>
    messages.length > 0 ? [{ heading, list: messages.map((message) => plain(formatMessage(message, units))) }] : [];
  const worstCase = describeWorstCase(assessment);
  const charts = springCharts(assessment, units);
  const assumed = listed("Assumptions", assessment.assumptions);
  return [
    { chapter: "Calculation", text: describeSpring(assessment, units) },
    listed("Warnings", assessment.warnings),
    { ...checksBlock(assessment, units), text: worstCase && plain(worstCase) },
    loadsBlock(assessment, units),
    [
      [geometryBlock(assessment, units), ...tolerancesBlocks(assessment, units)],
      [materialBlock(assessment, units), behaviourBlock(assessment, units)],
    ],
    frequencyBlocks(assessment, units),
    surgeBlocks(assessment, units),
    // A lone chart has the assumptions beside it.
    ...(charts.length === 1 ? [[...charts, ...assumed]] : [charts, assumed]),
    exactFigures(wasDesigned),
  ];
}

/**
 * The data sheet of a spring: a first page for a maker to quote from, and then the calculation. It is one HTML file, with
 * no script and no outside request, that prints on A4 and Letter.
 */
export function dataSheet(assessment: Assessment<AnySpring>, options: DataSheetOptions = {}): string {
  const { units = "metric", version, requirement, design, appendix = [] } = options;
  const order = new Order(assessment, units);
  const { cautions, ...verdict } = verdictOn(order, "in the calculation");
  const name = nameOf(assessment);
  const title = fitted(name, MOST_TITLE);
  const overflow = overflowBlocks(order, name, title);
  const study = [...(design ? designStudy(design, requirement, units) : []), ...appendix];
  return reportPage({
    title,
    subtitle: `Data sheet, ${descriptionOf(assessment.spring).label.toLowerCase()} spring`,
    verdict,
    caution: cautions.join(" "),
    version,
    firstPage: orderPage(order, overflow.length > 0),
    blocks: [...overflow, ...calculationPages(order.assessment, units, requirement !== undefined)],
    appendix: study.flat().length > 0 ? [APPENDIX, ...study] : undefined,
  });
}
