import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { entryAddress } from "@/components/fleet/addresses";
import { EntryForm } from "@/components/fleet/entry-form";
import { withFleet } from "../with-fleet";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("fleet"))("title") };
}

export default async function Page({ params }: { readonly params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  return withFleet(entryAddress(id), (fleet) => {
    const { kind, content } = fleet.find((entry) => entry.id === id) ?? notFound();
    return <EntryForm {...{ fleet, id, kind, content }} />;
  });
}
