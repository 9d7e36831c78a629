import { defaults, type Ends, type Seating } from "@springwright/physics";
import { coilingField, deadCoilsField, presetField, serviceFields } from "../../design/conditions/fields";
import { type FieldSpec, quantityField, type WordField } from "../../design/input/fields";
import { boreField, rodField } from "../../design/input/housing";
import { givenLoadFields, requiredLoadFields } from "../../design/input/load-fields";
import { pushed } from "../../design/input/loads";
import { orderFields } from "../../design/input/order-fields";
import {
  dynamicsField,
  goalFields,
  limitsField,
  materialField,
  materialsField,
  nameField,
  operatingFrequencyField,
  rulesField,
} from "../../design/input/shared-fields";
import {
  coilDiameterFields,
  coilStepField,
  fatigueField,
  stressFactorField,
  wireDiameterField,
  wiresField,
} from "../../design/input/wire-fields";
import { listedLoadAndMassFields, listedRateField } from "../../design/listed/fields";
import { productionFieldOfRequirement, productionFieldOfSpring } from "../../design/production/fields";
import { motionField } from "../../design/surge/motion";
import { targetsField } from "../../design/targets/input";
import type { TypeDescription } from "../description";

const coils = { group: "geometry", alternatives: "Coils" } as const;
const length = { group: "geometry", alternatives: "Length" } as const;

const groundAwayField: FieldSpec = {
  kind: "number",
  key: "groundAway",
  label: "Ground away",
  dimension: "number",
  group: "making",
  help: "The wire diameters by which ground ends shorten the solid length. Tapered ends have 0.5.",
  mayBeZero: true,
  fallback: "0; 0.3 if hot coiled",
  isRare: true,
};

const geometry: readonly FieldSpec[] = [
  wireDiameterField,
  ...coilDiameterFields,
  quantityField("totalCoils", {
    ...coils,
    help: "All the coils, with the end coils. With activeCoils too, the difference is the dead coils.",
    formHelp: "All the coils, with the end coils.",
    addsToOthers: true,
    headings: "nt, tc, ig, total turns, coils total, coils t, n total, gesamtwindungen",
    tooSmall: "leaves no active coils beside the end coils. Give more coils, or other ends.",
  }),
  quantityField("activeCoils", {
    ...coils,
    help: "The coils that deflect under load, n.",
    required: true,
    headings: "n, na, active, active turns, coils active, coils a, n active, if, working coils, federnde windungen",
  }),
  quantityField("rate", {
    ...coils,
    help: "The spring rate at 20 °C. The coils follow from it, unless they are given too.",
    headings: "k, r, spring rate, stiffness, spring constant, federrate",
  }),
  quantityField("freeLength", {
    ...length,
    help: "The length without load, L0.",
    required: true,
    aliases: ["length"],
    headings: "l0, lo, lf, fl, h0, l, length, l free, free len, free height, overall length, länge, ungespannte länge",
  }),
  quantityField("pitch", { ...length, help: "The distance from one active coil to the next.", headings: "p" }),
  { ...deadCoilsField, group: "geometry" },
  { ...groundAwayField, group: "geometry" },
  {
    kind: "number",
    key: "listedSolidLength",
    label: "Listed solid length",
    dimension: "length",
    group: "geometry",
    help: "The solid length that the maker states. It is used if it is longer than the calculated one. Without coils or a rate, the coils follow from it.",
    isRare: true,
    lists: "solidLength",
    tooSmall: "leaves no active coils beside the end coils. Check it, or give the coils.",
    standsInFor: "activeCoils",
    aliases: ["solidLength", "solidHeight"],
    headings: "solid length, solid height, solid, lc, ls, hs, lbl, max solid length, closed length, blocklänge",
  },
];

export const endsField: WordField = {
  kind: "word",
  key: "ends",
  label: "Ends",
  group: "making",
  help: "The form of the two ends.",
  words: {
    "closed-ground": "Closed and ground",
    closed: "Closed",
    "open-ground": "Open and ground",
    open: "Open",
  } satisfies Record<Ends, string>,
  synonyms: {
    "closed and ground": "closed-ground",
    "squared and ground": "closed-ground",
    "squared ground": "closed-ground",
    cg: "closed-ground",
    ground: "closed-ground",
    "closed and flat": "closed-ground",
    "angelegt und geschliffen": "closed-ground",
    "angelegt geschliffen": "closed-ground",
    geschliffen: "closed-ground",
    squared: "closed",
    "closed not ground": "closed",
    "closed unground": "closed",
    "squared not ground": "closed",
    "closed and squared": "closed",
    "not ground": "closed",
    unground: "closed",
    angelegt: "closed",
    "angelegt ungeschliffen": "closed",
    "angelegt nicht geschliffen": "closed",
    ungeschliffen: "closed",
    c: "closed",
    "open and ground": "open-ground",
    "plain and ground": "open-ground",
    "plain ground": "open-ground",
    og: "open-ground",
    plain: "open",
    offen: "open",
    o: "open",
  },
  fallback: defaults.ends,
  isOfSpring: true,
  headings: "end, end type, ends type, end style, end condition, end finish, type of ends",
};

export const seatingField: WordField = {
  kind: "word",
  key: "seating",
  label: "Seating",
  group: "making",
  help: "How the two ends are held. This decides when the spring buckles.",
  words: {
    "fixed-fixed": "Fixed – fixed",
    "fixed-pinned": "Fixed – pinned",
    "pinned-pinned": "Pinned – pinned",
    "fixed-sliding": "Fixed – sliding",
    "fixed-free": "Fixed – free",
    guided: "Guided by a rod or bore",
  } satisfies Record<Seating, string>,
  fallback: defaults.seating,
  headings: "",
};

const wireToleranceField: FieldSpec = {
  kind: "number",
  key: "wireTolerance",
  label: "Wire tolerance",
  dimension: "length",
  group: "analysis",
  help: "This is added to the wire diameter, in the solid length only.",
  mayBeZero: true,
  fallback: 0,
  isOfSpring: true,
  headings: "",
};

/** A file without a method keeps that of its rule set, but a new form starts with EN's charts. */
const chartedFatigueField = { ...fatigueField, whenOn: { ...fatigueField.whenOn, method: "en-goodman" } };

const service = [...serviceFields, operatingFrequencyField, motionField, chartedFatigueField, limitsField];
const settings = [seatingField, boreField, rodField, rulesField, stressFactorField, wireToleranceField, dynamicsField];

export const compressionFields: TypeDescription["fields"] = {
  spring: [
    nameField,
    ...orderFields,
    materialField,
    ...geometry,
    listedRateField(pushed),
    ...listedLoadAndMassFields(),
    ...givenLoadFields(pushed),
    ...service,
    productionFieldOfSpring(),
    endsField,
    { ...coilingField, group: "material" },
    presetField,
    ...settings,
  ],
  requirement: [
    nameField,
    ...orderFields,
    materialsField,
    ...requiredLoadFields(pushed),
    targetsField(pushed),
    ...service,
    ...goalFields,
    productionFieldOfRequirement(),
    wiresField,
    { ...coilStepField, help: "The total coils are a multiple of this." },
    { ...endsField, fallback: "Closed; ground if the wire is thick enough" },
    deadCoilsField,
    groundAwayField,
    coilingField,
    presetField,
    ...settings,
  ],
};
