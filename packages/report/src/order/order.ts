// What a maker is told of a spring: its numbers as they are printed, their tolerances, and which are for reference.
import { formatMeasure, formatNumber, fromSi, type UnitSystem } from "@springwright/formats";
import { toleranceMeasure } from "@springwright/formats/internal";
import { type Dimension, type Quantity, quantities } from "@springwright/physics";
import {
  type AnySpring,
  type Assessment,
  type Candidate,
  check,
  type Measure,
  type Values,
} from "@springwright/problems";
import { descriptionOf, productionOf, type State } from "@springwright/problems/internal";
import type { Callout } from "../drawing/view";
import { definingFigures, type Figure, withFigures } from "./figures";
import { isRound, MOST_DIGITS, type Printed, printedSpring, withinLimit } from "./rounding";

export const coilCounts: readonly Quantity[] = ["totalCoils", "activeCoils", "bodyCoils"];

/** These follow from the printed dimensions by a sum, and can stand in for them. */
const otherForms: readonly Quantity[] = ["meanDiameter", "innerDiameter", "activeCoils"];

/** These agree with the printed dimensions, even for a type that does not take them as keys. */
const overallSizes: readonly Quantity[] = [
  "outerDiameter",
  "innerDiameter",
  "largeMeanDiameter",
  "smallMeanDiameter",
  "freeLength",
  "totalCoils",
  "solidLength",
];

/** These may follow from other dimensions, but the spring does not fit without them. */
const fittingSizes: readonly Quantity[] = ["outerDiameter", "freeAngle", "loopAngle"];

/** The tolerance of the coil diameter stands on the outer diameter, and not on these. */
const insideOuter: readonly Quantity[] = ["meanDiameter", "largeMeanDiameter"];

/** A choice from stock, or a quick check, leaves out the tolerances and the worst cases. */
function withTolerances(assessment: Assessment<AnySpring>): Assessment<AnySpring> {
  if (assessment.toleranceStandard) return assessment;
  const { tolerances, toleranceStandard, checks } = check(assessment.spring, { vibration: false });
  return tolerances ? { ...assessment, tolerances, toleranceStandard, checks } : assessment;
}

export class Order {
  readonly assessment: Assessment<AnySpring>;
  readonly printed: Printed;
  /** The quantities as printed. The other forms of each dimension agree with the printed one. */
  readonly values: Values;
  /** What the maker may change to meet the test loads. */
  readonly adjustable: readonly Quantity[];

  constructor(
    given: Assessment<AnySpring>,
    readonly units: UnitSystem,
  ) {
    this.assessment = withTolerances(given);
    const { spring, values } = given;
    const { fields, loading } = descriptionOf(spring);
    this.printed = printedSpring(given, units);
    const { dimensions, loads, positions, verdicts } = this.printed;

    this.values = { ...values };
    const geometry = fields.spring.filter(({ group }) => group === "geometry").map(({ key }) => key as Quantity);
    for (const key of [...geometry, ...overallSizes])
      if (key in values) this.values[key] = (verdicts[0]?.values ?? values)[key];
    for (const { path, value } of [...dimensions, ...loads, ...positions])
      if (path.length === 1 && path[0] in values) this.values[path[0] as Quantity] = value;

    for (const quantity of Object.keys(spring.limits ?? {}) as Quantity[])
      if (!this.isPrinted(quantity))
        this.values[quantity] =
          withinLimit({ spring, values: this.values }, quantity, units, this.printed.digits) ?? this.values[quantity];

    // EN 15800's production compensation: for each load with a tolerance, the maker may adjust one more dimension.
    const freed: readonly (readonly Quantity[])[] = [loading.free ? [loading.free, "initialTension"] : [], coilCounts];
    this.adjustable = freed
      .slice(0, loads.length)
      .flat()
      .filter((quantity) => this.isPrinted(quantity));
  }

