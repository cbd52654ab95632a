import { saysNotElectrified, setName } from "../crosswalk/value-readings";
import type { AnyElement, Statement } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import {
  answerOf,
  answersFor,
  entriesFor,
  hasSets,
  meaningOf,
  problemIn,
  sameAnswers,
  statementOf,
  tidy,
} from "./answers";
import type { Answer, Answers } from "./commands";
import { fieldById, type Field } from "./fields";
import { withHeader } from "./headers";
import { EditRefusal, refusal, type EditProblem } from "./refusal";
import { isRival } from "./rivals";
import { areSame } from "./tree";

/** A field with its new answers. */
export type Setting = readonly [Field, readonly Answer[]];

const entriesOf = ({ kind, statements }: AnyElement): Entry[] => statements.map((one) => entryOf(kind, one));

/** Reads a command's values for an element, or refuses them with all that is wrong. */
export function settingsOf(element: AnyElement, values: Answers): Setting[] {
  const problems: EditProblem[] = [];
  const settings = Object.entries(values).flatMap(([id, given]): Setting[] => {
    const field = fieldById(element.kind, id);
    if (!field) {
      problems.push({ field: `values.${id}`, cause: "unknown-parameter", value: id });
      return [];
    }
    const answers = given.map((answer) => tidy(field, answer));
    const problem = problemIn(field, answers, answersFor(element, field));
    if (problem) problems.push(problem);
    return [[field, answers]];
  });
  if (problems.length > 0) throw new EditRefusal(problems);
  return settings;
}

/** The names of an element's systems of the field's kind: energy, ETCS or train detection. */
function systemsOf(element: AnyElement, { parameter }: Field): string[] {
  const group = parameter.xml?.set;
  const stated = entriesOf(element).filter(
    (entry) => entry.vocabulary === "xml" && entry.parameter?.xml?.set === group,
  );
  return stated.length > 0 ? [...new Set(stated.map(setName))] : [group ?? ""];
}

/** An answer that is stated already keeps its statement, to the letter. */
function statementsFor(element: AnyElement, [field, answers]: Setting): Statement[] {
  const unused = entriesFor(element, field);
  return answers
    .flatMap((answer) =>
      hasSets(field) && answer.set === undefined
        ? systemsOf(element, field).map((set) => ({ ...answer, set }))
        : answer,
    )
    .map((answer) => {
      const index = unused.findIndex((entry) => meaningOf(answerOf(field, entry)) === meaningOf(answer));
      const [kept] = index < 0 ? [] : unused.splice(index, 1);
      return kept?.statement ?? statementOf(field, answer);
    });
}

function withSetting(element: AnyElement, setting: Setting, alsoSet: ReadonlySet<unknown>): AnyElement {
  const [field, answers] = setting;
  if (field.header && sameAnswers(answers, answersFor(element, field))) return element;
  const fresh = statementsFor(element, setting);
  const own = [...entriesFor(element, field), ...fresh.map((statement) => entryOf(element.kind, statement))];
  const givesWay = (entry: Entry): boolean =>
    entry.parameter === field.parameter || (!alsoSet.has(entry.parameter) && isRival(entry, field, own));

  const entries = entriesOf(element);
  const kept = entries.filter((entry) => !givesWay(entry)).map(({ statement }) => statement);
  if (field.header) return withHeader({ ...element, statements: kept }, field, fresh);
  const first = entries.findIndex(givesWay);
  const statements = kept.toSpliced(first < 0 ? kept.length : first, 0, ...fresh);
  const unchanged = areSame(
    element.statements.filter((one) => !kept.includes(one)),
    fresh,
  );
  return unchanged ? element : { ...element, statements };
}

/** The type of contact line decides whether a system is electrified, so no voltage may stand beside "not electrified". */
function withoutDeadVoltage(element: AnyElement, settings: readonly Setting[]): AnyElement {
  const setting = (key: string): Field | undefined => settings.find(([{ parameter }]) => parameter.key === key)?.[0];
  const [voltage, contactLine] = [setting("energySupply"), setting("contactLineSystem")];
  if (!voltage && !contactLine) return element;
  const entries = entriesOf(element);
  const systems = entries.filter(({ parameter, datum }) => parameter?.key === "contactLineSystem" && datum);
  const isDead = (set: string): boolean => {
    const own = systems.filter((system) => setName(system) === set);
    return own.length > 0 && own.every(saysNotElectrified);
  };
  const contradicts = (entry: Entry): boolean =>
    entry.parameter?.key === "energySupply" && entry.datum !== null && isDead(setName(entry));
  if (!entries.some(contradicts)) return element;
  if (voltage) throw refusal(`values.${voltage.id}`, "not-electrified");
  const statements = entries.map((entry) => {
    const { id, set } = entry.statement;
    return contradicts(entry) ? { id, applicable: "N", ...(set && { set }) } : entry.statement;
  });
  return { ...element, statements };
}

/** The element with new values in place of all that stood behind the old. It is the same object if nothing changes. */
export function withValues(element: AnyElement, settings: readonly Setting[]): AnyElement {
  const alsoSet = new Set(settings.map(([field]) => field.parameter));
  // What holds for every system comes last, once the others have named theirs.
  const forAll = ([, answers]: Setting): number => Number(answers.some(({ set }) => set === undefined));
  const changed = settings
    .toSorted((a, b) => forAll(a) - forAll(b))
    .reduce((current, setting) => withSetting(current, setting, alsoSet), element);
  return withoutDeadVoltage(changed, settings);
}
