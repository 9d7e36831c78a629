import { type Fields, fieldsOf } from "@springwright/formats";
import { describeStandIn, type ListedSpring, takenFromList, unitsIn } from "@springwright/formats/internal";
import type { StandIn } from "@springwright/problems";
import { attempt } from "../file-actions";
import { textAt } from "../state/fields";
import type { Controls } from "../state/use-session";
import { lanes } from "../work/lane";

export type Match = Pick<StandIn<ListedSpring>, "item" | "assessment" | "obstacle">;

/** A stand-in takes the place in Check of the spring that it was found for. */
let lastSwap: { original: Fields; standIn: string } | undefined;

/** The user's own spring, if these fields are those of the stand-in that took its place. */
export const originalOf = (fields: Fields): Fields | undefined =>
  lastSwap?.standIn === JSON.stringify(fields) ? lastSwap.original : undefined;

export const openMatch = (controls: Controls, listName: string, match: Match, known: string[] = []): Promise<void> =>
  attempt(controls, async () => {
    const { item, assessment, obstacle } = match;
    const { fields: asked, stock } = controls.latest();
    const isStandIn = stock?.search === "stand-ins";
    const spring = takenFromList(
      assessment.spring,
      item,
      listName,
      isStandIn ? undefined : textAt(asked, ["name"]) || undefined,
    );
    const metric = fieldsOf(spring);
    const fields = await lanes.files.run("convert", { fields: metric, units: unitsIn(asked) });
    if (isStandIn) lastSwap = { original: originalOf(asked) ?? asked, standIn: JSON.stringify(fields) };
    const text = `Opened ${spring.partNumber ?? `line ${item.line} of ${listName}`}.`;
    controls.replace({ view: "check", fields }, text);
    // Check cannot show these: it knows neither the row, nor the requirement, nor the spring that was to be replaced.
    const cautions = [...known, obstacle && `In your spring's place: ${describeStandIn(match)}.`, item.warning].filter(
      Boolean,
    );
    if (cautions.length > 0) controls.notify({ text: [text, ...cautions].join(" "), canUndo: true, stays: true });
  });
