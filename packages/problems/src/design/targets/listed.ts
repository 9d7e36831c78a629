// Puts a listed spring at the positions that `loads` asks for.
import type { Quantity } from "@springwright/physics";
import type { Characteristic } from "../input/load-faults";
import type { Loading } from "../input/loads";
import { type LoadLine, positionOn, signed, type Target } from "./targets";

function lineOf({ freePosition, loadAt }: Characteristic, loading: Loading): LoadLine {
  const step = freePosition / 4 || 1;
  const near = signed(freePosition, loading) + step;
  const [first, second] = [near, near + step].map((position) => loadAt(signed(position, loading)));
  const rate = (second - first) / step;
  return { rate, offset: first / rate - near };
}

/** The keys that load the spring; or, if it is loose where it must give a load, the quantity that it lacks. */
export function placeAtTargets(
  characteristic: Characteristic,
  targets: readonly Target[],
  loading: Loading,
): { keys: object } | { lacks: Quantity } {
  const line = lineOf(characteristic, loading);
  const free = signed(characteristic.freePosition, loading);
  const positions = [characteristic.freePosition, characteristic.freePosition];
  for (const target of targets) {
    const least = positionOn(line, target);
    // If the target is already met without load, the most loaded end of its range of positions is used.
    const position = least > free || target.state === 0 ? least : target.position[1];
    const isLoaded = position > free && Number.isFinite(position);
    if (isLoaded) positions[target.state] = signed(position, loading);
    else if (target.state === 1 || target.load[0] > 0) return { lacks: loading.load.states[target.state] };
  }
  return { keys: { [loading.position.key]: positions } };
}
