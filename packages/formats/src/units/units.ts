import type { Dimension } from "@springwright/physics";
import { INCH, POUND_FORCE } from "@springwright/physics/internal";

/** The units of bare numbers in a file, and of text output. */
export type UnitSystem = "metric" | "us";

const POUND = 0.45359237;
const GRAVITY = 9.80665;

const PSI = POUND_FORCE / INCH ** 2;

type Sizes = Map<string, number>;

/** From each unit's spellings, separated by spaces, to its size in SI. */
const sizes = (units: Record<string, number>): Sizes =>
  new Map(Object.entries(units).flatMap(([names, size]) => names.split(" ").map((name) => [name, size] as const)));

const CELSIUS = "°c ºc ˚c ℃ c degc degreec degreesc celsius";
const FAHRENHEIT = "°f ºf ˚f ℉ f degf degreef degreesf fahrenheit";
const KELVIN = "k °k kelvin";

/** What each scale reads at 0 °C, which is the library's zero. */
const zeros = sizes({ [FAHRENHEIT]: 32, [KELVIN]: 273.15 });

const length = sizes({
  "mm millimeter millimeters millimetre millimetres": 1e-3,
  cm: 1e-2,
  "m meter meters metre metres": 1,
  "um micron microns": 1e-6,
  "in inch inches": INCH,
  "ft foot feet": 12 * INCH,
  "mil thou": INCH / 1000,
});
const force = sizes({
  "n newton newtons": 1,
  mN: 1e-3,
  cn: 1e-2,
  dan: 10,
  kn: 1e3,
  MN: 1e6,
  // Where a force is wanted, a mass stands for its weight.
  "kgf kp kg": GRAVITY,
  "gf g gram grams": GRAVITY / 1000,
  "lbf lb lbs pound pounds": POUND_FORCE,
  "ozf oz ounce ounces": POUND_FORCE / 16,
  "kip kips": 1000 * POUND_FORCE,
});
const mass = sizes({ "g gram grams": 1e-3, mg: 1e-6, kg: 1, "lb lbs lbm": POUND, oz: POUND / 16 });
const angle = sizes({
  // With a capital, "Grad" is the German for degree.
  "° º ˚ deg degs degree degrees Grad": Math.PI / 180,
  "rad radian radians": 1,
  "turn turns rev revs revolution revolutions 360° 360deg": 2 * Math.PI,
});

/** A unit that several dimensions share is taken for the first of them. */
const named: Record<Dimension, Sizes> = {
  length,
  force,
  mass,
  stress: sizes({
    pa: 1,
    kpa: 1e3,
    mpa: 1e6,
    gpa: 1e9,
    bar: 1e5,
    psi: PSI,
    "ksi kpsi": 1e3 * PSI,
    "mpsi msi": 1e6 * PSI,
  }),
  frequency: sizes({ "hz /s 1/s cps": 1, khz: 1e3, "rpm cpm /min 1/min rev/min": 1 / 60, "rad/s": 0.5 / Math.PI }),
  torque: sizes({}),
  energy: sizes({
    j: 1,
    mJ: 1e-3,
    kj: 1e3,
    nm: 1,
    nmm: 1e-3,
    "inlbf inlb lbfin lbin": INCH * POUND_FORCE,
    "ftlbf ftlb lbfft lbft": 12 * INCH * POUND_FORCE,
  }),
  temperature: sizes({ [CELSIUS]: 1, [FAHRENHEIT]: 5 / 9, [KELVIN]: 1 }),
  rate: sizes({}),
  density: sizes({ "g/cc": 1000 }),
  angularRate: sizes({}),
  number: sizes({ "- x cycles turns coils": 1, "%": 0.01, "million millioncycles": 1e6 }),
  angle,
};

/** Letter case matters only where it tells milli from mega. */
const lookUp = (units: Sizes, name: string): number | undefined => units.get(name) ?? units.get(name.toLowerCase());

/** Dimensions whose units may be written as something over a power of length. */
const quotients: Partial<Record<Dimension, [Sizes, power: number]>> = {
  rate: [force, 1],
  stress: [force, 2],
  density: [mass, 3],
};

function quotientSize(unit: string, [numerators, power]: [Sizes, number]): number | undefined {
  const parts = /^([a-z]+)\/([a-z]+)([23]?)$/i.exec(unit);
  if (!parts || Number(parts[3] || 1) !== power) return undefined;
  const [above, below] = [lookUp(numerators, parts[1]), lookUp(length, parts[2])];
  return above && below ? above / below ** power : undefined;
}

