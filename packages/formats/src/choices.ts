// Readers of the words in a spring file or a stock list.
import { supportKinds } from "@springwright/dynamics";
import {
  endTypes,
  fatigueMethods,
  findMaterial,
  materials,
  type Quantity,
  quantities,
  ruleSets,
  seatingFactors,
  stressFactors,
  wireSeries,
} from "@springwright/physics";
import { Unreadable } from "./file-error";
import { choiceReader, nearest } from "./names";

/** The words allowed in a field, and a reader that forgives their spelling. */
export interface Words<T> {
  choices: readonly string[];
  read: (text: string) => T | Unreadable;
}

const words = <const T extends string>(choices: readonly T[], synonyms?: Record<string, NoInfer<T>>): Words<T> => ({
  choices,
  read: choiceReader(choices, synonyms),
});

const keysOf = <T extends object>(table: T): (keyof T & string)[] => Object.keys(table) as (keyof T & string)[];

const grades = materials.map(({ name }) => name);

/** A name with figures in it is some other alloy, and is not to be steered to one of ours. */
function readGrade(text: string): string | Unreadable {
  const grade = findMaterial(text.normalize("NFKC"))?.name;
  if (grade) return grade;
  const guess = nearest(
    text,
    materials.flatMap(({ name, aliases }) => [name, ...aliases]),
  );
  return new Unreadable(
    `is not a known grade. ${guess && !/\d/.test(text.replace(/^[a-z]?\d{3}$/i, "")) ? `Did you mean ${guess}? ` : ""}Use one of ${grades.join(", ")}.`,
  );
}

const readYesNo = choiceReader(["true", "false"], {
  yes: "true",
  no: "false",
  y: "true",
  n: "false",
  on: "true",
  off: "false",
  1: "true",
  0: "false",
});

/** Other names for quantities, simplified. */
export const quantitySynonyms: Record<string, Quantity> = {
  weight: "mass",
  od: "outerDiameter",
  outsidediameter: "outerDiameter",
  id: "innerDiameter",
  insidediameter: "innerDiameter",
};

export const choices = {
  type: words(["compression", "volute"]),
  units: words(["metric", "us"], { mm: "metric", imperial: "us", inch: "us", inches: "us", in: "us" }),
  rules: words(keysOf(ruleSets), { en: "en-13906", "en-13906-1": "en-13906" }),
  ends: words(keysOf(endTypes), {
    "closed and ground": "closed-ground",
    "squared and ground": "closed-ground",
    "squared ground": "closed-ground",
    cg: "closed-ground",
    squared: "closed",
    "closed not ground": "closed",
    "closed unground": "closed",
    c: "closed",
    "open and ground": "open-ground",
    "plain and ground": "open-ground",
    "plain ground": "open-ground",
    og: "open-ground",
    plain: "open",
    o: "open",
  }),
  seating: words(keysOf(seatingFactors)),
  stressFactor: words(keysOf(stressFactors), { bergsträsser: "bergstrasser", bergstraesser: "bergstrasser" }),
  fatigueMethod: words(keysOf(fatigueMethods), { goodman: "goodman-zimmerli" }),
  wires: words([...keysOf(wireSeries), "continuous"]),
  supports: words(supportKinds),
  quantity: words<Quantity>(keysOf(quantities), quantitySynonyms),
  grade: { choices: grades, read: readGrade } satisfies Words<string>,
  yesNo: {
    choices: ["true", "false"],
    read(text: string): boolean | Unreadable {
      const answer = readYesNo(text);
      return answer instanceof Unreadable ? answer : answer === "true";
    },
  } satisfies Words<boolean>,
};
