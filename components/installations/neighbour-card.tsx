import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lineName } from "@/components/elements/place-words";
import type { Cited } from "@/components/ui/addresses";
import { stateName } from "@/lib/language/local";
import { hasOutdatedParts } from "@/lib/retrieval/elements/section";
import type { Meeting, Neighbour } from "@/lib/retrieval/interfaces/boundary";
import { subjectsInWords } from "@/lib/retrieval/interfaces/report";
import { subjectName, transitionAdvice, transitionInShort } from "@/lib/retrieval/interfaces/transition-words";
import { installationAddress } from "./addresses";

interface Props {
  readonly meeting: Meeting;
  readonly neighbour: Neighbour;
  /** Offers to compare the point's other sections with this one. */
  readonly mayLead: boolean;
  readonly cited: Cited;
}

/** What a train meets on passing into one neighbour. */
export function NeighbourCard({ meeting: { point, here }, neighbour, mayLead, cited }: Props): ReactNode {
  const t = useTranslations("installations.boundary");
  const { section, name, via, transitions, uncompared } = neighbour;
  const { state } = section.dataset.release;
  const otherState = here.section !== null && here.section.dataset.release.state !== state;
  const otherManager = here.section !== null && here.section.stated.manager !== section.stated.manager;
  const notes = [
    t("where", { line: lineName(section.stated.line), state: stateName(state), manager: section.stated.manager }),
    otherState ? t("otherState") : otherManager && t("otherManager"),
    via.length > 0 && t("via", { count: via.length }),
    hasOutdatedParts(section) && t("outdated"),
  ];
  const edge =
    transitions.length > 0 ? "border-l-condition" : uncompared.length > 0 ? "border-l-unknown" : "border-l-pass";
  return (
    <li className={`break-inside-avoid space-y-2 rounded border border-l-4 border-rule p-3 ${edge}`}>
      <div>
        <h3 className="font-semibold">
          {t.rich("into", {
            name,
            link: (text) => (
              <a href={installationAddress(cited, { section: section.id })} className="link">
                {text}
              </a>
            ),
          })}
        </h3>
        <p className="text-xs text-muted">
          {notes.filter(Boolean).join(" · ")}{" "}
          {mayLead && (
            <a
              href={installationAddress(cited, { point: point.id, against: section.id })}
              className="link ml-2 print:hidden"
            >
              {t("lead")}
            </a>
          )}
        </p>
      </div>
      {transitions.length > 0 && (
        <dl className="grid gap-x-4 gap-y-1 sm:grid-cols-[9.5rem_1fr] sm:gap-y-2">
          {transitions.map((transition) => (
            <div key={transition.subject} className="contents">
              <dt className="font-semibold text-condition">{subjectName(transition.subject)}</dt>
              <dd>
                <span className="block font-medium">{transitionInShort(transition)}</span>
                {transitionAdvice(transition)}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {uncompared.length > 0 && <p className="text-unknown">{t("open", { subjects: subjectsInWords(uncompared) })}</p>}
      {transitions.length + uncompared.length === 0 && <p className="text-pass">{t("clear")}</p>}
    </li>
  );
}
