import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { InstallationPage } from "@/components/installations/installation-page";
import { fieldProblems } from "@/lib/language/problem-words";
import { words } from "@/lib/language/words";
import { findInstallation, installationQuerySchema } from "@/lib/retrieval/interfaces/installation";

export const generateMetadata = (): Metadata => ({ title: words("installations.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  const via = [(await searchParams).via ?? []].flat().filter(Boolean);
  const { data: query = { via: [] }, error } = installationQuerySchema.safeParse({
    ...(await fieldsOf(searchParams)),
    via,
  });
  const [problem] = error ? fieldProblems(error) : [];
  return (
    <InstallationPage
      view={view}
      query={query}
      found={problem ? { problem } : findInstallation(view.snapshot, query)}
    />
  );
}
