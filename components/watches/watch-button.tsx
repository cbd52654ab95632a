import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { signInAddress } from "@/components/access/addresses";
import { MessagesFor } from "@/components/ui/messages-for";
import { isoDate } from "@/lib/network/validity";
import { routeQuery } from "@/lib/retrieval/routes/address";
import { servedRegister } from "@/lib/snapshot/served-register";
import type { CheckedJourney } from "@/lib/undertakings/check-journey";
import { companyOf } from "@/lib/undertakings/company";
import { defaultName, watchOn } from "@/lib/undertakings/watches/watches";
import { WatchForm } from "./watch-form";

export async function WatchButton({ journey }: { readonly journey: CheckedJourney }): Promise<ReactNode> {
  const { snapshot, actor, trace } = journey;
  const [t, company] = [await getTranslations("watches.button"), companyOf(actor)];
  const address = `/route?${routeQuery(trace.question)}`;
  if (!actor)
    return (
      <a href={signInAddress(address)} className="link inline-block print:hidden">
        {t("signIn")}
      </a>
    );
  if (company === null) return null;

  const question = { ...trace.question, edition: snapshot.edition, date: snapshot.date };
  const id = await watchOn((await servedRegister()).store, company, question);
  if (id)
    return (
      <p role="status" className="print:hidden">
        {t("watched")}{" "}
        <a href={`/watches#${id}`} className="link">
          {t("list")}
        </a>
      </p>
    );
  return (
    <MessagesFor namespaces={["watches"]}>
      <WatchForm
        key={address}
        question={question}
        defaultName={defaultName(snapshot, question)}
        today={isoDate(new Date())}
      />
    </MessagesFor>
  );
}
