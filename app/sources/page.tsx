import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { Part } from "@/components/access/part";
import { SourceForm } from "@/components/sources/source-forms";
import { SourceTable } from "@/components/sources/source-table";
import { address } from "@/components/ui/addresses";
import { MessagesFor } from "@/components/ui/messages-for";
import { mayAdminister } from "@/lib/access/permissions";
import { compareNames, stateName } from "@/lib/language/local";
import { sourceStandings } from "@/lib/linking/sources";
import { STATES } from "@/lib/network/states";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("linking"))("title") };
}

const FEED = address("/api/v1/releases");

export default async function Page(): Promise<ReactNode> {
  const [t, { store, invented }, actor] = [
    await getTranslations("linking"),
    await servedRegister(),
    await currentActor(),
  ];
  const sources = await sourceStandings(store);
  const mayChange = !invented && actor !== null && mayAdminister(actor);
  const states = STATES.map((code) => [code, stateName(code)] as const).sort(([, a], [, b]) => compareNames(a, b));
  const feed = (text: ReactNode): ReactNode => (
    <a href={FEED} className="link">
      {text}
    </a>
  );
  return (
    <MessagesFor namespaces={["access", "linking"]}>
      <div className="page space-y-4">
        <h1>{t("title")}</h1>
        <p className="text-base">
          {t("summary", { count: sources.length, failing: sources.filter(({ setback }) => setback).length })}
        </p>
        {sources.length > 0 && <SourceTable sources={sources} now={new Date()} mayChange={mayChange} />}
        <p className="max-w-3xl text-muted">
          {invented ? (
            t("notInDemonstration")
          ) : (
            <>
              {t("explanation")} {t.rich("ownFeed", { feed })}
            </>
          )}
        </p>
        {mayChange && (
          <Part title={t("add")} text={t("addText")}>
            <SourceForm states={states} />
          </Part>
        )}
      </div>
    </MessagesFor>
  );
}
