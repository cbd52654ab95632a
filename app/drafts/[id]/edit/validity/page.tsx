import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BackToFinder } from "@/components/forms/element-page";
import { RenewForm } from "@/components/forms/renew-form";
import { endingsIn } from "@/lib/editing/renew";
import { elementWords } from "@/lib/language/change-words";
import { atDesk, titled, type EditPageProps } from "../at-desk";

export const generateMetadata = titled("renew.title");

export default async function Page({ params }: EditPageProps): Promise<ReactNode> {
  const t = await getTranslations("editing.renew");
  return atDesk((await params).id, ({ editing, content }) => (
    <div className="page space-y-4">
      <header>
        <BackToFinder draftId={editing.draftId} />
        <h1>{t("title")}</h1>
      </header>
      <RenewForm
        editing={editing}
        endings={endingsIn(content).map(({ first, ...ending }) => ({
          ...ending,
          names: first.map((one) => elementWords(one, content)),
        }))}
      />
    </div>
  ));
}