  /** Whether its dimensions came from a search that was free to give them any value. */
  get isCalculated(): boolean {
    const isChosen = (figure: Figure): boolean => isRound(figure, "metric") || isRound(figure, "us");
    return !productionOf(this.assessment.spring) && !definingFigures(this.assessment).every(isChosen);
  }

  /** The spring for the drawing, with the printed numbers in its lists of dimensions. */
  get drawn(): Candidate<AnySpring> {
    const { spring, material, values } = this.assessment;
    const listed = this.printed.dimensions.filter(({ path }) => path.length > 2);
    // A maximum inside the tolerance of the working force would seem to contradict that tolerance.
    const spare = Math.abs(Number(values.maxForce) - Number(values.workingForce));
    const isMaximumShown = !(spare < Number(this.toleranceOf("workingForce")));
    return {
      spring: withFigures(spring, listed) as AnySpring,
      material,
      values: isMaximumShown ? values : { ...values, maxLength: undefined },
    };
  }

  /** The states in which the maker measures the load. */
  get testedStates(): State[] {
    const { states } = descriptionOf(this.assessment.spring);
    return states.filter(({ load }) => this.printed.loads.some(({ path }) => path[0] === load));
  }

  private isPrinted(quantity: Quantity): boolean {
    const { dimensions, loads, positions } = this.printed;
    return [...dimensions, ...loads, ...positions].some(({ path }) => path[0] === quantity);
  }

  /** Plus or minus. */
  toleranceOf(quantity: Quantity): number | undefined {
    if (insideOuter.includes(quantity) || this.adjustable.includes(quantity)) return undefined;
    const tolerances = this.assessment.tolerances as Values | undefined;
    return tolerances?.[quantity === "outerDiameter" ? "meanDiameter" : quantity] ?? undefined;
  }

  /** It follows from the others, or the maker may change it. */
  isReference(quantity: Quantity): boolean {
    if (insideOuter.includes(quantity) || this.adjustable.includes(quantity)) return true;
    return !this.isPrinted(quantity) && !fittingSizes.includes(quantity) && this.toleranceOf(quantity) === undefined;
  }

  /** A round number that a reader may type into `check` is printed with all its digits. */
  private digitsOf(value: number, dimension: Dimension, quantity?: Quantity): number {
    const isTyped = !quantity || this.isPrinted(quantity) || otherForms.includes(quantity);
    return isTyped && isRound({ value, dimension }, this.units, MOST_DIGITS) ? MOST_DIGITS : this.printed.digits;
  }

  text(value: number, dimension: Dimension, quantity?: Quantity): string {
    return formatMeasure({ value, dimension, digits: this.digitsOf(value, dimension, quantity) }, this.units);
  }

  quantityText(quantity: Quantity): string {
    const value = this.values[quantity];
    return typeof value === "number" ? this.text(value, quantities[quantity].dimension, quantity) : "–";
  }

  toleranceText(value: number, dimension: Dimension): string {
    return `±${formatMeasure(toleranceMeasure(value, dimension, this.units), this.units)}`;
  }

  /** "Ø36 ±0.5", "300 ±21 N", or "(80)" for reference. */
  readonly callout: Callout = (quantity, sign = "") => {
    const { dimension } = quantities[quantity];
    const value = Number(this.values[quantity]);
    const tolerance = this.toleranceOf(quantity);
    const bare = ({ value: own, round, digits }: Measure): string =>
      formatNumber(fromSi(own, dimension, this.units), round, digits);
    const number = bare({ value, dimension, digits: this.digitsOf(value, dimension, quantity) });
    if (tolerance !== undefined) {
      const range =
        dimension === "length"
          ? `±${bare(toleranceMeasure(tolerance, dimension, this.units))}`
          : this.toleranceText(tolerance, dimension);
      return `${sign}${number}${dimension === "angle" ? "°" : ""} ${range}`;
    }
    const text = `${sign}${dimension === "length" ? number : this.quantityText(quantity)}`;
    return this.isReference(quantity) ? `(${text})` : text;
  };
}
