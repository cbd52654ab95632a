/** What is kept of a check, so that the next can be compared with it. */
import { z } from "zod";
import type { Outcome, Verdict } from "../../compatibility/outcome";
import { RULES_VERSION } from "../../compatibility/rule-book";
import { currentLanguage, ENGLISH } from "../../language/language";
import { findingWords, isReason, putIntoWords, type RouteAnswer } from "../../language/route-words";
import { refusalProblem } from "../../language/problem-words";
import { isRefusal } from "../../network/refusal";
import { checkRoute } from "../../retrieval/routes/check";
import type { RouteQuestion } from "../../retrieval/routes/question";
import type { Snapshot } from "../../snapshot/register";

export interface KeptFinding {
  /** The same for findings that say the same, wherever they are. */
  readonly key: string;
  readonly rule: string;
  readonly outcome: Outcome;
  /** As it was worded then: a later rule book may no longer have the sentence. */
  readonly message: string;
  readonly fromIndex: number;
  readonly toIndex: number;
}

export interface WatchResult {
  readonly rulesVersion: number;
  readonly found: boolean;
  readonly verdict: Verdict | null;
  readonly summary: string;
  /** The code of the language that it was worded in. English where absent. */
  readonly language?: string;
  readonly lengthMetres: number;
  readonly points: readonly { readonly id: string; readonly name: string }[];
  /** From each point to the next. */
  readonly sections: readonly { readonly lengthMetres: number; readonly permittedSpeed: number | null }[];
  readonly findings: readonly KeptFinding[];
  /** Every dataset that describes one of its points. Only a release of these can have changed it. */
  readonly datasets: readonly string[];
}

function keep(finding: RouteAnswer["findings"][number]): KeptFinding {
  const { rule, outcome, reason, trainValue, registerValue, speed, gathered, message, fromIndex, toIndex } = finding;
  const key = JSON.stringify([rule, outcome, reason, trainValue, registerValue, speed, gathered?.toSorted()]);
  return { key, rule, outcome, message, fromIndex, toIndex };
}

type Worded = Pick<WatchResult, "language">;

export const isForeign = ({ language = ENGLISH.code }: Worded): boolean => language !== currentLanguage().code;

const value = z.string().nullable();
const keySchema = z.tuple([
  z.string(),
  z.string(),
  value,
  value,
  value,
  z.number().nullable(),
  z.array(z.string()).nullable(),
]);

/** In the reader's language, if its sentence can still be made. */
export function keptWords(kept: Pick<KeptFinding, "key" | "message"> & Worded): string {
  const { key, message } = kept;
  const said = key && isForeign(kept) ? keySchema.safeParse(JSON.parse(key)).data : undefined;
  if (!said) return message;
  const [rule, , reason, trainValue, registerValue, speed, gathered] = said;
  return isReason(reason)
    ? findingWords({ rule, reason, trainValue, registerValue, speed, gathered: gathered ?? [] })
    : message;
}

/** The register's own answer. Engineers' decisions are left out, or a new one would be blamed on a release. */
export function resultOf(snapshot: Snapshot, question: RouteQuestion): WatchResult {
  const answer = putIntoWords(checkRoute(snapshot, question));
  const { rulesVersion, found, verdict, summary, lengthMetres } = answer;
  const points = answer.points.flatMap((id) => snapshot.network.point(id) ?? []);
  const descriptions = points.flatMap((point) => point.descriptions);
  return {
    rulesVersion,
    found,
    verdict,
    summary,
    lengthMetres,
    language: currentLanguage().code,
    points: points.map(({ id, name }) => ({ id, name: name || id })),
    sections: answer.sections.map(({ lengthMetres, permittedSpeed }) => ({ lengthMetres, permittedSpeed })),
    findings: answer.findings.map(keep),
    datasets: [...new Set(descriptions.map(({ dataset }) => dataset.release.dataset))],
  };
}

/** A release may drop a point that the question names. For a watch that is a result, and no mistake. */
export function laterResultOf(snapshot: Snapshot, question: RouteQuestion): WatchResult {
  try {
    return resultOf(snapshot, question);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const nothing = {
      language: currentLanguage().code,
      verdict: null,
      lengthMetres: 0,
      points: [],
      sections: [],
      findings: [],
      datasets: [],
    };
    return { rulesVersion: RULES_VERSION, found: false, summary: refusalProblem(error).message, ...nothing };
  }
}
