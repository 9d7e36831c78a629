import { describeCheck } from "@springwright/formats";
import { describeWorstCase, isBeyondAtWorst, statusWords } from "@springwright/formats/internal";
import type { Check } from "@springwright/problems";
import type { JSX } from "preact";
import { inFormWords } from "../form/labels";
import { Card } from "../ui/card";
import type { ResultView } from "./use-result";

const origins = { user: "Your limit", rules: "From the rule set", default: "A default" };

/** The limit is the upright line: a margin runs to its right, up to 100%, and a shortfall to its left, up to 25%. */
function MarginBar({ check: { margin, ok } }: { check: Check }): JSX.Element {
  const share = Math.max(-0.25, Math.min(1, margin ?? (ok ? 1 : -1)));
  return (
    <span class="bar" aria-hidden="true">
      <span style={{ left: `${20 + 80 * Math.min(0, share)}%`, width: `${80 * Math.abs(share)}%` }} />
    </span>
  );
}

export function Checks({ view: { shown, units, controls } }: { view: ResultView }): JSX.Element {
  const isAtLimit = shown.checks.some(({ binding }) => binding);
  const hasWorst = shown.checks.some(({ worst }) => worst !== undefined);
  const remarks = [
    isAtLimit && "A check that is at limit is met with no margin. It decides the size of this spring.",
    shown.checks.some(({ worstLimit }) => worstLimit) &&
      "Some limits, such as your own, apply to every spring of a batch. Their margin is for the worst case. For the other limits, it is for the nominal spring.",
    inFormWords(describeWorstCase(shown) ?? "", controls.page.type),
  ];
  return (
    <Card title="Checks" note={remarks.filter(Boolean).join(" ")}>
      <table class="checks">
        <thead>
          <tr>
            <th scope="col">Check</th>
            <th scope="col">Value</th>
            {hasWorst && <th scope="col">Worst case</th>}
            <th scope="col">Limit</th>
            <th scope="col" colSpan={2}>
              Margin
            </th>
            <th scope="col">
              <span class="unseen">Status</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {shown.checks.map((check) => {
            const { label, value, worst, limit, margin, status } = describeCheck(check, units);
            return (
              <tr key={check.quantity} data-status={status}>
                <th scope="row">{label}</th>
                <td class="value">{value}</td>
                {hasWorst && (
                  <td class="worst" data-same={worst === value || worst === "–"}>
                    {check.ok && isBeyondAtWorst(check) ? (
                      <strong class="beyond">
                        {worst} <small>beyond limit</small>
                      </strong>
                    ) : (
                      worst
                    )}
                  </td>
                )}
                <td class="limit" title={origins[check.source]}>
                  {limit}
                </td>
                <td class="gauge">
                  <MarginBar check={check} />
                </td>
                <td class="margin">{margin}</td>
                <td class="verdict">
                  <span class={`mark ${status}`}>{statusWords[status]}</span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}
