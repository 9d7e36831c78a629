// Inside [ ] and { }, YAML ends a value at every comma, so it splits `2,5` and `10,000,000` into pieces.
import { isScalar, type Scalar } from "yaml";
import { Unreadable } from "../file-error";
import { DECIMAL_STYLE, readNumber } from "../units/number";

const isPlain = (node: unknown): node is Scalar.Parsed => isScalar(node) && node.type === "PLAIN";

/** The two scalars as one number, if only a comma separates them and they would make one. */
export function rejoin(soFar: string, left: unknown, right: unknown): string | undefined {
  if (!isPlain(left) || !isPlain(right) || right.range[0] !== left.range[1] + 1) return undefined;
  if (!/^[+-]?\d[\d., ]*$/.test(soFar) || !/^\d/.test(right.source)) return undefined;
  const joined = `${soFar},${right.source}`;
  const number = readNumber(joined, DECIMAL_STYLE);
  return number instanceof Unreadable || /^[\d.,/]/.test(number.rest) ? undefined : joined;
}

/** A list's items with such pieces put together, or undefined if it has none. */
export function rejoinList(nodes: readonly unknown[]): string[] | undefined {
  if (!nodes.every(isScalar)) return undefined;
  const items: string[] = [];
  nodes.forEach((node, index) => {
    const joined = index > 0 ? rejoin(items[items.length - 1], nodes[index - 1], node) : undefined;
    if (joined) items[items.length - 1] = joined;
    else items.push(String(node.value));
  });
  return items.length < nodes.length ? items : undefined;
}
