import { hash } from "node:crypto";
import type { Actor } from "../../access/permissions";
import { localDayOf } from "../../composition/local-time";
import type { JourneySection } from "../../composition/message";
import { isoDate, type IsoDate } from "../../network/validity";
import type { Register } from "../../snapshot/register";
import { standingDecisionIds } from "../../store/decisions";
import type { Store } from "../../store/store";
import { companyOf } from "../../undertakings/company";
import { decisionBookOf } from "../../undertakings/decisions/ledger";
import { checkSection, type Knowledge, type SectionCheck } from "./check-section";
import { confirmationsIn, type Question } from "./confirmations";
import { rememberVerdict, verdictKey } from "./remembered-verdicts";
import { companyTypes } from "./type-links";

export interface SectionsToCheck {
  /** Whose train it is. Its vehicle types and decisions count, whoever asks. */
  readonly company: string;
  readonly sections: readonly JourneySection[];
  /** As they are stored. */
  readonly confirmations?: unknown;
  /** The train's day, for sections that state no time. */
  readonly day?: IsoDate;
}

export const knowledgeOf = async (store: Store, company: string): Promise<Knowledge> => ({
  decisionsStamp: hash("sha256", (await standingDecisionIds(store, company)).join()),
  decisions: await decisionBookOf(store, company),
  ...(await companyTypes(store, company)),
});

/** The day on which it starts, by the clock of that place. */
export function dayOfSection({ origin, destination }: JourneySection, otherwise: IsoDate): IsoDate {
  const time = origin.time ?? destination.time;
  return time ? localDayOf(time, origin.country) : otherwise;
}

export const isOfCompany = (actor: Actor | null, company: string): boolean => companyOf(actor) === company;

/** The choices may be the company's whole fleet. Others see only the one that was made, and not by whom. */
const asOthersSee = ({ choices, answer, ...question }: Question): Question => ({
  ...question,
  choices: choices.filter(({ value }) => value === answer?.choice),
  suggested: null,
  answer: answer && { ...answer, by: "" },
});

/** The caller has made sure that the actor may see the train. */
export async function checkSections(
  register: Register,
  actor: Actor | null,
  { company, sections, confirmations, day = isoDate(new Date()) }: SectionsToCheck,
): Promise<SectionCheck[]> {
  const knowledge = await knowledgeOf(register.store, company);
  const answers = confirmationsIn(confirmations);
  const checks: SectionCheck[] = [];
  for (const section of sections) {
    const snapshot = await register.snapshot({ date: dayOfSection(section, day) });
    const check = checkSection(snapshot, section, knowledge, answers);
    rememberVerdict(verdictKey(snapshot, section, knowledge, answers), check);
    checks.push(isOfCompany(actor, company) ? check : { ...check, questions: check.questions.map(asOthersSee) });
  }
  return checks;
}
