// Everything that can be wrong with a spring or a requirement, of any type.

import type { Housing, MaterialChoice } from "@springwright/physics";
import { materialInService } from "@springwright/physics/internal";
import { descriptionOf, descriptions } from "../../springs/descriptions";
import type { AnyRequirement, AnySpring, AnyTypeName, GivenSpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { typeOf } from "../../springs/types";
import { compareListed } from "../listed/compare";
import { productionFaults } from "../production/fields";
import type { Produced } from "../production/settings";
import { strokeFaults } from "../surge/faults";
import { motionOf } from "../surge/motion";
import { hasTargets } from "../targets/targets";
import { type Message, say } from "../text/message";
import { printable } from "../text/sentence";
import { listOf } from "./base";
import { type Fault, FaultList, throwIfAny } from "./faults";
import { fieldFaults, valueFaults } from "./field-faults";
import { alternativesOf, type FieldSpec, fieldsConcerning, type InputKind } from "./fields";
import { goalFaults, type Unavailable } from "./goal-faults";
import { housingFaults } from "./housing";
import { keyFaults } from "./key-slips";
import { givenLoadFaults } from "./load-faults";
import { hasLoads, withLoadPair } from "./loads";
import { isUsableMaterial } from "./material-faults";
import { orderFaults } from "./order-fields";
import { unitFaults } from "./unit-slips";

type Input = Partial<AnySpring> | Partial<AnyRequirement>;

const inputKeys: ReadonlySet<string> = new Set(
  Object.values(descriptions).flatMap(({ fields }) => [...fields.spring, ...fields.requirement].map(({ key }) => key)),
);

const knownKeys = ["type", "unitsChecked", ...inputKeys];

function unavailableIn(type: SpringType, input: Input): Unavailable {
  const { loading, needLoads } = type.description;
  const lacking: Unavailable = {};
  if (!hasLoads(input, loading))
    for (const quantity of needLoads) lacking[quantity] = [loading.load.key, loading.position.key];
  if (!hasCost(input)) lacking.cost = ["relativeCost"];
  return { ...lacking, ...type.unavailable(input) };
}

/** Whether any of the materials has a price. One that cannot be read is reported elsewhere. */
function hasCost(input: Input): boolean {
  const choices = listOf(input.material);
  const isPriced = (choice: MaterialChoice): boolean =>
    !isUsableMaterial(choice) || materialInService(choice, input).relativeCost !== undefined;
  return choices.length === 0 || choices.some(isPriced);
}

function sharedFaults(type: SpringType, kind: InputKind, input: Input): FaultList {
  const list = new FaultList();
  const { fields, quantities: names } = type.description;
  fieldFaults(list, fields[kind], input);
  productionFaults(list, input as Produced);
  housingFaults(list, input as Housing);
  orderFaults(list, input);
  if (motionOf(input) && !type.underCam) {
    const problem = `is not for ${type.description.name} springs: surge under a cam is calculated for springs of round wire in compression. Remove it.`;
    list.add(["motion"], undefined, problem);
  }
  const isAimed = kind === "requirement" && hasTargets(type.description, input);
  const loaded = isAimed ? { ...input, [type.description.loading.load.key]: [0, 1] } : input;
  goalFaults(list, input, names, () => unavailableIn(type, loaded));
  return list;
}

/**
 * Whether an input has sizes that suggest millimetres or megapascals. In a file, which has units, such sizes are
 * intended.
 */
export function looksUnconverted(kind: InputKind, input: Input): boolean {
  const list = new FaultList();
  unitFaults(list, typeOf(input).description.fields[kind], input);
  return list.faults.length > 0;
}

function slipFaults(type: SpringType, kind: InputKind, input: Input): Fault[] {
  const list = new FaultList();
  const fields = type.description.fields[kind];
  keyFaults(list, fields, input, knownKeys);
  if (!input.unitsChecked) unitFaults(list, fields, input);
  return list.faults;
}

function completeSpringFaults(type: SpringType, spring: Partial<AnySpring>): Fault[] {
  const list = sharedFaults(type, "spring", spring);
  type.springFaults(list, spring);
  givenLoadFaults(list, spring, type.description.loading, () => type.characteristic(spring as AnySpring));
  const motion = motionOf(spring);
  if (motion && list.faults.length === 0)
    strokeFaults(list, motion, Number(type.closedForms(spring as AnySpring).stroke));
  return list.faults;
}

/** A fault in a derived dimension is reported at the key that was given. */
function atGivenKey(fault: Fault, fields: readonly FieldSpec[], given: Readonly<Record<string, unknown>>): Fault {
  const field = fields.find(({ key }) => key === fault.path[0]);
  if (!field || given[field.key] !== undefined) return fault;
  const standIns = fields.filter(({ standsInFor }) => standsInFor === field.key);
  const typed = [...alternativesOf(field, fields), ...standIns].find(({ key }) => given[key] !== undefined);
  if (!typed) return fault;
  const tooSmall = typed.kind === "number" && typed.tooSmall;
  return { path: [typed.key], value: given[typed.key], problem: tooSmall ? printable([tooSmall]) : fault.problem };
}

/** Whether a field gives a dimension in another form than the standard one. */
const isOtherForm = (field: FieldSpec, fields: readonly FieldSpec[]): boolean =>
  !field.required && alternativesOf(field, fields).some(({ required }) => required);

/** A spring in its standard form, with all that is wrong with it. */
export interface CompletedSpring {
  spring: AnySpring;
  faults: Fault[];
  /** Says which given figures disagree with those calculated from the dimensions. */
  warnings: Message[];
}

/** Reads a spring whose dimensions and loads are given in any of their forms. Files, rows and `check` all use this. */
export function completeSpring(given: Partial<AnySpring>): CompletedSpring {
  const type = typeOf(given);
  const { fields, loading } = type.description;
  const list = new FaultList();
  const { spring, listed = {}, warnings: ownWarnings = [] } = type.complete(list, given);
  for (const field of fieldsConcerning(given, fields.spring)) {
    const value = given[field.key as keyof AnySpring];
    const isReplaced = field.alternatives && value !== undefined && value !== null && !(field.key in spring);
    if (isReplaced) valueFaults(list, [field.key], field, value as never);
  }
  const isDerived = ({ path }: Fault): boolean => !(path[0] in given);
  for (const fault of completeSpringFaults(type, spring)) {
    const moved = isDerived(fault) ? atGivenKey(fault, fields.spring, given) : fault;
    // A dimension that could not be derived is missing because of a fault that is reported elsewhere.
    const followsFromOther = moved !== fault && (fault.value === undefined || list.touches(String(moved.path[0])));
    if (!followsFromOther) list.faults.push(moved);
  }
  const { faults } = list;
  const paired = withLoadPair(spring as AnySpring, loading);
  if (faults.length > 0) return { spring: paired, faults, warnings: [] };
  const compared = compareListed(type, paired, listed);
  return { spring: compared.spring, faults, warnings: [...ownWarnings, ...compared.warnings] };
}

/**
 * For a spring in standard form. Other forms of its dimensions stay in it and have no effect, unless their field has
 * `addsToOthers`.
 */
function readCompleteSpring(type: SpringType, given: Partial<AnySpring>): CompletedSpring {
  const fields = type.description.fields.spring;
  const adds = (field: FieldSpec): boolean => field.kind === "number" && Boolean(field.addsToOthers);
  if (!fields.some((field) => adds(field) && given[field.key as keyof AnySpring] !== undefined))
    return { spring: given as AnySpring, faults: completeSpringFaults(type, given), warnings: [] };
  const [spare, rest] = [{ ...given }, { ...given }] as Record<string, unknown>[];
  for (const field of fields) delete (isOtherForm(field, fields) && !adds(field) ? rest : spare)[field.key];
  const read = completeSpring(rest);
  return { ...read, spring: { ...spare, ...read.spring } };
}

/** Whether a spring has every dimension in its standard form. */
const isStandard = (given: { type?: AnyTypeName }): boolean =>
  descriptionOf(given).fields.spring.every(({ key, required }) => !required || key in given);

/** As `completeSpring`, for a spring from a program. One that has every dimension in its standard form is left as it is. */
export function readGivenSpring(given: Partial<AnySpring>): CompletedSpring {
  const type = typeOf(given);
  const slips = slipFaults(type, "spring", given);
  const read = isStandard(given) ? readCompleteSpring(type, given) : completeSpring(given);
  return slips.length > 0 ? { ...read, faults: [...slips, ...read.faults] } : read;
}

/** A spring from a program, in its standard form. Throws an InvalidSpringError if it cannot exist. */
export function standardSpring(given: GivenSpring): AnySpring {
  const { spring, faults } = readGivenSpring(given);
  throwIfAny(faults);
  return spring;
}

/** As `standardSpring`, but a spring that is already in that form is not examined. */
export const inStandardForm = (given: GivenSpring): AnySpring =>
  isStandard(given) ? (given as AnySpring) : standardSpring(given);

/** Everything wrong with a spring, which may be incomplete. */
export const springFaults = (spring: Partial<GivenSpring>): Fault[] => readGivenSpring(spring).faults;

/** Everything wrong with a requirement, which may be incomplete. */
export function requirementFaults(requirement: Partial<AnyRequirement>): Fault[] {
  const type = typeOf(requirement);
  const list = sharedFaults(type, "requirement", requirement);
  type.requirementFaults(list, requirement);
  return [...slipFaults(type, "requirement", requirement), ...list.faults];
}

/** Names the keys that Springwright knows, but that have no effect on this kind of input. */
export function unusedKeyWarnings(type: SpringType, kind: InputKind, input: Input): Message[] {
  const { fields, name } = type.description;
  const isUnused = (key: string): boolean => {
    const field = fields[kind].find((own) => own.key === key);
    if (!field) return true;
    // A complete spring has each dimension in its standard form, and that form is used.
    return kind === "spring" && isOtherForm(field, fields.spring);
  };
  const unused = Object.keys(input).filter(
    (key) => input[key as keyof Input] !== undefined && inputKeys.has(key) && isUnused(key),
  );
  return unused.length === 0 ? [] : [say`These keys are not used in this ${name} ${kind}: ${unused.join(", ")}.`];
}
