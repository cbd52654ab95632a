import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { words } from "@/lib/language/words";
import type { WordedBriefing, WordedEntry } from "@/lib/operations/briefing/worded-briefing";
import { byPlace, toneOfEntry } from "@/lib/operations/briefing/wording/parts";
import { RuleLinks } from "./rule-links";

/** These ask for nothing on an undisturbed run, and so yield to the entries that do. */
const QUIET: readonly WordedEntry["kind"][] = ["tunnel", "fallback"];

function EntryView({ entry }: { readonly entry: WordedEntry }): ReactNode {
  const { title, action, rules, outsideEtcs } = entry;
  const tone = toneOfEntry(entry);
  const isQuiet = QUIET.includes(entry.kind);
  return (
    <li className="flex justify-between gap-3">
      <div className="min-w-0">
        <p className={`flex items-center gap-1.5 ${isQuiet ? "" : "font-semibold"}`}>
          {tone !== "unchecked" && <OutcomeMark outcome={tone} size={15} />}
          {title}
        </p>
        <p className={isQuiet ? "text-xs text-muted" : undefined}>{action}</p>
      </div>
      {rules.length > 0 && (
        <p className="w-20 shrink-0 text-right tabular-nums">
          <RuleLinks rules={rules} />
          {outsideEtcs && <span className="block text-xs text-muted">{words("briefing.order.outside")}</span>}
        </p>
      )}
    </li>
  );
}

const COLUMNS = "gap-x-6 sm:grid-cols-[1fr_2fr] print:grid-cols-[1fr_2fr]";

/** A list rather than a table, so that on a phone each place stands above what happens there. */
export function RunningOrder({ briefing }: { readonly briefing: WordedBriefing }): ReactNode {
  const places = byPlace(briefing);
  if (places.length === 0) return <p>{words("briefing.order.empty")}</p>;
  return (
    <div>
      <div
        aria-hidden
        className={`hidden break-after-avoid bg-wash px-2 py-1.5 font-semibold sm:grid print:grid ${COLUMNS}`}
      >
        <span>{words("briefing.column.place")}</span>
        <span className="flex justify-between">
          <span>{words("briefing.column.change")}</span>
          <span>{words("briefing.column.rule")}</span>
        </span>
      </div>
      <ol aria-label={words("briefing.order.title")}>
        {places.map((entries, index) => {
          const { kilometres, points, line } = entries[0].where;
          return (
            <li
              key={index}
              className={`grid break-inside-avoid gap-y-1.5 border-b border-rule py-2 *:min-w-0 sm:px-2 print:py-1.5 ${COLUMNS}`}
            >
              <div>
                <h3 className="font-semibold tabular-nums max-sm:text-base">
                  {words("briefing.order.kilometres", { kilometres })}
                </h3>
                <p>{points}</p>
                <p className="text-xs text-muted">{line}</p>
              </div>
              <ul className="space-y-1.5 max-sm:border-l-2 max-sm:border-rule max-sm:pl-3">
                {entries.map((entry, place) => (
                  <EntryView key={place} entry={entry} />
                ))}
              </ul>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
