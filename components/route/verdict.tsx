import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { toneOfVerdict } from "@/lib/formats/report/tones";
import type { Journey, Stop } from "@/lib/retrieval/routes/journey";
import type { RouteView } from "@/lib/retrieval/routes/view";
import { useAvoided, type StateNames } from "./avoidances";
import { OUTCOME_LOOKS } from "./outcome-looks";
import { OutcomeMark } from "./outcome-mark";
import { useReportWords } from "./use-report-words";

const VIAS_NAMED = 5;

interface Props {
  readonly answer: RouteView["answer"];
  readonly journey: Journey;
  readonly states: StateNames;
}

/** The answer in a sentence, and under it the whole question, which the form folds away and paper leaves out. */
export function Verdict({ answer: { summary, found, verdict, lengthMetres }, journey, states }: Props): ReactNode {
  const t = useTranslations("planning.asked");
  const format = useFormatter();
  const { kilometres } = useReportWords();
  const { from, to, via, stops, stopsEverywhere, stabling, changes, prefer } = journey;
  const outcome = toneOfVerdict(verdict);
  const names = (points: readonly Stop[]): string[] => points.map(({ name }) => name);
  const lists = [
    ["stops", stopsEverywhere ? [] : names(stops)],
    ["stabling", names(stabling)],
    ["changes", names(changes.map(({ at }) => at))],
    ["avoided", useAvoided(journey, states).map(({ name }) => name)],
  ] as const;
  const settings = [
    ...(stopsEverywhere ? [t("everywhere")] : []),
    ...lists.flatMap(([kind, places]) => (places.length > 0 ? t(kind, { places: format.list(places) }) : [])),
    ...(verdict && prefer !== "no-failures" ? [t(prefer)] : []),
  ];

  return (
    <div className={`flex gap-3 rounded border-l-4 p-3 [print-color-adjust:exact] ${OUTCOME_LOOKS[outcome].box}`}>
      <OutcomeMark outcome={outcome} size={28} />
      <div className="min-w-0 space-y-1 wrap-anywhere">
        <h2 className="leading-snug">{summary}</h2>
        <p className="text-xs text-muted">
          {[from?.name, ...(via.length > VIAS_NAMED ? [t("vias", { count: via.length })] : names(via)), to?.name].join(
            " – ",
          )}
          {found && <span className="whitespace-nowrap"> · {kilometres(lengthMetres)}</span>}
        </p>
        {settings.length > 0 && <p className="text-xs text-muted">{settings.join(" ")}</p>}
      </div>
    </div>
  );
}
