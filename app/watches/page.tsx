import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { Suspense, type ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { NotAllowed } from "@/components/access/not-allowed";
import { MessagesFor } from "@/components/ui/messages-for";
import { FeedControls } from "@/components/watches/watch-controls";
import { WatchList } from "@/components/watches/watch-list";
import { servedRegister } from "@/lib/snapshot/served-register";
import { companyOf } from "@/lib/undertakings/company";
import { feedCreatedAt } from "@/lib/undertakings/watches/feed";
import { listWatches } from "@/lib/undertakings/watches/watches";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("watches"))("title") };
}

async function CaughtUp({ company }: { readonly company: string }): Promise<ReactNode> {
  return <WatchList list={await listWatches(await servedRegister(), company)} />;
}

export default async function WatchesPage(): Promise<ReactNode> {
  const [t, actor] = [await getTranslations("watches"), await actorOrSignIn("/watches")];
  const company = companyOf(actor);
  if (company === null) return <NotAllowed actor={actor} />;
  return (
    <MessagesFor namespaces={["watches", "access"]}>
      <div className="page max-w-4xl space-y-6">
        <h1 className="mb-2">{t("title")}</h1>
        <Suspense fallback={<p role="status">{t("checking")}</p>}>
          <CaughtUp company={company} />
        </Suspense>
        <FeedControls createdAt={await feedCreatedAt((await servedRegister()).store, actor.id)} />
      </div>
    </MessagesFor>
  );
}