/** A force times a length. Only inches and feet may come first, since mN is a force. */
function torqueSize(unit: string): number | undefined {
  for (let cut = 1; cut < unit.length; cut++) {
    const [first, second] = [unit.slice(0, cut), unit.slice(cut)];
    const [load, arm] = /^(in|inch|ft|foot)$/i.test(first) ? [second, first] : [first, second];
    const size = (lookUp(force, load) ?? 0) * (lookUp(length, arm) ?? 0);
    if (size > 0) return size;
  }
  return undefined;
}

function angularRateSize(unit: string): number | undefined {
  const parts = unit.replace(/[()]/g, "").split("/");
  const [above, below] = parts.length === 2 ? [torqueSize(parts[0]), lookUp(angle, parts[1])] : [];
  return above && below ? above / below : undefined;
}

function compoundSize(unit: string, dimension: Dimension): number | undefined {
  if (dimension === "torque") return torqueSize(unit);
  if (dimension === "angularRate") return angularRateSize(unit);
  const quotient = quotients[dimension];
  return quotient && quotientSize(unit, quotient);
}

/** The size in SI of a unit of this dimension, or undefined if it is not one. */
export function unitSize(typed: string, dimension: Dimension): number | undefined {
  const unit = typed
    .replace(/''|["″”“]/g, "in")
    .replace(/[µμΜ]/g, "u")
    .replace(/ per /i, "/")
    .replace(/²/g, "2")
    .replace(/³/g, "3")
    .replace(/(?<=.)[-×](?= ?[a-z])|[\s.^*·⋅∙•]/gi, "");
  return lookUp(named[dimension], unit) ?? compoundSize(unit, dimension);
}

/** A dimension as a sentence names it. */
export const dimensionName = (dimension: Dimension): string =>
  dimension === "angularRate" ? "angular rate" : dimension;

/** The dimension of a unit, if it is one that we know. */
export const dimensionOfUnit = (unit: string): Dimension | undefined =>
  /^(k?g|grams?)$/i.test(unit)
    ? "mass"
    : (Object.keys(named) as Dimension[]).find((dimension) => unitSize(unit, dimension) !== undefined);

const symbols: Record<UnitSystem, Record<Dimension, string>> = {
  metric: {
    temperature: "°C",
    length: "mm",
    force: "N",
    stress: "MPa",
    mass: "g",
    frequency: "Hz",
    energy: "J",
    rate: "N/mm",
    torque: "N·mm",
    angularRate: "N·mm/°",
    density: "kg/m³",
    angle: "°",
    number: "",
  },
  us: {
    temperature: "°F",
    length: "in",
    force: "lbf",
    stress: "psi",
    mass: "lb",
    frequency: "Hz",
    energy: "in·lbf",
    rate: "lbf/in",
    torque: "lbf·in",
    angularRate: "lbf·in/°",
    density: "lb/in³",
    angle: "°",
    number: "",
  },
};

/** The unit that a system uses for a dimension; empty for a pure number. */
export const unitOf = (dimension: Dimension, units: UnitSystem): string => symbols[units][dimension];

const bareSizesIn = (units: UnitSystem): Map<string, number> =>
  new Map(
    Object.entries(symbols[units]).map(([dimension, unit]) => [dimension, unitSize(unit, dimension as Dimension) ?? 1]),
  );

const [metricSizes, usSizes] = [bareSizesIn("metric"), bareSizesIn("us")];

/** The size in SI of the unit that a system uses for a dimension. */
export const bareSize = (dimension: Dimension, units: UnitSystem): number =>
  (units === "us" ? usSizes : metricSizes).get(dimension) ?? 1;

/** What a unit reads at the library's zero. Only the scales of temperature do not read 0. */
export const unitZero = (unit: string, dimension: Dimension): number =>
  dimension === "temperature" ? (lookUp(zeros, unit.replace(/[\s.-]/g, "")) ?? 0) : 0;

/** A unit as a conversion: the value in SI is (number − zero) × size. */
export interface Scale {
  size: number;
  zero: number;
}

/** The scale of the unit that a system uses for a dimension. */
export const bareScale = (dimension: Dimension, units: UnitSystem): Scale => ({
  size: bareSize(dimension, units),
  zero: unitZero(unitOf(dimension, units), dimension),
});
