import type { AuditChart } from "@springwright/problems";
import { type ChartOptions, figure } from "./figure";
import { ALLOWED, lineStyle, pointStyle, type Series } from "./series";

/** A chart of a paper's audit, such as Fattouh's weight–diameter plane, or any lines and points in that form. */
export function auditChart({ title, x, y, series }: AuditChart, options: ChartOptions = {}): string {
  const drawn = series.map(({ label, mark, points }, index): Series => {
    if (mark === "area") return { label, mark, points, colour: ALLOWED };
    const before = series.slice(0, index).filter((other) => other.mark !== "area");
    const { colour } = lineStyle(before.length);
    const rank = before.filter((other) => other.mark === mark).length;
    if (mark === "line") return { ...lineStyle(rank), colour, label, points };
    return { ...pointStyle(rank), colour, label, points, size: points.length > 20 ? 2.5 : 4.5 };
  });
  return figure({ title, x, y, series: drawn, aspect: 0.62 }, options);
}
