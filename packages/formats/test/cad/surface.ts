/** The triangles of a binary STL file: nine coordinates and a normal each. */
export function readStl(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const count = view.getUint32(80, true);
  if (bytes.length !== 84 + 50 * count) throw new Error("The file's length does not match its count of triangles.");
  const point = (at: number) => [0, 4, 8].map((offset) => view.getFloat32(at + offset, true));
  return Array.from({ length: count }, (_, i) => ({
    normal: point(84 + 50 * i),
    corners: [12, 24, 36].map((offset) => point(84 + 50 * i + offset)),
  }));
}

export type Triangles = ReturnType<typeof readStl>;

export const minus = (a: number[], b: number[]) => a.map((value, i) => value - b[i]);
export const dot = (a: number[], b: number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: number[], b: number[]) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

/** Positive when the triangles face outwards. */
export const volumeOf = (triangles: Triangles) =>
  triangles.reduce((sum, { corners: [a, b, c] }) => sum + dot(a, cross(b, c)) / 6, 0);

/** Whether, going by coordinates alone, every edge is run along exactly once in each direction. */
export function isClosed(triangles: Triangles): boolean {
  const numbers = new Map<string, number>();
  const numberOf = (point: number[]) => {
    const key = String.fromCharCode(...new Uint16Array(Float32Array.from(point, (value) => value + 0).buffer));
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key);
  };
  const edges = triangles.flatMap(({ corners }) =>
    corners.map(numberOf).map((from, i, all) => [from, all[(i + 1) % 3]]),
  );
  const seen = new Set(edges.map(([from, to]) => from * numbers.size + to));
  return seen.size === edges.length && edges.every(([from, to]) => from !== to && seen.has(to * numbers.size + from));
}

export function extentOf(triangles: Triangles) {
  const points = triangles.flatMap(({ corners }) => corners);
  const most = (measure: (point: number[]) => number) => points.reduce((a, p) => Math.max(a, measure(p)), -Infinity);
  return {
    bottom: -most(([, , z]) => -z),
    top: most(([, , z]) => z),
    diameter: 2 * most(([x, y]) => Math.hypot(x, y)),
  };
}

/** Where a vertical line enters (+1) and leaves (−1) the solid, from the bottom up. */
export function crossings(triangles: Triangles, x: number, y: number) {
  const hits = triangles.flatMap(({ corners }) => {
    const areas = corners.map((_, i) => {
      const [p, q] = [corners[(i + 1) % 3], corners[(i + 2) % 3]];
      return (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    });
    if (!areas.every((area) => area > 0) && !areas.every((area) => area < 0)) return [];
    const whole = areas[0] + areas[1] + areas[2];
    return [
      {
        z:
          dot(
            areas,
            corners.map((corner) => corner[2]),
          ) / whole,
        sense: -Math.sign(whole),
      },
    ];
  });
  return hits.sort((a, b) => a.z - b.z);
}
