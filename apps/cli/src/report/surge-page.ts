import type { SurgeResponse } from "@springwright/dynamics";
import { describeSpring, describeVerdict, formatMessage, type UnitSystem } from "@springwright/formats";
import { type AnySpring, type Assessment, type Message, surgeCurves } from "@springwright/problems";
import { capitalized } from "@springwright/problems/internal";
import { type Block, campbellChart, surgeChart, type Table, turnChart } from "@springwright/report";
import { inputBlock, page, titleOf } from "./page";

export function surgePage(
  assessment: Assessment<AnySpring>,
  response: SurgeResponse,
  [worst, speeds]: readonly Table[],
  units: UnitSystem,
): string {
  const { spring, ok, warnings, assumptions } = assessment;
  const curves = surgeCurves(response);
  const { speed } = curves.worst.contactForce;
  const listed = (heading: string, messages: readonly Message[]): Block[] =>
    messages.length > 0 ? [{ heading, list: messages.map((message) => formatMessage(message, units)) }] : [];
  return page({
    title: titleOf(spring),
    subtitle: `Surge under the cam: ${describeSpring(assessment, units)}`,
    verdict: { ok, text: `${capitalized(describeVerdict(assessment))}.` },
    blocks: [
      listed("Warnings", warnings),
      { heading: "Worst values", table: worst },
      { heading: "Stress against cam speed", chart: (width) => surgeChart(curves, { units, width }) },
      { heading: "Campbell diagram", chart: (width) => campbellChart(curves, { units, width }) },
      {
        heading: "Force over one turn, where the contact force is least",
        chart: (width) => turnChart(response.turn(speed), speed, { units, width }),
      },
      { heading: "Speeds", table: speeds },
      listed("Assumptions", assumptions),
      inputBlock(spring, units),
    ],
  });
}
