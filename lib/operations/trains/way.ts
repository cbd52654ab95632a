/** A message names only the two ends of a section. This finds the way between them that is checked. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { lacks, type RuleResult } from "../../compatibility/outcome";
import { routeFieldsSchema, type Preference } from "../../retrieval/routes/question";
import { traceRoute, type Step, type Trace } from "../../retrieval/routes/trace";
import type { Snapshot } from "../../snapshot/register";
import { withholding, type Draft } from "./filling/draft";
import { trainOf, type Filled } from "./filling/fill-train";
import type { Inquiry } from "./inquiry";

export interface Way {
  readonly draft: Draft;
  readonly trace: Trace;
  /** Set where the trace is a detour: the shortest way, on which the train fails. */
  readonly shortest: Trace | null;
}

export interface Ends {
  readonly from: string;
  readonly to: string;
}

const PROTECTION = "train-protection";

const isFail = ({ outcome }: RuleResult): boolean => outcome === "fail";
const isProtectionFail = (result: RuleResult): boolean => isFail(result) && result.rule === PROTECTION;
const fails = ({ steps }: Trace): boolean => steps.some(({ results }) => results.some(isFail));
const unprotected = ({ steps }: Trace): Step[] => steps.filter(({ results }) => results.some(isProtectionFail));
const pointsOf = ({ points }: Trace): string => points.map(({ id }) => id).join("\n");

/** The shortest way, or else the shortest on which nothing fails. */
function search(snapshot: Snapshot, ends: Ends, draft: Draft): Way {
  const train: ComposedTrain = trainOf(draft);
  const traced = (prefer: Preference): Trace =>
    traceRoute(snapshot, { ...routeFieldsSchema.parse({ ...ends, prefer }), train, date: snapshot.date });
  const shortest = traced("shortest");
  const detour = fails(shortest) ? traced("no-failures") : null;
  return detour && !fails(detour) ? { draft, trace: detour, shortest } : { draft, trace: shortest, shortest: null };
}

const systemsOn = ({ steps }: Trace): string[] =>
  steps.flatMap((step) =>
    step.kind === "section"
      ? step.section.tracks.flatMap(({ values }) => values.controlCommand.labels("classBProtection"))
      : [],
  );

/** Both traces take the same way. What fails only without the doubtful systems is unknown. */
function softened(known: Trace, hoped: Trace): Trace {
  const certain = new Set(unprotected(hoped).map(({ fromIndex }) => fromIndex));
  const open: RuleResult = { rule: PROTECTION, ...lacks("classB") };
  const soften = (step: Step): Step =>
    certain.has(step.fromIndex)
      ? step
      : { ...step, results: step.results.map((result) => (isProtectionFail(result) ? open : result)) };
  return { ...known, steps: known.steps.map(soften) };
}

/** A system that the train may have never lets it pass, and the lack of one never makes it fail. */
function withDoubts(find: (draft: Draft) => Way, { draft, mayHave }: Filled, inquiry: Inquiry): Way {
  const askOn = (trace: Trace): void => {
    const installed = new Set(systemsOn(trace));
    for (const doubt of mayHave) if (installed.has(doubt.subject ?? "")) inquiry.ask(doubt);
  };
  const known = find(draft);
  askOn(known.trace);
  if (mayHave.length === 0 || !fails(known.shortest ?? known.trace)) return known;

  const classB = [...(draft.values.classB ?? []), ...mayHave.flatMap(({ subject }) => subject ?? [])];
  const hoped = find({ ...draft, values: { ...draft.values, classB } });
  const isSameWay = pointsOf(known.trace) === pointsOf(hoped.trace);
  if (isSameWay && unprotected(known.trace).length === unprotected(hoped.trace).length) return known;
  askOn(hoped.trace);
  if (unprotected(hoped.trace).length > 0) return { ...known, trace: softened(known.trace, hoped.trace) };
  return find(withholding(draft, "protectionOpen", "classB"));
}

/** `isAssumed` tells that the way is a detour which the undertaking has not confirmed. */
export function findWay(
  snapshot: Snapshot,
  ends: Ends,
  filled: Filled,
  inquiry: Inquiry,
): Way & { readonly isAssumed: boolean } {
  const way = withDoubts((draft) => search(snapshot, ends, draft), filled, inquiry);
  if (!way.shortest) return { ...way, isAssumed: false };
  const answer = inquiry.ask({ kind: "way", grounds: pointsOf(way.trace), choices: ["detour", "shortest"] });
  if (answer !== "shortest") return { ...way, isAssumed: answer === undefined };
  const onShortest = (draft: Draft): Way => {
    const { trace, shortest } = search(snapshot, ends, draft);
    return { draft, trace: shortest ?? trace, shortest: null };
  };
  return { ...withDoubts(onShortest, filled, inquiry), isAssumed: false };
}
