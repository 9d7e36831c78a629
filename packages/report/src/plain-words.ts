// Messages name keys and words as they are typed in a file. A maker has no file, so a data sheet shows their labels.
import { quantities } from "@springwright/physics";
import { customMaterialFields, descriptions, type FieldSpec, wireSeriesLabels } from "@springwright/problems/internal";

const withInner = (field: FieldSpec): FieldSpec[] => [
  field,
  ...("fields" in field ? field.fields.flatMap(withInner) : []),
];

const everyField = (): FieldSpec[] =>
  [
    ...customMaterialFields,
    ...Object.values(descriptions).flatMap(({ fields }) => Object.values(fields).flat()),
  ].flatMap(withInner);

/** A key that is one plain word cannot be told from the rest of the sentence, unless it is a proper name. */
const isIdentifier = (word: string): boolean => /[A-Z-]|^(wahl|bergstrasser|shigley|jis)$/.test(word);

const quoted = (label: string): string => (label.includes(" ") ? `“${label}”` : label);

function glossary(): Map<string, string> {
  const fields = everyField();
  const keys = [...Object.entries(quantities).map(([key, { label }]) => ({ key, label })), ...fields];
  const words = [wireSeriesLabels, ...fields.map((field) => (field.kind === "word" ? field.words : {}))];
  const entries: [string, string][] = [
    ...keys.map(({ key, label }): [string, string] => [key, label.toLowerCase()]),
    ...words.flatMap(Object.entries).map(([word, label]): [string, string] => [word, quoted(label)]),
  ];
  // The first label of a key is that of its quantity.
  return new Map(entries.filter(([word]) => isIdentifier(word)).reverse());
}

/** "ends: closed" as the form shows it. */
function settingText(key: string, word: string): string | undefined {
  for (const field of everyField()) {
    if (field.key !== key) continue;
    if (word === "true") return `the option “${field.label}”`;
    if (field.kind === "word" && Object.hasOwn(field.words, word)) return `“${field.label}: ${field.words[word]}”`;
  }
  return undefined;
}

/** Gives a function that puts labels in place of the identifiers in a sentence. */
export function plainWords(): (sentence: string) => string {
  const labels = glossary();
  return (sentence) =>
    sentence
      .replace(/\b([a-z]\w*): ([a-z][\w-]*)(?=[.,;]| or |$)/g, (typed, key, word) => settingText(key, word) ?? typed)
      .replace(/(?:\b[a-z]+\.)?\b([a-z]\w*(?:-\w+)*)/g, (typed, word) => labels.get(word) ?? typed);
}
