import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { ProgressPage } from "@/components/monitoring/progress-page";
import { progressOf, progressScopeSchema } from "@/lib/retrieval/monitoring/progress";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("monitoring"))("report.name") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => {
    const report = await progressOf(await servedRegister(), view.snapshot, progressScopeSchema.parse(fields));
    return <ProgressPage view={view} report={report} />;
  });
}
