import { type ExtensionEnds, ruleSets } from "@springwright/physics";
import { serviceFields } from "../../design/conditions/fields";
import { type FieldSpec, quantityField, type SectionField, type WordField } from "../../design/input/fields";
import { boreField, rodField } from "../../design/input/housing";
import { givenLoadFields, requiredLoadFields } from "../../design/input/load-fields";
import { type Loading, pushed } from "../../design/input/loads";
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
  supportsField,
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
import { targetsField } from "../../design/targets/input";
import type { TypeDescription } from "../description";

/** The loading of a spring that is pulled along its axis. */
export const pulled: Loading = { ...pushed, direction: "rises", verb: "Stretch" };

const coils = { group: "geometry", alternatives: "Coils" } as const;
const hooks = { group: "geometry", alternatives: "Hooks", fallback: "Usual for these ends" } as const;

const hookHeightField = quantityField("hookHeight", {
  ...hooks,
  help: "From the body to the inside of each hook, LH. Extended hooks need this or a length.",
  headings: "lh, loop height, hook length, loop length, eye height, ösenhöhe, oesenhoehe, ösenlänge, hakenhöhe",
});

const hookBendRadiusField = quantityField("hookBendRadius", {
  group: "geometry",
  help: "The radius of the bend from the body into each hook, to the middle of the wire.",
  fallback: "2 wire diameters",
  headings: "r2, bend radius, hook radius, biegeradius, übergangsradius",
});

const hookCoilsField: FieldSpec = {
  kind: "number",
  key: "hookCoils",
  label: "Hook coils",
  dimension: "number",
  group: "geometry",
  help: "The active coils that the two hooks add to the body, because they deflect too.",
  mayBeZero: true,
  fallback: "As in the rules",
  isRare: true,
};

const geometry: readonly FieldSpec[] = [
  wireDiameterField,
  ...coilDiameterFields,
  quantityField("bodyCoils", {
    ...coils,
    help: "The coils of the close-wound body, without the hooks, n.",
    required: true,
    headings:
      "n, nb, nt, coils, turns, body turns, number of coils, total coils, windungen, windungszahl, anzahl windungen, federnde windungen, gesamtwindungen",
  }),
  quantityField("bodyLength", {
    ...coils,
    help: "The length of the body without load, LK.",
    headings: "lk, lb, body, coil length, körperlänge, koerperlaenge, federkörperlänge",
    tooSmall: "leaves no coils. Give more than one wire diameter.",
  }),
  quantityField("rate", {
    ...coils,
    help: "The spring rate at 20 °C. The coils follow from it, unless they are given too.",
    headings: "k, r, spring rate, stiffness, spring constant, federrate",
    tooSmall: "leaves no coils in the body. Check the rate and its unit.",
  }),
  quantityField("initialTension", {
    group: "geometry",
    help: "The force that is wound into the body, F0. The coils separate only above this force.",
    required: true,
    mayBeZero: true,
    headings:
      "f0, fo, fi, p0, it, initial force, initial load, init tension, pretension, vorspannung, vorspannkraft, innere vorspannung, innere vorspannkraft",
  }),
  quantityField("freeLength", {
    ...hooks,
    help: "The length inside the hooks without load, L0. The height of the hooks follows from it.",
    aliases: ["length"],
    headings:
      "l0, lo, lf, fl, length, free len, length inside hooks, length inside loops, inside hook length, länge, ungespannte länge",
  }),
  hookHeightField,
  hookBendRadiusField,
  hookCoilsField,
];

const endsField: WordField = {
  kind: "word",
  key: "ends",
  label: "Ends",
  group: "making",
  help: "The form of the two hooks or loops.",
  words: {
    "german-loop": "German loop",
    "full-loop": "Full loop",
    "half-loop": "Half loop",
    "english-loop": "English loop",
    "machine-hook": "Machine hook",
    "extended-hook": "Extended hook",
  } satisfies Record<ExtensionEnds, string>,
  synonyms: {
    german: "german-loop",
    "deutsche öse": "german-loop",
    "deutsche oese": "german-loop",
    "ganze deutsche öse": "german-loop",
    "ganze deutsche oese": "german-loop",
    "1/1 deutsche öse": "german-loop",
    full: "full-loop",
    "full hook": "full-loop",
    "machine loop": "full-loop",
    "full twist loop": "full-loop",
    half: "half-loop",
    "halbe deutsche öse": "half-loop",
    "halbe deutsche oese": "half-loop",
    "1/2 deutsche öse": "half-loop",
    english: "english-loop",
    "crossover loop": "english-loop",
    "englische öse": "english-loop",
    "englische oese": "english-loop",
    extended: "extended-hook",
    hakenöse: "extended-hook",
    hakenoese: "extended-hook",
  },
  fallback: "As in the rules",
  fallbackByRules: { "en-13906": ruleSets["en-13906"].extension.ends, shigley: ruleSets.shigley.extension.ends },
  isOfSpring: true,
  headings:
    "end, end type, end style, type of ends, loop, loops, loop type, hook, hooks, hook type, öse, oese, ösenform, oesenform",
};

const loopAngleField = quantityField("loopAngle", {
  group: "making",
  help: "The angle between the two hooks: 0° and 180° put them in one plane. It fixes the fraction of a coil.",
  mayBeZero: true,
  fallback: "any",
});

/** A section with some of its fields replaced. */
const changed = (section: SectionField, changes: Record<string, Partial<FieldSpec>>): SectionField => ({
  ...section,
  fields: section.fields.map((field) => ({ ...field, ...changes[field.key] }) as FieldSpec),
});

const { "clamped-free": _slack, ...supportsUnderTension } = supportsField.words;

const service = [
  ...serviceFields,
  operatingFrequencyField,
  changed(fatigueField, {
    shotPeened: { isRare: true, help: "It must be false: shot cannot reach between closed coils." },
    cycles: { help: "The number of load cycles. The method is for infinite life, so this changes no figure." },
    method: { isRare: true, words: { "goodman-zimmerli": "Goodman–Zimmerli" }, fallback: "goodman-zimmerli" },
  }),
  limitsField,
];

const settings = [
  { ...boreField, help: "The diameter of the hole that the spring works in. Its tolerance and some play must fit." },
  rodField,
  endsField,
  { ...rulesField, synonyms: { en: "en-13906", "en-13906-2": "en-13906" } },
  stressFactorField,
  changed(dynamicsField, { supports: { words: supportsUnderTension } }),
];

export const extensionFields: TypeDescription["fields"] = {
  spring: [
    nameField,
    ...orderFields,
    materialField,
    ...geometry,
    listedRateField(pulled),
    ...listedLoadAndMassFields(),
    ...givenLoadFields(pulled),
    ...service,
    ...settings,
    productionFieldOfSpring(),
  ],
  requirement: [
    nameField,
    ...orderFields,
    materialsField,
    ...requiredLoadFields(pulled),
    targetsField(pulled),
    ...service,
    ...goalFields,
    wiresField,
    { ...coilStepField, help: "The body coils are a multiple of this." },
    productionFieldOfRequirement(),
    loopAngleField,
    ...settings,
    { ...hookHeightField, group: "making", alternatives: undefined },
    { ...hookBendRadiusField, group: "making" },
    { ...hookCoilsField, group: "making" },
  ],
};
