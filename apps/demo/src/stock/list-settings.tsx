// The corrections that apply to a whole list.
import type { JSX } from "preact";
import { gradeGroups } from "../form/grades";
import { type OptionGroup, Picker } from "../form/inputs";
import { Row } from "../form/row";
import { springTypes } from "../state/session";
import { Card } from "../ui/card";
import type { OpenList } from "./use-search";

const encodings = {
  "": "Detected",
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "windows-1252": "Western European (1252)",
  "windows-1250": "Central European (1250)",
  "windows-1251": "Cyrillic (1251)",
  "koi8-r": "Cyrillic (KOI8-R)",
  "windows-1253": "Greek (1253)",
  "windows-1254": "Turkish (1254)",
  "windows-1255": "Hebrew (1255)",
  "windows-1256": "Arabic (1256)",
  "windows-1257": "Baltic (1257)",
  "windows-1258": "Vietnamese (1258)",
  "windows-874": "Thai (874)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  gbk: "Simplified Chinese (GBK)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
};

interface SettingProps {
  list: OpenList;
  name: "encoding" | "type" | "units" | "material";
  label: string;
  options: Record<string, string>;
  groups?: readonly OptionGroup[];
}

const Setting = ({ list: { corrections, correct }, name, ...picker }: SettingProps): JSX.Element => (
  <Row label={picker.label} paths={[]}>
    <Picker
      {...picker}
      value={corrections[name] ?? ""}
      onPick={(value) => correct({ ...corrections, [name]: value || undefined })}
    />
  </Row>
);

export function ListSettings({ list }: { list: OpenList }): JSX.Element {
  const { corrections, correct, decoded, isFile } = list;
  const reset = (
    <button type="button" disabled={!Object.values(corrections).some(Boolean)} onClick={() => correct({})}>
      Undo all corrections
    </button>
  );
  return (
    <Card title="The whole list" tools={reset} wide>
      <div class="stock-settings">
        {decoded?.sheets && (
          <Row label="Sheet" paths={[]}>
            <Picker
              label="Sheet"
              options={Object.fromEntries(decoded.sheets.map((sheet) => [sheet, sheet]))}
              value={corrections.sheet ?? decoded.sheet ?? ""}
              // The other corrections were for another sheet's columns.
              onPick={(sheet) => correct({ sheet })}
            />
          </Row>
        )}
        {isFile && !decoded?.sheets && <Setting list={list} name="encoding" label="Encoding" options={encodings} />}
        <Setting list={list} name="type" label="Type of spring" options={{ "": "By the columns", ...springTypes }} />
        <Setting
          list={list}
          name="units"
          label="Numbers with no unit"
          options={{ "": "As the list or the form", metric: "Metric", us: "US" }}
        />
        <Setting
          list={list}
          name="material"
          label="Rows with no material"
          options={{ "": "As the form" }}
          groups={gradeGroups}
        />
      </div>
    </Card>
  );
}
