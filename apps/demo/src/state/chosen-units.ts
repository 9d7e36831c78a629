// The units of a new form: those that the user last chose, or those of their own file or link. Never an example's.
import type { UnitSystem } from "@springwright/formats";

const KEY = "springwright-units";

function stored(): UnitSystem | undefined {
  try {
    return (["metric", "us"] as const).find((units) => units === sessionStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

let chosen = stored();

export const chosenUnits = (): UnitSystem | undefined => chosen;

export function chooseUnits(units: UnitSystem): void {
  chosen = units;
  try {
    sessionStorage.setItem(KEY, units);
  } catch {
    // Without storage, the choice lasts until the page is loaded again.
  }
}
