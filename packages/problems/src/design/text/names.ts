/** A name in lower case, without spaces and punctuation, for comparing. */
export const simplify = (name: string): string => name.toLowerCase().replace(/[\s_.\-–/&,]/g, "");

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Edits between two words, counting a swap of neighbours as one (Damerau 1964). */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
  }
  return rows[a.length][b.length];
}
