import { unitsIn } from "@springwright/formats/internal";
import { DEFAULT_TYPE } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { openFile } from "./file-actions";
import { Header } from "./header";
import { chooseUnits, chosenUnits } from "./state/chosen-units";
import { textAt } from "./state/fields";
import { newFields } from "./state/new-form";
import { draftKey, formOf, isMode, type Mode, type Session, views } from "./state/session";
import { withStoredDrafts } from "./state/storage";
import { useSession } from "./state/use-session";
import { lazyModule } from "./ui/lazy-module";
import { NoticeBar } from "./ui/notice-bar";
import { Pending } from "./ui/status";
import type { Library } from "./work/jobs/files";
import { Workspace } from "./workspace";

const useStudies = lazyModule(() => import("./studies/studies"));
const useStock = lazyModule(() => import("./stock/stock-view"));

function firstSession({ examples }: Library): Session {
  const drafts = Object.fromEntries(
    examples.toReversed().map((example) => [draftKey(example), { fields: example.fields }]),
  );
  return withStoredDrafts({ view: "design", type: DEFAULT_TYPE, tab: "spring", drafts });
}

export function App({ library }: { library: Library }): JSX.Element {
  const controls = useSession(useMemo(() => firstSession(library), []));
  const { page } = controls;
  const studies = useStudies(!formOf(page));
  const stock = useStock(page.view === "stock");
  const title = `${textAt(page.fields, ["name"]) || views[page.view]} – Springwright`;
  useEffect(() => {
    document.title = title;
  }, [title]);

  useEffect(() => {
    chooseUnits(chosenUnits() ?? unitsIn(page.fields));
    document.ondragover = (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    };
    document.ondrop = (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      openFile(controls, file);
    };
  }, []);

  // Each new form gets a new workspace, so that the last result is cleared.
  const [newForms, setNewForms] = useState(0);
  const startNew = (mode: Mode): void => {
    controls.replace({ fields: newFields(mode, page.type, chosenUnits() ?? "metric") }, "Started a new form.");
    setNewForms(newForms + 1);
  };

  return (
    <>
      <Header controls={controls} onNew={startNew} />
      <NoticeBar controls={controls} />
      {isMode(page.view) ? (
        <Workspace key={`${draftKey(page)} ${newForms}`} mode={page.view} controls={controls} library={library} />
      ) : page.view === "stock" && stock.module ? (
        <stock.module.StockView key={newForms} controls={controls} library={library} />
      ) : !formOf(page) && studies.module ? (
        <studies.module.Studies controls={controls} />
      ) : (
        <Pending error={formOf(page) ? stock.error : studies.error} />
      )}
    </>
  );
}
