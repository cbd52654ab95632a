import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { DatasetStanding } from "@/components/manage/dataset-standing";
import { mayAdminister, mayChangeSettings } from "@/lib/access/permissions";
import { compareNames, stateName } from "@/lib/language/local";
import { standingsOf } from "@/lib/management/standing";
import { STATES } from "@/lib/network/states";
import { isoDate } from "@/lib/network/validity";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("manage"))("title") };
}

export default async function ManagePage(): Promise<ReactNode> {
  const [t, actor, today] = [await getTranslations("manage"), await actorOrSignIn("/manage"), isoDate(new Date())];
  const standings = await standingsOf((await servedRegister()).store, actor, today);
  const settable = STATES.filter((state) => mayChangeSettings(actor, state)).sort((a, b) =>
    compareNames(stateName(a), stateName(b)),
  );
  return (
    <div className="page space-y-5">
      {mayAdminister(actor) ? (
        <div>
          <h1>{t("stateSettings")}</h1>
          <p className="mt-1 text-muted">{t("forAdministrator")}</p>
        </div>
      ) : (
        <div>
          <h1>{t("title")}</h1>
          <p className="mt-1 text-muted">{t(standings.length > 0 ? "intro" : "none")}</p>
        </div>
      )}
      {standings.map((standing) => (
        <DatasetStanding key={standing.dataset} standing={standing} today={today} />
      ))}
      {settable.length > 0 && (
        <nav aria-label={t("stateSettings")} className="border-t border-rule pt-5">
          <ul className="columns-2 space-y-1 md:columns-4">
            {settable.map((state) => (
              <li key={state}>
                <a href={`/manage/settings/${state}`} className="link">
                  {t("settingsOf", { state: stateName(state) })}
                </a>
              </li>
            ))}
          </ul>
        </nav>
      )}
    </div>
  );
}
