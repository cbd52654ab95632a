import { parameterByKey, type Parameter, type ParameterKey } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import { answerTo } from "../crosswalk/derive";
import { StatedElement } from "../crosswalk/stated-element";
import type { AnyElement } from "../network/elements";
import { isLink } from "../network/sections";
import type { Validity } from "../network/validity";
import { Values } from "../network/values";
import { defaultType, networkTypeOf, type NetworkType } from "../validation/network-type";
import { obligationByType, obligationIn, type Obligation, type ObligationPolicy } from "../validation/obligations";
import { answersFor, entriesFor, isIndispensable, statementOf } from "./answers";
import type { Answer } from "./commands";
import { fedBy, fieldsOf, type Dialect, type Field } from "./fields";

export interface FormField {
  readonly id: string;
  readonly answers: readonly Answer[];
  /** The parameters of Table 1 whose obligation it has to meet. */
  readonly meets: readonly ParameterKey[];
  /** How many places along the track have a value of their own. */
  readonly places: number;
}

/** All that a browser needs to edit one element. */
export interface Form {
  readonly kind: ElementKind;
  readonly fields: readonly FormField[];
  readonly validity: Validity;
  readonly inherited: NetworkType;
  readonly policy: ObligationPolicy;
  readonly onLink: boolean;
  readonly line: string;
}

/** They add to another parameter's answer, and are none by themselves. */
const SUPPLEMENTS: readonly ParameterKey[] = [
  "phaseSeparationInfo",
  "systemSeparationInfo",
  "brakePerfDocRef",
  "classBInstalled",
  "minAxleLoadByVehicleCat",
];

export function formOf(
  above: readonly AnyElement[],
  element: AnyElement,
  dialect: Dialect,
  policy: ObligationPolicy,
): Form {
  const stated = new StatedElement(element);
  const fields = fieldsOf(stated, dialect);
  const inTable1 = new Set(fields.filter(({ vocabulary }) => vocabulary === "table1").map((field) => field.parameter));
  const formField = (field: Field): FormField => {
    const { parameter, id } = field;
    const answers = answersFor(element, field);
    const fed = SUPPLEMENTS.includes(parameter.key) ? [] : fedBy(parameter).filter((one) => !inTable1.has(one));
    const isItsTurn = (one: Parameter): boolean => answers.length > 0 || answerTo(one, stated) === "absent";
    const meets = [parameter, ...fed].filter((one) => one.table1 && isItsTurn(one)).map(({ key }) => key);
    const places = entriesFor(element, field).flatMap(({ statement }) => statement.locationPoints ?? []).length;
    return { id, answers, meets, places };
  };
  const [root = element] = above;
  return {
    kind: element.kind,
    fields: fields.map(formField),
    validity: element.validity,
    inherited: above.reduce(
      (type, one) => networkTypeOf(Values.of(one.kind, one.statements), type),
      defaultType(policy),
    ),
    policy,
    onLink: root.kind === "section" && isLink(root),
    line: root.kind === "section" ? root.line : "",
  };
}

const STRONGEST_FIRST: readonly Obligation[] = ["required", "undetermined", "optional", "does-not-apply"];

/** What is asked of each field, by the network type that the form's present answers give. */
export function obligationsIn(
  { kind, inherited, policy, onLink }: Form,
  answered: readonly { readonly field: Field; readonly answers: readonly Answer[] }[],
): (field: Field, meets: FormField["meets"]) => Obligation {
  const values = Values.of(
    kind,
    answered.flatMap(({ field, answers }) => (field.header ? [] : answers.map((answer) => statementOf(field, answer)))),
  );
  const type = networkTypeOf(values, inherited);
  return (field, meets) => {
    if (field.header) return isIndispensable(field) ? "required" : "optional";
    const own = meets
      .flatMap((key) => parameterByKey(kind, key) ?? [])
      .map((parameter) => obligationIn({ values, onLink }, parameter, obligationByType(parameter, type, policy)));
    return STRONGEST_FIRST.find((obligation) => own.includes(obligation)) ?? "optional";
  };
}
