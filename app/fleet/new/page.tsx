import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { EntryForm } from "@/components/fleet/entry-form";
import { address } from "@/components/ui/addresses";
import { withFleet } from "../with-fleet";

interface Props {
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function generateMetadata({ searchParams }: Props): Promise<Metadata> {
  const t = await getTranslations("fleet");
  const { kind } = await searchParams;
  return { title: t(kind === "train" ? "add.train" : "add.vehicle") };
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const t = await getTranslations("fleet");
  const { kind, copy } = await searchParams;
  return withFleet(address("/fleet/new", { kind, copy }), (fleet) => {
    if (copy === undefined) return <EntryForm fleet={fleet} kind={kind === "train" ? kind : "vehicle"} content={{}} />;
    const original = fleet.find(({ id }) => id === copy) ?? notFound();
    const name = t("copyName", { name: original.name }).slice(0, 100);
    return <EntryForm fleet={fleet} kind={original.kind} content={{ ...original.content, name }} />;
  });
}
