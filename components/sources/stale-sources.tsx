import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { listOf, stateName } from "@/lib/language/local";
import { sourceStandings, type SourceStanding } from "@/lib/linking/sources";
import { servedRegister } from "@/lib/snapshot/served-register";
import { useSourceWords } from "./use-source-words";

function Notice({ sources, now }: { readonly sources: readonly SourceStanding[]; readonly now: Date }): ReactNode {
  const [t, { release, stateWithAge }] = [useTranslations("linking"), useSourceWords(now)];
  const only = sources.length === 1 ? sources[0] : undefined;
  return (
    <aside
      aria-label={t("title")}
      className="border-b border-condition/30 bg-condition-wash px-4 py-1.5 text-center text-xs text-condition"
    >
      {only ? (
        <>
          {t("stale", { state: stateName(only.state) })} {only.release && t("staleRelease", { release: release(only) })}
        </>
      ) : (
        t("severalStale", { count: sources.length, states: listOf(sources.map(stateWithAge)) })
      )}{" "}
      <a href="/sources" className="link print:hidden">
        {t("details")}
      </a>
    </aside>
  );
}

/** On every page, while a linked register fails: whatever the page says of that state may be out of date. */
export async function StaleSources(): Promise<ReactNode> {
  const failing = (await sourceStandings((await servedRegister()).store)).filter(({ setback }) => setback);
  return failing.length > 0 && <Notice sources={failing} now={new Date()} />;
}
