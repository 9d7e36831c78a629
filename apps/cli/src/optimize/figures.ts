/** More digits than in a spring's report, because the results of optimizers differ only in the last ones. */
export const precisely = (value: number, digits = 8): string => String(Number(value.toPrecision(digits)));

export const count = (value: number): string => Math.round(value).toLocaleString("en-US");

export const withUnit = (text: string, unit: string): string => (unit ? `${text} ${unit}` : text);

export const heading = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);
