/** What a route check leaves open, by cause and by who can answer. */
import type { Cause } from "../../compatibility/outcome";
import type { TrainField } from "../../compatibility/train";
import { capitalised, term } from "../../language/local";
import { ruleName, resultWords } from "../../language/route-words";
import { words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import type { Snapshot } from "../../snapshot/register";
import { isGathered, SECONDARY } from "../routes/stretches";
import type { Trace } from "../routes/trace";
import { addresseeId, addresseeOf, managerOf, type Addressee } from "./addressees";
import { causeOf, digest, documentsOf, doubtsOf, isGeneral, questionKey, siteOf, type Doubt } from "./doubts";
import { extentOf, metresAlong, type Extent } from "./extent";
import { gapsAt, isEvident, type Gap } from "./gaps";
import { askWords, missingParameter, type MissingParameter } from "./question-words";
import { givenAt, POINTERS } from "./statements";

/** One addressee's share of a question. */
export interface OpenQuestion extends Extent {
  /** The shares of one question have the same. */
  readonly id: string;
  readonly cause: Cause;
  readonly addressee: Addressee;
  readonly rule: string;
  readonly subject: string;
  readonly ask: string;
  /** What the check found, where that says more than the question. */
  readonly findings: readonly string[];
  readonly trainValues: readonly string[];
  readonly fields: readonly TrainField[];
  readonly parameters: readonly MissingParameter[];
  readonly documents: readonly string[];
  /** A decision on it would hold, for some of its places or all, wherever the manager states the same. */
  readonly general: boolean;
}

export interface Share {
  readonly question: OpenQuestion;
  readonly doubts: readonly Doubt[];
}

/** What the user can mend comes first. */
const CAUSES: readonly Cause[] = ["train", "register", "relation", "document", "link"];

const distinct = <Item>(items: readonly (Item | undefined)[]): Item[] =>
  [...new Set(items)].filter((item) => item !== undefined);

/** Where a value is missing, all that may be meant. Beside another doubt, only what is evidently amiss. */
function gapsBehind({ step, result }: Doubt): Gap[] {
  const site = siteOf(step);
  if (!site || result.cause === "train") return [];
  const gaps = gapsAt(site, result.rule);
  return result.reason === "register-missing" ? gaps : gaps.filter(isEvident);
}

export const parametersBehind = (doubts: readonly Doubt[]): MissingParameter[] =>
  Array.from(
    groupBy(doubts.flatMap(gapsBehind), ({ parameter }) => parameter),
    ([parameter, gaps]) => missingParameter(parameter, distinct(gaps.map(({ state }) => state))),
  );

const saysNoMore = ({ result: { reason } }: Doubt): boolean =>
  reason === "train-missing" || reason === "register-missing";

const findingsBehind = (doubts: readonly Doubt[]): string[] =>
  distinct(distinct(doubts.filter((doubt) => !saysNoMore(doubt)).map(({ result }) => result)).map(resultWords));

/** The documents and tight places that the register names beside a doubt of another kind. */
function pointersBeside({ step, result }: Doubt): string[] {
  const site = siteOf(step);
  const given = site && !isGathered(result) ? givenAt(site, result.rule, POINTERS) : [];
  return given.flatMap(({ parameter, statement: { value = "" } }) =>
    parameter && !(result.cause === "document" && result.registerValue?.includes(value.trim()))
      ? [words("decisions.alsoStated", { name: term(parameter.name), value })]
      : [],
  );
}

export const remarksOn = (doubts: readonly Doubt[]): string[] =>
  distinct([...findingsBehind(doubts), ...doubts.flatMap(pointersBeside)]);

function describe(
  key: string,
  addressee: Addressee,
  doubts: readonly [Doubt, ...Doubt[]],
  along: readonly number[],
): OpenQuestion {
  const [first] = doubts;
  const [rule, documents] = [key === SECONDARY ? SECONDARY : first.result.rule, documentsOf(first)];
  return {
    id: digest(key),
    cause: causeOf(first.result),
    addressee,
    rule,
    subject: capitalised(ruleName(rule)),
    ask: askWords(first.result, documents),
    findings: remarksOn(doubts),
    trainValues: key === SECONDARY ? [] : distinct(doubts.map(({ result }) => result.trainValue)),
    fields: distinct(doubts.flatMap(({ result }) => result.missing ?? [])),
    parameters: parametersBehind(doubts),
    documents,
    general: doubts.some(isGeneral),
    ...extentOf(
      doubts.map(({ step }) => step),
      along,
    ),
  };
}

/** By cause, then by addressee in the order of the route, then the longest first. */
export async function sharesOf(snapshot: Snapshot, trace: Trace): Promise<Share[]> {
  const shares: Share[] = [];
  const along = metresAlong(trace.steps.filter(({ kind }) => kind === "section"));
  for (const own of groupBy(doubtsOf(trace), (doubt) => addresseeId(managerOf(doubt))).values()) {
    const addressee = await addresseeOf(snapshot, managerOf(own[0]));
    const described = Array.from(groupBy(own, questionKey), ([key, doubts]) => ({
      question: describe(key, addressee, doubts, along),
      doubts,
    }));
    shares.push(...described.sort((a, b) => b.question.lengthMetres - a.question.lengthMetres));
  }
  return shares.sort((a, b) => CAUSES.indexOf(a.question.cause) - CAUSES.indexOf(b.question.cause));
}
