import { describeSpring, describeVerdict, formatQuantity } from "@springwright/formats";
import { quantities } from "@springwright/physics";
import { capitalized } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { Downloads } from "./downloads";
import { choose, type ResultView } from "./use-result";
import { goalOf } from "./words";

function Verdict({ view: { shown } }: { view: ResultView }): JSX.Element {
  return <strong class={shown.ok ? "mark ok" : "mark fails"}>{capitalized(describeVerdict(shown))}</strong>;
}

function Standing({ view }: { view: ResultView }): JSX.Element | null {
  const { design, front, leadIndex, candidates } = view.solved;
  if (view.index === leadIndex) {
    const text = design ? goalOf(design.objective) : front && candidates.length > 1 && "The compromise";
    return text ? <span>{text}</span> : null;
  }
  return (
    <span>
      Your choice.{" "}
      <button type="button" class="link" onClick={() => choose(view, leadIndex)}>
        Back to the {design ? "best" : "compromise"}
      </button>
    </span>
  );
}

export function Headline({ view }: { view: ResultView }): JSX.Element {
  const { shown, description, units } = view;
  const leading = [
    ...description.keyDimensions.filter((name) => name !== description.stock.size),
    description.loading.rate,
  ];
  return (
    <header class="headline">
      <div>
        <h2>{describeSpring(shown, units)}</h2>
        <p>
          <Verdict view={view} />
          {shown.spring.name && <span>{shown.spring.name}</span>}
          {shown.mustBePreset && <span>Must be preset</span>}
          <Standing view={view} />
        </p>
      </div>
      <Downloads view={view} />
      <dl>
        {leading.map((quantity) => (
          <div key={quantity}>
            <dt>{quantities[quantity].label}</dt>
            <dd>{formatQuantity(quantity, shown.values[quantity], units)}</dd>
          </div>
        ))}
      </dl>
    </header>
  );
}
