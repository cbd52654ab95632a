import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { addressedSnapshot, queryOf, type PageProps } from "@/app/(map)/addressed-snapshot";
import { currentActor } from "@/app/api/access";
import { BriefingFiles } from "@/components/briefing/briefing-files";
import { BriefingForm } from "@/components/briefing/briefing-form";
import { Blocks, BriefingView } from "@/components/briefing/briefing-view";
import { TrainingNotice } from "@/components/ertms/training-notice";
import { AddressProblems } from "@/components/map/address-problems";
import { MessagesFor } from "@/components/ui/messages-for";
import { NoticePage } from "@/components/ui/notice-page";
import { fieldProblems, inOneLine } from "@/lib/language/problem-words";
import { particularsQuerySchema } from "@/lib/operations/briefing/request";
import { briefJourney } from "@/lib/operations/briefing/worded-briefing";
import { verdictBlocks } from "@/lib/operations/briefing/wording/parts";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { parametersOf } from "@/lib/retrieval/routes/journey";
import { checkJourney } from "@/lib/undertakings/check-journey";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("briefing"))("title") };
}

export default async function BriefingPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations("briefing");
  const query = await queryOf(props);
  const addressed = await addressedSnapshot(query);
  if ("problems" in addressed)
    return (
      <NoticePage title={t("title")} text={inOneLine(addressed.problems)}>
        <a href="/briefing" className="link">
          {t("startAgain")}
        </a>
      </NoticePage>
    );

  const { journey, question, ...route } = readRouteAddress(addressed.snapshot, query);
  const { data: particulars, error } = particularsQuerySchema.safeParse(Object.fromEntries(query));
  const problems = [...route.problems, ...(error ? fieldProblems(error) : [])];
  const checked = question && (await checkJourney(addressed.snapshot, question, await currentActor()));
  const briefing = checked?.answer.found && particulars ? await briefJourney(checked, particulars) : null;
  const form = (
    <MessagesFor namespaces={["briefing", "train"]}>
      <BriefingForm key={query.toString()} journey={journey} />
    </MessagesFor>
  );
  return (
    <div className="page space-y-3 wrap-anywhere [print-color-adjust:exact] print:p-0 print:[zoom:0.8]">
      <header className="space-y-1">
        <h1>{t("title")}</h1>
        <p className={briefing ? "text-base font-medium" : "text-base"}>{briefing?.heading ?? t("introduction")}</p>
      </header>
      {problems.length > 0 && <AddressProblems problems={problems} />}
      {checked?.answer.found === false && (
        <Blocks blocks={[{ kind: "verdict", tone: "unchecked", text: checked.answer.summary }]} />
      )}
      {briefing && <Blocks blocks={verdictBlocks(briefing)} />}
      <TrainingNotice />
      {briefing ? (
        <>
          <BriefingFiles briefing={briefing} route={parametersOf(journey)} particulars={particulars} />
          <details key={query.toString()} className="print:hidden">
            <summary className="py-1 font-medium">{t("form.change")}</summary>
            {form}
          </details>
          <BriefingView briefing={briefing} />
        </>
      ) : (
        form
      )}
    </div>
  );
}
