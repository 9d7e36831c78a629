import { ascending, type Ranked } from "./ranking";

/** Crowding distances within one front (Deb and others 2002), kept true while members are removed. */
class Crowding {
  private readonly axes: { values: number[]; span: number; below: Int32Array; above: Int32Array }[];

  constructor(front: readonly Ranked[]) {
    this.axes = front[0].objectives.map((_, objective) => {
      const values = front.map((member) => member.objectives[objective]);
      const order = values.map((_, index) => index).sort((a, b) => ascending(values[a], values[b]));
      const below = new Int32Array(front.length);
      const above = new Int32Array(front.length);
      order.forEach((member, place) => {
        below[member] = order[place - 1] ?? -1;
        above[member] = order[place + 1] ?? -1;
      });
      return { values, below, above, span: values[order[order.length - 1]] - values[order[0]] };
    });
  }

  distance(member: number): number {
    let sum = 0;
    for (const { values, span, below, above } of this.axes) {
      if (!(span > 0 && span < Infinity)) continue;
      if (below[member] < 0 || above[member] < 0) return Infinity;
      sum += (values[above[member]] - values[below[member]]) / span;
    }
    return sum;
  }

  /** Returns the members whose distance has changed. */
  remove(member: number): number[] {
    return this.axes.flatMap(({ below, above }) => {
      if (below[member] >= 0) above[below[member]] = above[member];
      if (above[member] >= 0) below[above[member]] = below[member];
      return [below[member], above[member]].filter((neighbour) => neighbour >= 0);
    });
  }
}

export function crowdingDistances(front: readonly Ranked[]): number[] {
  const crowding = new Crowding(front);
  return front.map((_, member) => crowding.distance(member));
}

/** Drops the most crowded member, one at a time, until `size` remain (Kukkonen and Deb 2006). */
export function thinned<T extends Ranked>(front: readonly T[], size: number): T[] {
  if (front.length <= size) return [...front];
  const crowding = new Crowding(front);
  const distances = front.map((_, member) => crowding.distance(member));
  const kept = front.map((_, member) => member);
  while (kept.length > size) {
    let worst = 0;
    for (let place = 1; place < kept.length; place++)
      if (distances[kept[place]] < distances[kept[worst]]) worst = place;
    const [removed] = kept.splice(worst, 1);
    for (const neighbour of crowding.remove(removed)) distances[neighbour] = crowding.distance(neighbour);
  }
  return kept.map((member) => front[member]);
}
