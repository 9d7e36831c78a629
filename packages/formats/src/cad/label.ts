/** CAD and solver files are in millimetres. */
export const MM_PER_METRE = 1000;

/** A user's name for a spring as one line of text, without the control characters that could end a record. */
const oneLine = (name = ""): string => name.replace(/[\p{C}\s]+/gu, " ").trim() || "Spring";

/** The same in printable ASCII, for formats that know no other: accents are dropped, and the rest becomes `?`. */
export const asciiLine = (name: string | undefined, longest: number): string =>
  oneLine(name)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, "?")
    .slice(0, longest);
