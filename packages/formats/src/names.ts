import { quantities } from "@springwright/physics";
import { editDistance, simplify } from "@springwright/problems/internal";
import { Unreadable } from "./file-error";

/** The known name that a typed one is most likely meant to be, if any is near. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const word = simplify(typed).slice(0, 40);
  const cost = (name: string): number => {
    const other = simplify(name);
    const isPart = Math.min(word.length, other.length) >= 3 && (other.includes(word) || word.includes(other));
    return Math.min(editDistance(word, other) / Math.max(word.length, other.length), isPart ? 0.4 : 1);
  };
  const best = known.reduce<string | undefined>(
    (leader, name) => (leader && cost(leader) <= cost(name) ? leader : name),
    undefined,
  );
  return best && cost(best) <= 0.5 ? best : undefined;
}

/** The remedy for a name that is not among those known. */
export function suggest(typed: string, known: readonly string[]): string {
  // One quantity is no misspelling of another: an outer diameter that is renamed as the mean one gives a wrong spring.
  const guess = Object.hasOwn(quantities, typed) ? undefined : nearest(typed, known);
  const all = `Use one of ${known.join(", ")}.`;
  return guess ? `Did you mean ${guess}?${known.length <= 8 ? ` ${all}` : ""}` : all;
}

/** Makes a reader of one of several choices, however it is spelled. */
export function choiceReader<const T extends string>(
  choices: readonly T[],
  synonyms: Readonly<Record<string, T>> = {},
): (text: string) => T | Unreadable {
  const spellings = [...choices.map((choice) => [choice, choice] as const), ...Object.entries(synonyms)];
  const byName = new Map(spellings.map(([name, choice]) => [simplify(name), choice]));
  return (text) => byName.get(simplify(text)) ?? new Unreadable(`is not a choice here. ${suggest(text, choices)}`);
}
