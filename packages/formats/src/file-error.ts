/** One thing wrong with a user's file. */
export interface FileProblem {
  line?: number;
  /** The field's keys joined by dots, or a column's heading. */
  field?: string;
  /** The value as it was typed, what is wrong with it, and the remedy. */
  message: string;
}

/** A problem in one line, as `file:line: field: message`. */
export const describeProblem = (file: string, { line, field, message }: FileProblem): string =>
  `${file}${line === undefined ? "" : `:${line}`}: ${field === undefined ? "" : `${field}: `}${message}`;

const MOST_SHOWN = 30;

/** Thrown for a file that cannot be used. Lists everything wrong with it. */
export class FileError extends Error {
  override name = "FileError";
  readonly problems: readonly FileProblem[];

  constructor(file: string, problems: readonly FileProblem[]) {
    const inOrder = problems.toSorted((a, b) => (a.line ?? Number.MAX_VALUE) - (b.line ?? Number.MAX_VALUE));
    const lines = inOrder.slice(0, MOST_SHOWN).map((problem) => describeProblem(file, problem));
    if (problems.length > MOST_SHOWN) lines.push(`… and ${problems.length - MOST_SHOWN} more.`);
    super(lines.join("\n"));
    this.problems = inOrder;
  }
}

/** A value that cannot be read: what is wrong and the remedy, worded to follow the value. */
export class Unreadable {
  constructor(readonly problem: string) {}
}

/** A user's text in quotes: on one line, and cut short if it is long. */
export const quote = (text: string): string => `"${printable(text.length > 60 ? `${text.slice(0, 57)}…` : text)}"`;

/** Replaces line breaks and control characters, which could disturb a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ");
