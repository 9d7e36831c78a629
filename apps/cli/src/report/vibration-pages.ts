import type { HarmonicResponse, Modes } from "@springwright/dynamics";
import { frequencyCurves } from "@springwright/problems";

import { type Block, frequencyChart, modeChart, responseChart, type Table } from "@springwright/report";
import type { Beam } from "../beam-state";
import type { Loaded } from "../load";
import { inputBlock, page, titleOf } from "./page";

/** A result as the terminal shows it. */
interface Shown {
  subject: string;
  table: Table;
  remarks: string[];
}

function frequencyBlock({ spring, units }: Loaded, { options }: Beam): Block {
  const curves = frequencyCurves(spring, { supports: options.supports });
  return { heading: "Frequencies against deflection", chart: (width) => frequencyChart(curves, { units, width }) };
}

export const bucklingPage = (loaded: Loaded, beam: Beam, text: string): string =>
  page({
    title: titleOf(loaded.spring),
    verdict: { ok: false, text },
    blocks: [frequencyBlock(loaded, beam), inputBlock(loaded.spring, loaded.units)],
  });

export const modesPage = (loaded: Loaded, beam: Beam, result: Modes, { subject, table, remarks }: Shown): string =>
  page({
    title: titleOf(loaded.spring),
    subtitle: `Beam model: ${subject}`,
    blocks: [
      { heading: "Modes", table, caption: remarks.join(" ") },
      { heading: "Mode shapes", chart: (width) => modeChart(result, { width }) },
      frequencyBlock(loaded, beam),
      inputBlock(loaded.spring, loaded.units),
    ],
  });

export function responsePage(loaded: Loaded, result: HarmonicResponse, shown: Shown, stiffness?: boolean): string {
  const { spring, units } = loaded;
  const { operatingFrequency } = spring;
  return page({
    title: titleOf(loaded.spring),
    subtitle: `Beam model: ${shown.subject}`,
    blocks: [
      { heading: "Response", chart: (width) => responseChart(result, { units, width, stiffness, operatingFrequency }) },
      { heading: "Points", table: shown.table, caption: shown.remarks.join(" ") },
      inputBlock(spring, units),
    ],
  });
}
