// How the best spring compares with the others that a design found.
import { formatQuantity, type UnitSystem } from "@springwright/formats";
import { type Quantity, quantities } from "@springwright/physics";
import { type AnyRequirement, type AnySpring, type Design, feasibleRegion, profileOf } from "@springwright/problems";
import { objectiveChart } from "../charts/choices";
import { regionChart } from "../charts/region";
import type { Block, Page } from "./page";

const MOST_ALTERNATIVES = 6;

function alternativesBlock({ best, alternatives, objective }: Design<AnySpring>, units: UnitSystem): Block {
  const { stock, keyDimensions } = profileOf(best.spring.type);
  const shown = [...new Set<Quantity>([...keyDimensions, "mass", objective.quantity])];
  const rows = [best, ...alternatives.slice(0, MOST_ALTERNATIVES)].map(({ material, values }, rank) => [
    rank === 0 ? "Best" : String(rank + 1),
    material,
    ...shown.map((name) => formatQuantity(name, values[name], units)),
  ]);
  const headings = ["Rank", "Material", ...shown.map((name) => quantities[name].label)];
  return {
    heading: `The best spring on each ${stock.form}`,
    table: { headings, rows, emphasis: ["strong"] },
    caption: alternatives.length === 0 ? `The search gave no spring on any other ${stock.form}.` : undefined,
  };
}

export function designStudy(
  design: Design<AnySpring>,
  requirement: AnyRequirement | undefined,
  units: UnitSystem,
): Page["blocks"] {
  const region = requirement && feasibleRegion(requirement, design.best.spring);
  const { form } = profileOf(design.best.spring.type).stock;
  const hasOthers = design.alternatives.length > 0;
  const charts: Block[] = [];
  if (hasOthers)
    charts.push({
      heading: `Choice of ${form}`,
      chart: (width) => objectiveChart(design, { units, width, focusable: false }),
    });
  if (region) charts.push({ heading: "Feasible region", chart: (width) => regionChart(region, { units, width }) });
  const noRegion: Block = {
    caption: "No feasible region is drawn, because two diameters do not fix a spring of this type.",
  };
  return [alternativesBlock(design, units), charts, region === null ? noRegion : []];
}
