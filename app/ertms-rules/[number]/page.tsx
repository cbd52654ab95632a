import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { idFrom, type PageProps } from "@/components/elements/view-request";
import { RulePage } from "@/components/ertms/rule-page";
import { ruleWords } from "@/lib/language/ertms-words";
import { ertmsRulePath, ruleNumberOf } from "@/lib/operations/ertms-rules/numbers";
import { ERTMS_RULES } from "@/lib/operations/ertms-rules/rules";

export async function generateMetadata({ params }: PageProps<"number">): Promise<Metadata> {
  const number = ruleNumberOf((await params).number);
  const t = await getTranslations("ertms");
  return { title: number ? t("label.see", { number, title: ruleWords(number).title }) : t("title") };
}

export default async function Page({ params }: PageProps<"number">): Promise<ReactNode> {
  const number = ruleNumberOf(idFrom((await params).number));
  if (!number) notFound();
  const rule = ERTMS_RULES.find((one) => one.number === number);
  if (!rule) redirect(ertmsRulePath(number));
  return <RulePage rule={rule} />;
}
