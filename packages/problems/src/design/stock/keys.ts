// Which keys a listed spring keeps, which it takes from a requirement, and which have no effect.

import { findMaterial } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { AnyRequirement, AnySpring, GivenSpring } from "../../springs/inputs";
import { ANY_MATERIAL, listOf } from "../input/base";
import type { FieldSpec } from "../input/fields";
import { merged } from "../input/merged";
import { TARGETS_KEY } from "../targets/targets";
import { type Message, notes, say } from "../text/message";

type Input = Record<string, unknown>;

/** Of the keys for an order, only `quantity` is the buyer's to choose for a listed spring. */
const namesPart = ({ key, group }: FieldSpec): boolean => group === "order" && key !== "quantity";

/** What a listed spring is: its dimensions, its material and how it is made. The requirement says how it is used. */
const belongsToSpring = (field: FieldSpec): boolean =>
  Boolean(field.isOfSpring) || field.group === "geometry" || field.group === "material" || namesPart(field);

/** The keys that say how a new spring is to be made. */
const isForMaking = (field: FieldSpec): boolean =>
  field.group === "geometry" || field.group === "making" || namesPart(field);

function pick(input: object, fields: readonly FieldSpec[]): Input {
  const picked: Input = {};
  for (const { key } of fields) if ((input as Input)[key] !== undefined) picked[key] = (input as Input)[key];
  return picked;
}

const comparable = (value: unknown): string =>
  typeof value === "string" ? (findMaterial(value)?.name ?? value) : JSON.stringify(value);

/** Puts listed springs under a requirement's conditions, and records the keys of both that are then not used. */
export class KeyMerger {
  private readonly ownFields: FieldSpec[];
  private readonly usageFields: FieldSpec[];
  private readonly conditions: Input;
  /** For each key of the requirement that a spring may have too, the values that agree with it. */
  private readonly asked: [key: string, values: string[]][];
  private readonly keptBySprings = new Map<string, number>();
  private withoutHand = 0;
  /** The keys of listed springs that say how they are used. */
  readonly unusedOfSprings = new Set<string>();

  constructor(
    private readonly requirement: AnyRequirement | AnySpring,
    private readonly description: TypeDescription,
  ) {
    const { fields, loading } = description;
    this.ownFields = fields.spring.filter(belongsToSpring);
    this.usageFields = fields.spring.filter((field) => !belongsToSpring(field) && field.group !== "identity");
    const shared = fields.spring.filter(
      (field) =>
        (field.isOfSpring || field.group === "making" || !(isForMaking(field) || field.group === "material")) &&
        field.key !== loading.position.key,
    );
    const { type, unitsChecked } = requirement;
    this.conditions = { ...(type && { type }), ...(unitsChecked && { unitsChecked }), ...pick(requirement, shared) };
    const { material, ...made } = pick(requirement, this.ownFields);
    this.asked = Object.entries(made).flatMap(([key, value]) =>
      key in this.conditions ? [[key, [comparable(value)]]] : [],
    );
    if (!listOf(material).includes(ANY_MATERIAL)) this.asked.unshift(["material", listOf(material).map(comparable)]);
  }

  merge(listed: GivenSpring): Input {
    const own = pick(listed, this.ownFields);
    for (const [key, values] of this.asked)
      if (key in own && !values.includes(comparable(own[key])))
        this.keptBySprings.set(key, (this.keptBySprings.get(key) ?? 0) + 1);
    for (const [key, value] of Object.entries(pick(listed, this.usageFields)))
      if (!this.unusedOfSprings.has(key) && comparable(value) !== comparable(this.conditions[key]))
        this.unusedOfSprings.add(key);
    if (!listed.hand) this.withoutHand++;
    if (listed.unitsChecked) own.unitsChecked = true;
    return merged(this.conditions, own);
  }

  notes(): Message[] {
    const { fields, loading } = this.description;
    const travel: readonly string[] = [loading.stroke, loading.rate, loading.position.key, TARGETS_KEY];
    const isUntestedLoad = ({ key, group }: FieldSpec): boolean => group === "loads" && !travel.includes(key);
    const onlyForSearch = fields.requirement.filter(
      (field) => (isForMaking(field) || isUntestedLoad(field)) && !(field.key in this.conditions),
    );
    // The hand rules out the springs of the other hand, so it is used.
    const { hand, ...others } = pick(this.requirement, onlyForSearch);
    const unused = Object.keys(others);
    return notes(
      unused.length > 0 &&
        say`These keys are not used, because a listed spring is taken as it is: ${unused.join(", ")}.`,
      hand !== undefined &&
        this.withoutHand > 0 &&
        say`The list gives no hand for ${this.withoutHand} of its springs. Check that the one you choose is ${String(hand)}-handed.`,
      ...[...this.keptBySprings].map(
        ([key, count]) =>
          say`The requirement's value of ${key} is not used for ${count} listed ${count === 1 ? "spring, which has its" : "springs, which have their"} own.`,
      ),
      this.unusedOfSprings.size > 0 &&
        say`These values of the list are not used, because the requirement says how a spring is used: ${[...this.unusedOfSprings].join(", ")}.`,
    );
  }
}
