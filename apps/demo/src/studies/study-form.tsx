// What the race's form and the papers' form share.
import type { Fields, FileProblem } from "@springwright/formats";
import type { ParameterValues, ProblemParameter } from "@springwright/problems";
import { capitalized } from "@springwright/problems/internal";
import type { ComponentChildren, JSX } from "preact";
import { FormContext, useForm } from "../form/context";
import { Select, TextInput } from "../form/inputs";
import { Fold, Row } from "../form/row";
import { textAt } from "../state/fields";
import type { Controls } from "../state/use-session";
import type { Catalog } from "../work/jobs/studies";

type Parameters = Readonly<Record<string, ProblemParameter>>;

export interface StudyProps {
  controls: Controls;
  catalog: Catalog;
}

/** Studies are slow, so they wait this long, in ms, for typing to pause. */
export const PAUSE = 350;

export const givenParameters = (fields: Fields, known: Parameters): ParameterValues =>
  Object.fromEntries(
    Object.keys(known)
      .map((key) => [key, textAt(fields, ["parameters", key]).trim()])
      .filter(([, text]) => text !== ""),
  );

/** A text of the library with the form's labels in the place of the parameters' keys. */
export const withLabels = (text: string, known: Parameters): string =>
  text.replace(/\bParameter (\w+)|\b[a-z]+[A-Z]\w*/g, (whole, key = whole) =>
    Object.hasOwn(known, key) ? `“${capitalized(known[key].description.split(";")[0])}”` : whole,
  );

/** A run's error in one of its parameters, to be shown at that field. */
export function parameterProblems(known: Parameters, error = ""): FileProblem[] {
  const [, key] = /^Parameter (\w+) /.exec(error) ?? [];
  return key ? [{ field: `parameters.${key}`, message: withLabels(error, known) }] : [];
}

export function StudyForm(props: {
  controls: Controls;
  problems: FileProblem[];
  children: ComponentChildren;
}): JSX.Element {
  const { controls, problems, children } = props;
  const change = (fields: Fields): void => controls.edit({ fields });
  return (
    <FormContext.Provider value={{ fields: controls.page.fields, units: "metric", problems, change }}>
      {children}
    </FormContext.Provider>
  );
}

export function ParameterRows({ known }: { known: Parameters }): JSX.Element | null {
  const { fields, set } = useForm();
  if (Object.keys(known).length === 0) return null;
  return (
    <Fold title="Use your own numbers" keys={["parameters"]}>
      <div class="wordy">
        {Object.entries(known).map(([key, parameter]) => {
          const path = ["parameters", key];
          const label = capitalized(parameter.description);
          const fallback = String(parameter.default);
          return (
            <Row key={key} label={label} paths={[path]}>
              {"choices" in parameter ? (
                <Select
                  path={path}
                  label={label}
                  options={Object.fromEntries(parameter.choices.map((choice) => [choice, choice]))}
                  fallback={fallback}
                />
              ) : (
                <TextInput path={path} label={label} unit={parameter.unit ?? ""} placeholder={fallback} />
              )}
            </Row>
          );
        })}
      </div>
      <button type="button" disabled={!fields.parameters} onClick={() => set(["parameters"], undefined)}>
        Back to the published numbers
      </button>
    </Fold>
  );
}
