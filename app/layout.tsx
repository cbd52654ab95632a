import "@fontsource-variable/inter";
import "./globals.css";
import type { Metadata } from "next";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor } from "@/app/api/access";
import { AccountMenu } from "@/components/access/account-menu";
import { StaleSources } from "@/components/sources/stale-sources";
import { FocusReturn } from "@/components/ui/focus-return";
import { MessagesFor } from "@/components/ui/messages-for";
import { SiteHeader } from "@/components/ui/site-header";
import { offeredLanguages } from "@/lib/language/language";
import { servedRegister } from "@/lib/snapshot/served-register";

// Every page reads the register, which can change at any time.
export const dynamic = "force-dynamic";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("shell");
  return { title: { default: t("name"), template: `%s · ${t("name")}` }, description: t("description") };
}

export default async function RootLayout({ children }: { readonly children: ReactNode }): Promise<ReactNode> {
  const [t, { invented }] = [await getTranslations("shell"), await servedRegister()];
  return (
    <html lang={await getLocale()}>
      <body className="flex min-h-dvh flex-col">
        <MessagesFor namespaces={["check", "map"]}>
          <a href="#content" className="link sr-only focus:not-sr-only focus:p-2">
            {t("skip")}
          </a>
          <SiteHeader
            languages={offeredLanguages().map(({ code, locale, name }) => ({ code, locale, name }))}
            account={<AccountMenu actor={await currentActor()} invented={invented} />}
          />
          {invented && (
            <aside
              aria-label={t("invented")}
              className="border-b border-condition/30 bg-condition-wash px-4 py-1.5 text-center text-xs font-medium text-condition"
            >
              {t("invented")}
            </aside>
          )}
          <StaleSources />
          <FocusReturn />
          <main id="content" className="relative flex flex-1 flex-col">
            {children}
          </main>
        </MessagesFor>
      </body>
    </html>
  );
}
