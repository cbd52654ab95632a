import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { stateName } from "@/lib/language/local";
import { sourceStandings, type SourceStanding } from "@/lib/linking/sources";
import { servedRegister } from "@/lib/snapshot/served-register";
import { useSourceWords } from "./use-source-words";

function Notice({ sources, now }: { readonly sources: readonly SourceStanding[]; readonly now: Date }): ReactNode {
  const [t, { release }] = [useTranslations("linking"), useSourceWords(now)];
  return (
    <aside
      aria-label={t("title")}
      className="border-b border-condition/30 bg-condition-wash px-4 py-1.5 text-center text-xs text-condition"
    >
      {sources.map((source) => (
        <p key={source.state}>
          {t("stale", { state: stateName(source.state) })}{" "}
          {source.release && t("staleRelease", { release: release(source) })}{" "}
          <a href="/sources" className="link print:hidden">
            {t("details")}
          </a>
        </p>
      ))}
    </aside>
  );
}

/** On every page, while a linked register fails: whatever the page says of that state may be out of date. */
export async function StaleSources(): Promise<ReactNode> {
  const failing = (await sourceStandings((await servedRegister()).store)).filter(({ setback }) => setback);
  return failing.length > 0 && <Notice sources={failing} now={new Date()} />;
}
