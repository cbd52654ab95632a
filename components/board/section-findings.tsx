import type { ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { toneOf } from "@/lib/formats/report/tones";
import { seriesOf } from "@/lib/language/local";
import type { RouteAnswer } from "@/lib/language/route-words";
import { trainPhrases } from "@/lib/language/train-words";
import { kilometres, words } from "@/lib/language/words";
import { vehicleWords } from "@/lib/operations/trains/filling/fill-train";
import { findingGroups } from "@/lib/undertakings/reports/finding-groups";
import type { AlikeFindings, FindingGroup } from "@/lib/undertakings/reports/route-report";

const MOST_SENTENCES = 3;
const MOST_PLACES = 2;

function placesOf({ spans, lengthMetres, points }: AlikeFindings, { places }: RouteAnswer): string {
  const extent =
    lengthMetres > 0
      ? words("board.train.onLength", { length: kilometres(lengthMetres) })
      : words("board.train.extent", { count: points });
  if (spans.length > MOST_PLACES) return extent;
  const named = spans.map((span) => [...new Set(span)].map((index) => places[index]?.name).join(" – "));
  return [extent, seriesOf(named)].join(" · ");
}

function Groups({
  groups,
  answer,
}: {
  readonly groups: readonly FindingGroup[];
  readonly answer: RouteAnswer;
}): ReactNode {
  return (
    <ul className="space-y-2">
      {groups.map(({ outcome, rule, decision, subject, findings }) => (
        <li key={[outcome, decision ?? rule].join()} className="flex break-inside-avoid gap-2">
          <OutcomeMark outcome={toneOf(outcome)} />
          <div className="min-w-0 wrap-anywhere">
            <p className="font-medium">{subject}</p>
            {findings.slice(0, MOST_SENTENCES).map((alike, index) => (
              <p key={index}>
                {alike.message}{" "}
                <span className="text-xs text-muted">
                  {[placesOf(alike, answer), ...(alike.vehicle ? [vehicleWords(alike.vehicle)] : [])].join(" · ")}
                </span>
              </p>
            ))}
            {findings.length > MOST_SENTENCES && (
              <p className="text-xs text-muted">
                {words("board.train.more", { count: findings.length - MOST_SENTENCES })}
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

const groupsOf = (answer: RouteAnswer, is: (finding: RouteAnswer["findings"][number]) => boolean): FindingGroup[] =>
  findingGroups({ ...answer, findings: answer.findings.filter(is) });

const REASONS = [
  ["fail", "fails"],
  ["condition", "conditions"],
] as const;

/** What fails and what must be done. */
export function SectionReasons({ answer }: { readonly answer: RouteAnswer }): ReactNode {
  return REASONS.map(([outcome, title]) => {
    const groups = groupsOf(answer, (finding) => finding.outcome === outcome);
    return (
      groups.length > 0 && (
        <div key={outcome}>
          <h3 className="mb-1 font-semibold">{words(`board.train.${title}`)}</h3>
          <Groups groups={groups} answer={answer} />
        </div>
      )
    );
  });
}

/** The unknowns are many, and are folded by who can settle them. */
export function SectionFindings({ answer }: { readonly answer: RouteAnswer }): ReactNode {
  const open = groupsOf(answer, ({ outcome, cause }) => outcome === "unknown" && cause !== "train");
  const missing = [...new Set(answer.findings.flatMap((finding) => finding.missing ?? []))];
  const lacking = groupsOf(answer, ({ outcome, cause }) => outcome === "unknown" && cause === "train");
  if (open.length + lacking.length === 0) return null;
  return (
    <div>
      <h3 className="mb-2 font-semibold">{words("board.train.findings")}</h3>
      {lacking.length > 0 && (
        <Fold title={words("board.train.lacking", { count: lacking.length })}>
          <p className="text-muted">{words("board.train.lackingHint")}</p>
          <ul className="gap-6 sm:columns-2 lg:columns-3">
            {missing.map((field) => (
              <li key={field}>{trainPhrases().t(`field.${field}`)}</li>
            ))}
          </ul>
        </Fold>
      )}
      {open.length > 0 && (
        <Fold
          title={words("board.train.open", { count: open.length })}
          open={answer.verdict !== "incompatible" && open.length <= MOST_SENTENCES}
        >
          <p className="text-muted">{words("board.train.openHint")}</p>
          <Groups groups={open} answer={answer} />
        </Fold>
      )}
    </div>
  );
}
