import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { PageProps } from "@/components/elements/view-request";
import { askedPage } from "@/components/indicators/asked-page";
import { MonitoringPage } from "@/components/monitoring/monitoring-page";
import { monitoringOf, stateScopeSchema } from "@/lib/retrieval/monitoring/overview";
import { servedRegister } from "@/lib/snapshot/served-register";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("monitoring"))("title") };
}

export default function Page({ searchParams }: PageProps): Promise<ReactNode> {
  return askedPage(searchParams, async (view, fields) => {
    const monitoring = await monitoringOf(await servedRegister(), view.snapshot, stateScopeSchema.parse(fields));
    return <MonitoringPage view={view} monitoring={monitoring} />;
  });
}
