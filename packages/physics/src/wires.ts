import { INCH } from "./constants";

/** Stock wire diameters. `din-2076` is as tabulated by Fattouh et al. (1984); `us-standard` is Sandgren's (1990) list. */
export const wireSeries: Readonly<Record<"din-2076" | "us-standard", readonly number[]>> = {
  "din-2076": [
    0.3, 0.32, 0.36, 0.4, 0.45, 0.5, 0.56, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7,
    1.8, 1.9, 2, 2.1, 2.25, 2.4, 2.5, 2.6, 2.8, 3, 3.2, 3.4, 3.6, 3.8, 4, 4.25, 4.5, 4.75, 5, 5.3, 5.6, 6, 6.3, 6.5, 7,
    7.5, 8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12, 12.5, 13, 14, 15, 16, 17,
  ].map((size) => size / 1000),
  "us-standard": [
    0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018, 0.02, 0.023, 0.025, 0.028,
    0.032, 0.035, 0.041, 0.047, 0.054, 0.063, 0.072, 0.08, 0.092, 0.105, 0.12, 0.135, 0.148, 0.162, 0.177, 0.192, 0.207,
    0.225, 0.244, 0.263, 0.283, 0.307, 0.331, 0.362, 0.394, 0.4375, 0.5,
  ].map((size) => size * INCH),
};

/** The name of a series of stock wires. */
export type WireSeries = keyof typeof wireSeries;
