// The library's messages name fields by their keys in a file. The app names them as its form does.
import { type FileProblem, formatMessage, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import type { AnyTypeName, Message } from "@springwright/problems";
import { customMaterialFields, descriptions, type FieldSpec } from "@springwright/problems/internal";
import { shortened } from "../state/fields";

function fieldsInside(field: FieldSpec): readonly FieldSpec[] {
  if (field.kind === "material" || field.kind === "materials") return customMaterialFields;
  return "fields" in field ? field.fields : [];
}

/** The field of a name such as `sections[1].pitch`. A key of an inner field, such as `shearModulus`, is found too. */
export function fieldNamed(name: string, type: AnyTypeName): FieldSpec | undefined {
  const { requirement, spring } = descriptions[type].fields;
  const outer = [...requirement, ...spring];
  let among = [...outer, ...outer.flatMap(fieldsInside)];
  let field: FieldSpec | undefined;
  for (const step of name.replace(/\[\d+\]/g, "").split(".")) {
    field = among.find(({ key }) => key === step);
    among = field ? [...fieldsInside(field)] : [];
  }
  return field;
}

const wordsOf = (field?: FieldSpec): Readonly<Record<string, string>> => (field?.kind === "word" ? field.words : {});

/** A key that the form has no row for stays as it is, because it is typed under Edit as text. */
function labelled(name: string, type: AnyTypeName): string {
  const field = fieldNamed(name, type);
  if (field && !field.isRare) return `“${field.label}”`;
  return Object.hasOwn(quantities, name) ? `“${quantities[name as Quantity].label}”` : name;
}

/** What a value is called in the form: on or off for a tick box, or the text of a choice. */
function choiceText(field: FieldSpec | undefined, value: string): string | undefined {
  if (field?.kind === "flag" || field?.kind === "section") return { true: "on", false: "off" }[value];
  if (field?.kind === "materials" && value === "any") return "“Any suitable grade”";
  return Object.hasOwn(wordsOf(field), value) ? `“${wordsOf(field)[value]}”` : undefined;
}

/** `add production: true`, `With seating: guided`, `Set supports to clamped-sliding`. */
const SETTING = /\b(?:([Aa]dd|[Gg]ive|[Ss]et) )?([a-z][\w.]*)(?::| to) ([a-z][\w-]*)/g;
/** `Give angularStroke: 85°`. */
const ENTRY = /\b([Gg]ive [a-z]\w*): (?=\d)/g;
/** `the operating frequency (operatingFrequency)`. */
const ASIDE = / \(([a-z]+[A-Z]\w*)\)/g;
/** `sections[0]`. */
const ITEM = /\b([a-z]+)\[(\d+)\](\.(?=\w))?/g;
/** `the method finite-life or pulsating`. */
const METHODS = /(?<=\bmethods? )[a-z-]+(?: (?:or|and) [a-z-]+)*/g;
/** `Give one of stroke, rate, lengths`, `These keys are not used: wires, ends`. */
const KEY_LIST =
  /(?<=Give one of |together with (?=\w+\.)|and (?=\w+ both set)|These (?:keys|values) [^:]*: )\w+(?:(?:\.|, )\w+)*/g;
/** A key that cannot be a word of the sentence: `coilGap`, `production.grade`. What the user typed is in quotes. */
const KEY = /"[^"]*"|\b[a-z]+(?:[A-Z]\w*|(?:\.[a-z]\w*)+)/g;

/** Advice on how to write a file, and what it means in the form. */
const SYNTAX: [RegExp, string][] = [
  [/\b(?:set|give) type: (\w+)/, "choose the $1 type"],
  [/write limits: \{.*\}/, "add it under Limits"],
  [/speeds: \{max: …\} under motion/, "motion.speeds.max"],
  [/, as in (?:\w+: )?\[[^\]]*\]/, ""],
  [/: \[0, ([^\]]*)\]; write/, " of 0 and $1; give"],
];

function settingText(type: AnyTypeName, [whole, verb, name, value]: string[]): string {
  const choice = choiceText(fieldNamed(name, type), value);
  if (!choice) return whole;
  const label = labelled(name, type);
  const isTick = choice === "on" || choice === "off";
  if (!verb) return `${label} ${isTick ? "turned" : "set to"} ${choice}`;
  const advice = isTick ? `turn ${choice} ${label}` : `set ${label} to ${choice}`;
  return /^[A-Z]/.test(verb) ? advice[0].toUpperCase() + advice.slice(1) : advice;
}

/** A message with the form's labels in the place of keys. */
export function inFormWords(text: string, type: AnyTypeName): string {
  const method = fieldNamed("fatigue.method", type);
  return SYNTAX.reduce((soFar, [pattern, words]) => soFar.replace(pattern, words), text)
    .replace(SETTING, (...match) => settingText(type, match))
    .replace(ENTRY, "$1 as ")
    .replace(ASIDE, (whole, name) => (fieldNamed(name, type) ? "" : whole))
    .replace(ITEM, (whole, name, index, dot) => {
      const list = fieldNamed(name, type);
      return list?.kind === "list" ? `${list.item} ${Number(index) + 1}${dot ? ", " : ""}` : whole;
    })
    .replace(METHODS, (words) => words.replace(/[a-z-]+/g, (word) => choiceText(method, word) ?? word))
    .replace(KEY_LIST, (names) => names.replace(/[\w.]+/g, (name) => labelled(name, type)))
    .replace(KEY, (name) => labelled(name, type))
    .replace("These keys", "These fields");
}

export const formMessage = (message: Message, units: UnitSystem, type: AnyTypeName): string =>
  inFormWords(formatMessage(message, units), type);

/** A value without the brackets of a file, and with the digits that its field shows. */
const asShown = (value: string): string => value.replace(/^\[(.*)\]$/, "$1").replace(/[\d.]+/g, shortened);

function valueText(field: FieldSpec | undefined, value: string): string {
  if (field?.kind === "section" || /^\[?\{/.test(value)) return "This";
  return (field?.kind === "word" && choiceText(field, value)) || `"${asShown(value)}"`;
}

/** A problem is worded to follow its value, which a blank field does not have. */
export function sentenceOf({ field = "", message }: FileProblem, type: AnyTypeName): string {
  if (message.startsWith('"" ')) return "This is blank. Give a value.";
  const sentence = message.replace(/^[a-z]/, "This $&");
  // An unknown key is corrected under Edit as text, so the advice on it keeps the keys.
  if (!fieldNamed(field.split(".")[0], type)) return sentence;
  const described = fieldNamed(field, type);
  return inFormWords(sentence, type).replace(/^"([^"]*)"/, (_, value) => valueText(described, value));
}
