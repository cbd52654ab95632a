import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BadCitationPage, fieldsOf, viewOf, type PageProps } from "@/components/elements/view-request";
import { ThemeTable } from "@/components/map-table/theme-table";
import { words } from "@/lib/language/words";

export const generateMetadata = (): Metadata => ({ title: words("map.table.title") });

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const view = await viewOf(searchParams);
  if ("field" in view) return <BadCitationPage {...view} />;
  return <ThemeTable view={view} fields={await fieldsOf(searchParams)} />;
}
