import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import type { PageProps } from "@/components/elements/view-request";
import { SettingsForm } from "@/components/manage/settings-form";
import { NoticePage } from "@/components/ui/notice-page";
import { mayAdminister, mayChangeSettings } from "@/lib/access/permissions";
import { stateName, term } from "@/lib/language/local";
import { managerCodesOf, OTHER_PARAMETERS, settingsOf } from "@/lib/management/settings";
import { groupBy } from "@/lib/network/group-by";
import { mayUseMiles } from "@/lib/network/miles";
import { STATES } from "@/lib/network/states";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata({ params }: PageProps<"state">): Promise<Metadata> {
  return { title: (await getTranslations("manage"))("settingsOf", { state: stateName((await params).state) }) };
}

export default async function SettingsPage({ params }: PageProps<"state">): Promise<ReactNode> {
  const [t, { state }] = [await getTranslations(), await params];
  if (!STATES.includes(state)) notFound();
  const actor = await actorOrSignIn(`/manage/settings/${state}`);
  const title = t("manage.settingsOf", { state: stateName(state) });
  const back = (
    <a href="/manage" className="link">
      {t(mayAdminister(actor) ? "manage.stateSettings" : "manage.settings.back")}
    </a>
  );
  if (!mayChangeSettings(actor, state))
    return (
      <NoticePage title={title} text={t("manage.settings.notAllowed")}>
        {back}
      </NoticePage>
    );

  const { store } = await servedRegister();
  const settings = await settingsOf(store, state);
  const managers = [...new Set([...(await managerCodesOf(store, state)), ...Object.keys(settings.managerNames)])];
  const others = Array.from(
    groupBy(OTHER_PARAMETERS, ({ element }) => element),
    ([element, parameters]) => ({
      element: t(`elements.kind.${element}`),
      parameters: parameters.map(({ name, table1 }) => ({ name: term(name), number: table1?.number ?? "" })),
    }),
  );
  return (
    <div className="page max-w-4xl space-y-5">
      <div>
        {back}
        <h1>{title}</h1>
      </div>
      <SettingsForm
        state={state}
        settings={settings}
        mayUseMiles={mayUseMiles(state)}
        managers={managers}
        others={others}
      />
    </div>
  );
}
