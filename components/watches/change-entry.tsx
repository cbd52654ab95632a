import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { toneOf } from "@/lib/formats/report/tones";
import { causeWords, checkAddress, headlineOf, partsOf } from "@/lib/undertakings/watches/change-words";
import type { Watch, WatchChange } from "@/lib/undertakings/watches/watch";

/** More lines than this are folded. */
const FEW_LINES = 6;

export function ChangeEntry({ watch, change }: { readonly watch: Watch; readonly change: WatchChange }): ReactNode {
  const [t, parts] = [useTranslations("watches"), partsOf(change)];
  return (
    <li className={`space-y-1 border-l-4 py-1 pl-3 ${change.seen ? "border-rule" : "border-accent"}`}>
      <h3 className="font-semibold">
        {!change.seen && (
          <span className="mr-2 rounded bg-accent-wash px-1.5 py-0.5 text-xs text-accent">{t("unread")}</span>
        )}
        {headlineOf(change)}
      </h3>
      <p>{causeWords(change.cause, change)}</p>
      <details open={parts.flatMap(({ lines }) => lines).length <= FEW_LINES}>
        <summary className="text-accent">{t("details")}</summary>
        {parts.map(({ title, lines }) => (
          <div key={title} className="mt-2">
            <h4 className="font-medium">{title}</h4>
            <ul className="mt-1 space-y-1">
              {lines.map(({ text, where, outcome }) => (
                <li key={text} className="flex gap-2">
                  {outcome && <OutcomeMark outcome={toneOf(outcome)} size={18} />}
                  <p className="min-w-0">
                    {text} <span className="block text-muted">{where}</span>
                  </p>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </details>
      <p className="flex flex-wrap gap-x-4 print:hidden">
        {change.cause.kind !== "rules" && (
          <a href={checkAddress(watch, change.previous)} className="link">
            {t("before")}
          </a>
        )}
        <a href={checkAddress(watch, change)} className="link">
          {t("after")}
        </a>
      </p>
    </li>
  );
}
