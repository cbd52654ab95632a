import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { fieldsOf, idFrom, type PageProps } from "@/components/elements/view-request";
import { ParameterPage } from "@/components/reference/parameter-page";
import { term } from "@/lib/language/local";
import { parameterById } from "@/lib/retrieval/parameters";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  const id = (await params).id.trim();
  return { title: term(parameterById(id)?.name ?? id) };
}

export default async function Page({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const parameter = parameterById(idFrom((await params).id));
  if (!parameter) notFound();
  const { date, edition } = await fieldsOf(searchParams);
  return <ParameterPage parameter={parameter} cited={{ date, edition }} />;
}
