import type { JSX } from "preact";
import type { Controls } from "../state/use-session";
import { Pending } from "../ui/status";
import { lanes } from "../work/lane";
import { useJob } from "../work/use-job";
import { Papers } from "./papers";
import { Race } from "./race";

export function Studies({ controls }: { controls: Controls }): JSX.Element {
  const { value: catalog, error } = useJob(lanes.detail, "catalog", null);
  if (!catalog) return <Pending error={error} />;
  const Study = controls.page.view === "papers" ? Papers : Race;
  return <Study controls={controls} catalog={catalog} />;
}
