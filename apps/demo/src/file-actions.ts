// Opening, saving and converting. Each tells the user if it fails, and then leaves the form as it was.
import { type Fields, fileLimits, type Notation, type UnitSystem } from "@springwright/formats";
import { unitsIn } from "@springwright/formats/internal";
import { chooseUnits } from "./state/chosen-units";
import { textAt } from "./state/fields";
import { draftKey, type Mode } from "./state/session";
import { unitsOffer } from "./state/unit-defaults";
import type { Controls } from "./state/use-session";
import { lanes } from "./work/lane";
import { messageOf, type OutputOf } from "./work/protocol";

export async function attempt({ notify }: Controls, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify({ text: messageOf(error), isError: true });
  }
}

export function download(name: string | undefined, extension: string, content: BlobPart): void {
  const stem = (name ?? "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["spring"];
  const link = document.createElement("a");
  link.download = `${stem.join("-").slice(0, 80)}${extension}`;
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function showOpened(controls: Controls, { opened, remarks }: OutputOf<"open">, text: string): void {
  chooseUnits(unitsIn(opened.fields));
  controls.replace(opened, text);
  if (remarks.length > 0) controls.notify({ text: [text, ...remarks].join(" "), canUndo: true, stays: true });
}

/** One byte over the limit is enough for the reader to refuse the file. */
export const bytesOf = async (file: File): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, fileLimits.springFileBytes + 1).arrayBuffer());

/** A table that is dropped anywhere on a form with a cam is its lift, except in the Stock view. */
async function openLiftTable(controls: Controls, file: File): Promise<void> {
  const input = { content: await bytesOf(file), file: file.name, fields: controls.latest().fields };
  const { fields, remarks } = await lanes.files.run("liftTable", input);
  controls.edit({ fields });
  controls.notify({ text: [`Took the lift from ${file.name}.`, ...remarks].join(" "), stays: remarks.length > 0 });
}

export const openFile = (controls: Controls, file: File): Promise<void> =>
  attempt(controls, async () => {
    const { view, fields } = controls.latest();
    if (view !== "stock" && /\.(csv|tsv)$/i.test(file.name) && "motion" in fields) return openLiftTable(controls, file);
    const isList = view === "stock" ? !/\.(ya?ml|json)$/i.test(file.name) : /\.(csv|tsv|xlsx?)$/i.test(file.name);
    if (isList) return (await import("./stock/list-state")).openList(controls, file);
    const content = await bytesOf(file);
    const wanted = controls.latest().view === "design" ? "requirement" : "spring";
    showOpened(
      controls,
      await lanes.files.run("openBytes", { content, file: file.name, wanted }),
      `Opened ${file.name}.`,
    );
  });

export async function saveFields(fields: Fields, notation: Notation, suffix = ""): Promise<void> {
  download(textAt(fields, ["name"]), `${suffix}.${notation}`, await lanes.files.run("text", { fields, notation }));
}

export const switchUnits = (controls: Controls, mode: Mode, units: UnitSystem): Promise<void> =>
  attempt(controls, async () => {
    chooseUnits(units);
    const page = controls.latest();
    const { fields } = page;
    if (unitsIn(fields) === units) return;
    const converted = await lanes.files.run("changeUnits", { fields, units, mode });
    if (draftKey(controls.latest()) !== draftKey(page)) return;
    if (controls.latest().fields !== fields) return switchUnits(controls, mode, units);
    controls.edit({ fields: converted });
    const offer = mode === "check" ? undefined : unitsOffer(converted, units);
    if (!offer) return;
    const run = (): void => controls.replace({ fields: offer.fields }, offer.done);
    controls.notify({ text: offer.text, stays: true, action: { label: offer.label, run } });
  });
