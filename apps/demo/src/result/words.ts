import { formatQuantity, type UnitSystem } from "@springwright/formats";
import { quantities } from "@springwright/physics";
import type { Candidate, Objective, Profile } from "@springwright/problems";

export const goalOf = ({ quantity, sense }: Objective): string =>
  `${sense === "minimize" ? "Least" : "Greatest"} ${quantities[quantity].label.toLowerCase()}`;

export function summaryOf({ values, material }: Candidate, { stock }: Profile, units: UnitSystem): string {
  const [size, mass] = ([stock.size, "mass"] as const).map((name) => formatQuantity(name, values[name], units));
  return `${size} ${material} ${stock.form}, ${mass}`;
}
