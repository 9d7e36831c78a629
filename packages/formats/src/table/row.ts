// One row of a stock list, from cells to a spring.
import { coilRate, type MaterialChoice, type Pair, resolveMaterial } from "@springwright/physics";
import { type Fault, type Spring, springFaults } from "@springwright/problems";
import { choices, type Words } from "../choices";
import { type FileProblem, quote, Unreadable } from "../file-error";
import { type GivenGeometry, geometryChoices, resolveGeometry, tooSmall } from "../geometry";
import { formatMessage } from "../units/display";
import { readMeasure } from "../units/measure";
import type { NumberStyle } from "../units/number";
import { bareSize, type UnitSystem } from "../units/units";
import type { ColumnKey } from "./headings";
import type { Column } from "./layout";

const wordColumns: Partial<Record<ColumnKey, Words<string>>> = {
  material: choices.grade,
  ends: choices.ends,
  seating: choices.seating,
  rules: choices.rules,
  stressFactor: choices.stressFactor,
  units: choices.units,
};

export const holdsNumbers = ({ key }: Column): boolean => !(key in wordColumns);

/** What holds for every row. */
export interface RowContext {
  columns: readonly Column[];
  style: NumberStyle;
  units: UnitSystem;
  /** For rows that do not say. */
  fallback: { material?: MaterialChoice; ends?: string; rules?: string };
}

type Given = GivenGeometry & Partial<Record<ColumnKey, number | string>>;

/** How far a catalogue's rounding can part two columns that give the same dimension. */
const AGREEMENT = { meanDiameter: 0.02, activeCoils: 0.55 };

function disagreements(given: Given): [ColumnKey, string][] {
  const { wireDiameter, ends } = given;
  const kept = resolveGeometry(given);
  return (["outerDiameter", "innerDiameter", "totalCoils"] as const).flatMap((key): [ColumnKey, string][] => {
    if (given[key] === undefined) return [];
    const target = key === "totalCoils" ? "activeCoils" : "meanDiameter";
    const [own = 0, used = 0] = [resolveGeometry({ wireDiameter, ends, [key]: given[key] })[target], kept[target]];
    const allowed = AGREEMENT[target] * (target === "meanDiameter" ? Math.abs(used) : 1);
    const others = target === "meanDiameter" ? "the other diameters" : "the active coils and the ends";
    return Math.abs(own - used) <= allowed ? [] : [[key, `does not agree with ${others}. Correct the row.`]];
  });
}

function dutyOf(given: Given): { forces?: Pair; lengths?: Pair } {
  const { installedForce, workingForce, installedLength, workingLength } = given as Partial<Record<ColumnKey, number>>;
  const force = workingForce ?? installedForce;
  if (force !== undefined) return { forces: [workingForce === undefined ? 0 : (installedForce ?? 0), force] };
  const length = workingLength ?? installedLength;
  return length === undefined ? {} : { lengths: [installedLength ?? length, length] };
}

function springFrom(given: Given, { fallback }: RowContext): Spring {
  const material = (given.material as string | undefined) ?? fallback.material;
  const { operatingFrequency, bladeWidth, bladeThickness, innerRadius, outerRadius, activeCoils, freeLength } = given;
  const { forces, lengths } = dutyOf(given);
  const rules = given.rules ?? fallback.rules;
  if (bladeWidth !== undefined) {
    return {
      type: "volute",
      material,
      rules,
      bladeWidth,
      bladeThickness,
      innerRadius,
      outerRadius,
      activeCoils,
      freeLength,
      forces,
      lengths,
      operatingFrequency,
    } as Spring;
  }
  const { wireDiameter, ends, seating, stressFactor, wireTolerance, rate, cycles } = given;
  const coilDiameter = resolveGeometry(given).meanDiameter;
  if (typeof rate === "number" && material && wireDiameter && coilDiameter) {
    given.activeCoils =
      coilRate(resolveMaterial(material).at(wireDiameter).shearModulus, wireDiameter, coilDiameter) / rate;
  }
  const fatigue = cycles === undefined ? undefined : { cycles };
  return {
    material,
    rules,
    ends,
    seating,
    stressFactor,
    wireTolerance,
    fatigue,
    operatingFrequency,
    forces,
    lengths,
    wireDiameter,
    ...resolveGeometry(given),
  } as Spring;
}

/** The columns that may lie behind each field of a spring. */
const sources: Record<string, readonly string[] | undefined> = {
  ...geometryChoices,
  activeCoils: [...geometryChoices.activeCoils, "rate"],
  forces: ["workingForce", "installedForce"],
  lengths: ["installedLength", "workingLength"],
  fatigue: ["cycles"],
};

/** A row's own units, if the list has a column for them, or else the list's. */
export function unitsOfRow(cells: readonly string[], { columns, units }: RowContext): UnitSystem {
  const column = columns.find(({ key }) => key === "units");
  const own = column && choices.units.read(cells[column.index] ?? "");
  return typeof own === "string" ? own : units;
}

/** Makes a reader of rows. It gives the spring, or everything wrong with the row. */
export function rowReader(context: RowContext): (cells: readonly string[], line: number) => Spring | FileProblem[] {
  const { columns, style, fallback } = context;
  // A list repeats the same few words in every row.
  const knownWords = new Map<string, string | Unreadable>();
  const readWord = (key: ColumnKey, words: Words<string>, text: string): string | Unreadable => {
    const id = `${key} ${text}`;
    if (!knownWords.has(id)) knownWords.set(id, words.read(text));
    return knownWords.get(id) as string | Unreadable;
  };

  return (cells, line) => {
    const problems: FileProblem[] = [];
    const complain = ({ heading, index }: Column, problem: string): void => {
      problems.push({
        line,
        field: heading,
        message: cells[index] ? `${quote(cells[index])} ${problem}` : "is empty. Fill it in.",
      });
    };
    const units = unitsOfRow(cells, context);
    const given = { ends: fallback.ends } as Record<string, number | string | undefined> & Given;
    for (const column of columns) {
      const { key, dimension, unit } = column;
      const text = cells[column.index];
      if (!text || /^(-|–|—|n\/a)$/i.test(text)) continue;
      const words = wordColumns[key];
      const value = words
        ? readWord(key, words, text)
        : readMeasure(text, dimension, unit ?? bareSize(dimension, units), style);
      if (value instanceof Unreadable) complain(column, value.problem);
      else given[key as string] = value;
    }
    if (problems.length > 0) return problems;

    const columnFor = (keys: readonly string[]): Column => {
      const found = keys.flatMap((key) => columns.filter((column) => column.key === key));
      return found.find(({ index }) => cells[index]) ?? found[0] ?? columns[0];
    };
    const blame = ({ path, problem }: Fault): void => {
      const column = columnFor(sources[path[0]] ?? [String(path[0])]);
      complain(column, tooSmall[column.key] ?? formatMessage(problem, units));
    };
    const spring = springFrom(given, context);
    const faults = springFaults(spring);
    // Without the wire, the dimensions that depend on it are missing through no fault of their own.
    const wireFault = faults.find(({ path }) => path[0] === "wireDiameter");
    for (const fault of wireFault ? [wireFault] : faults) blame(fault);
    if (problems.length === 0) for (const [key, problem] of disagreements(given)) complain(columnFor([key]), problem);
    return problems.length > 0 ? problems : spring;
  };
}
