"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Change } from "@/lib/comparison/changes";
import { changesBetween } from "@/lib/comparison/element-changes";
import { elementPhrase, fullEntryPhrase, validityPhrase } from "@/lib/language/editing-phrases";
import { statePhrase } from "@/lib/language/value-phrases";
import type { Conflict } from "@/lib/network/draft";
import type { Entry } from "@/lib/network/entries";
import { useSpeech } from "./use-speech";

const MOST_DIFFERENCES = 40;

function Differences({ conflict, miles }: { readonly conflict: Conflict; readonly miles: boolean }): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing.conflict");
  const { theirs, yours, changedBy: author, key } = conflict;
  const element = theirs[0] ?? yours[0];
  // A closing is also listed as a change of validity.
  const changes = changesBetween(theirs, yours).filter(({ type }) => type !== "closed");
  const values = (entries: readonly Entry[]): string =>
    entries.map((entry) => fullEntryPhrase(say, entry, miles)).join("\n") || statePhrase(say, "absent");

  function cellsOf(change: Change): [what: string | null, theirs: string, yours: string] {
    switch (change.type) {
      case "value":
        return [say.local.term(change.parameter?.name ?? change.id), values(change.before), values(change.after)];
      case "validity":
        return [
          t("validity"),
          change.before.map((one) => validityPhrase(say, one)).join("\n"),
          change.after.map((one) => validityPhrase(say, one)).join("\n"),
        ];
      case "added":
      case "reopened":
        return [null, t("absent"), t("present")];
      case "removed":
      case "closed":
        return [null, t("present"), t("absent")];
    }
  }

  const name = element ? elementPhrase(say, element) : key;
  return (
    <div className="space-y-1">
      <table className="w-full table-fixed bg-white text-left wrap-anywhere [&_tr>*]:border [&_tr>*]:border-rule [&_tr>*]:px-2 [&_tr>*]:py-1.5 [&_tr>*]:align-top">
        <caption className="pb-1 text-left font-medium">{t("by", { element: name, author })}</caption>
        <thead className="bg-wash">
          <tr>
            <th scope="col">{t("what")}</th>
            <th scope="col">{t("theirs", { author })}</th>
            <th scope="col">{t("yours")}</th>
          </tr>
        </thead>
        <tbody className="whitespace-pre-line">
          {changes.slice(0, MOST_DIFFERENCES).map((change, index) => {
            const [what, before, after] = cellsOf(change);
            return (
              <tr key={index}>
                <th scope="row" className="font-normal">
                  {[...change.path.map((part) => elementPhrase(say, part)), what].filter(Boolean).join(", ") || name}
                  {(change.period.start ?? change.period.end) && (
                    <small className="block text-muted">{validityPhrase(say, change.period)}</small>
                  )}
                </th>
                <td>{before}</td>
                <td>{after}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {changes.length === 0 && <p>{t("same")}</p>}
      {changes.length > MOST_DIFFERENCES && <p>{t("more", { count: changes.length - MOST_DIFFERENCES })}</p>}
    </div>
  );
}

interface Props {
  readonly conflicts: readonly Conflict[];
  readonly miles?: boolean;
}

/** A colleague's values beside one's own. */
export function ConflictView({ conflicts, miles = false }: Props): ReactNode {
  return (
    <div className="space-y-4">
      {conflicts.map((conflict) => (
        <Differences key={conflict.key} conflict={conflict} miles={miles} />
      ))}
    </div>
  );
}
