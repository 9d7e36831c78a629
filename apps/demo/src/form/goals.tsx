import type { Quantity } from "@springwright/physics";
import type { Objective } from "@springwright/problems";
import { listOf } from "@springwright/problems/internal";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { goalOf } from "../result/words";
import { setAt } from "../state/fields";
import { useForm } from "./context";
import { Picker } from "./inputs";
import { objectivesFor } from "./objectives";
import { Group, RemoveButton, Row } from "./row";

const senses = ["minimize", "maximize"] as const;

const optionOf = (objective: Objective): [goal: string, text: string] => [
  `${objective.sense} ${objective.quantity}`,
  goalOf(objective),
];

const help = {
  design: "Of the springs that meet all limits, the one with the best value of this quantity is chosen.",
  front: "The front shows the springs for which one objective cannot improve unless another gets worse.",
};

/** What to make small or large: one goal for a design, two or three for a front. Each is held as "sense quantity". */
export function Goals({ offered, isFront }: { offered: readonly Quantity[]; isFront: boolean }): JSX.Element {
  const { fields, change } = useForm();
  const named = senses.flatMap((sense) => listOf(fields[sense]).map((quantity) => `${sense} ${quantity}`));
  // A file lists what to minimize first, but a row must not move while it is being changed.
  const lastOrder = useRef<string[]>([]);
  const isSame = lastOrder.current.toSorted().join() === named.toSorted().join();
  const goals = named.length === 0 ? ["minimize mass"] : isSame ? lastOrder.current : named;
  const store = (next: string[]): void => {
    lastOrder.current = next;
    const under = (sense: string): string | string[] | undefined => {
      const own = next.filter((goal) => goal.startsWith(sense)).map((goal) => goal.slice(sense.length + 1));
      return own.length > 1 ? own : own[0];
    };
    change(senses.reduce((soFar, sense) => setAt(soFar, [sense], under(sense)), fields));
  };
  const groups = objectivesFor(offered).map(([label, objectives]) => ({ label, options: objectives.map(optionOf) }));
  const listed = groups.flatMap(({ options }) => options.map(([goal]) => goal));
  const fromFile = senses
    .flatMap((sense) => offered.map((quantity) => optionOf({ sense, quantity })))
    .filter(([goal]) => goals.includes(goal) && !listed.includes(goal));
  // Cost rises with mass, so the two make no trade-off.
  const spare = listed.find((goal) => !goals.includes(goal) && goal !== "minimize cost") ?? "";
  const last = goals.length - 1;

  return (
    <Group title={isFront ? "Objectives" : "Objective"}>
      {goals.map((goal, index) => (
        <Row
          key={index}
          paths={index === last ? senses.map((sense) => [sense]) : []}
          help={index === last ? help[isFront ? "front" : "design"] : undefined}
        >
          <Picker
            label={isFront ? `Objective ${index + 1}` : "Objective"}
            options={Object.fromEntries(fromFile)}
            groups={groups}
            value={goal}
            onPick={(next) => store(goals.with(index, next))}
          />
          {goals.length > (isFront ? 2 : 1) && (
            <RemoveButton what={`objective ${index + 1}`} onClick={() => store(goals.toSpliced(index, 1))} />
          )}
        </Row>
      ))}
      {isFront && goals.length < 3 && (
        <button type="button" class="link" onClick={() => store([...goals, spare])}>
          + Add an objective
        </button>
      )}
    </Group>
  );
}
