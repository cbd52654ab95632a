import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { roundLengthWords, shareWords } from "@/components/elements/place-words";
import { Fact, Facts } from "@/components/ui/facts";
import type { DraftView } from "@/lib/drafts/draft-view";
import { dayWords } from "@/lib/language/local";
import { isoDate } from "@/lib/network/validity";
import type { CheckReport } from "@/lib/retrieval/drafts/check-report";
import { draftAddress } from "./addresses";
import { Decision, type Verb } from "./decision";
import { Notice } from "./notice";
import { Superseded } from "./superseded";

interface Props {
  readonly report: CheckReport;
  readonly view: DraftView;
}

export function ReviewSummary({ report: { totals, check, sides }, view }: Props): ReactNode {
  const t = useTranslations("drafts.review");
  const { removal } = check;
  // oxlint-disable-next-line react/purity -- made on the server, once for each request
  const onPublication = view.effectiveFrom === null && sides.date === isoDate(new Date());
  return (
    <>
      <Facts>
        <Fact name={t("replaces")}>
          {view.replacesEdition === null ? t("nothing") : t("edition", { edition: view.replacesEdition })}
        </Fact>
        <Fact name={t("takesEffect")}>{onPublication ? t("onPublication") : dayWords(sides.date)}</Fact>
        <Fact name={t("check")}>
          <a href={draftAddress(view.id)} className="link">
            {t("totals", totals)}
          </a>
        </Fact>
        <Fact name={t("newFindings")}>
          {totals.new > 0 ? (
            <a href="#new-findings" className="link">
              {t("count", { count: totals.new })}
            </a>
          ) : (
            t("count", { count: 0 })
          )}
        </Fact>
        <Fact name={t("completeness")}>{shareWords(check.report.completeness)}</Fact>
      </Facts>
      <Superseded view={view} />
      {view.source !== null && check.defaultDataset !== null && check.defaultDataset !== view.dataset && (
        <Notice tone="plain" title={t("otherManager", { other: check.defaultDataset, dataset: view.dataset })}>
          <p>{t("otherManagerText")}</p>
        </Notice>
      )}
      {removal.large && (
        <Notice tone="fail" title={t("largeRemoval", { dataset: view.dataset })}>
          <p>
            {t("largeRemovalText", {
              points: removal.points,
              sections: removal.sections,
              length: roundLengthWords(removal.lengthMetres),
            })}
          </p>
        </Notice>
      )}
    </>
  );
}

function verbsFor({ status, movedOn, mayEdit, mayPublish }: DraftView, unchanged: boolean): Verb[] {
  const editorsTurn = status === "ready" && mayEdit;
  if (movedOn || !(editorsTurn || status === "submitted")) return [];
  const publishing: Verb[] = mayPublish ? [unchanged ? "confirm" : "publish"] : [];
  return editorsTurn ? [...publishing, "submit"] : publishing;
}

function situationOf({
  status,
  movedOn,
  mayEdit,
  mayPublish,
}: DraftView): "errors" | "outdated" | "toDecide" | "waiting" | "notSubmitted" | "toPublish" | "toSubmit" {
  if (status === "refused") return "errors";
  if (movedOn) return "outdated";
  if (status === "submitted") return mayEdit ? "waiting" : "toDecide";
  if (!mayEdit) return "notSubmitted";
  return mayPublish ? "toPublish" : "toSubmit";
}

/** Whose turn it is, and what they can do. */
export function NextStep({ report: { check }, view }: Props): ReactNode {
  const t = useTranslations("drafts.review");
  const { id, revision, status, mayEdit } = view;
  const [situation, { removal, unchanged }] = [situationOf(view), check];
  return (
    <Notice tone={situation === "errors" ? "fail" : "plain"} title={t(`${situation}.title`)}>
      <p>{t(`${situation}.text`)}</p>
      {unchanged && <p className="font-medium">{t("unchanged", { edition: view.replacesEdition ?? 0 })}</p>}
      <Decision
        id={id}
        revision={revision}
        verbs={verbsFor(view, unchanged)}
        removal={removal.large ? t("confirmRemoval", { points: removal.points, sections: removal.sections }) : null}
        back={status === "submitted" ? (mayEdit ? "takeBack" : "return") : null}
      />
    </Notice>
  );
}
