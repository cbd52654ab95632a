import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { headers } from "next/headers";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { REFERENCE } from "@/components/api-reference/addresses";
import { OperationList } from "@/components/api-reference/operation-list";
import { OperationView } from "@/components/api-reference/operation-view";
import { Prose } from "@/components/api-reference/prose";
import { SchemaView } from "@/components/api-reference/schema-view";
import type { PageProps } from "@/components/elements/view-request";
import { MessagesFor } from "@/components/ui/messages-for";
import { portalOrigin } from "@/lib/access/caller";
import { openApiDocument, type OpenApiDocument } from "@/lib/openapi/document";
import { operationsIn } from "@/lib/openapi/outline";
import { samplesOf } from "@/lib/openapi/samples";
import { servedSnapshot } from "@/lib/snapshot/served-register";

const servedDocument = async (): Promise<OpenApiDocument> =>
  openApiDocument(portalOrigin(await headers()), samplesOf(await servedSnapshot()));

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const { about } = await searchParams;
  const t = await getTranslations("api");
  const operation = operationsIn(await servedDocument()).find(({ operationId }) => operationId === about);
  return { title: operation ? `${operation.method} ${operation.path}` : t("title") };
}

function About({ document, name }: { readonly document: OpenApiDocument; readonly name: string }): ReactNode {
  const operation = operationsIn(document).find(({ operationId }) => operationId === name);
  if (operation) return <OperationView operation={operation} />;
  const schema = new Map(Object.entries(document.components.schemas)).get(name) ?? notFound();
  return (
    <div className="max-w-3xl space-y-2">
      <h1 lang="en">{name}</h1>
      <Prose text={schema.description} />
      <SchemaView schema={schema} />
    </div>
  );
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const { about } = await searchParams;
  const t = await getTranslations("api");
  const document = await servedDocument();
  return (
    <div className="page space-y-6 wrap-break-word">
      {about ? (
        <MessagesFor namespaces={["api"]}>
          <Link href={REFERENCE} prefetch={false} className="link mb-2 inline-block py-0.5">
            {t("title")}
          </Link>
          <About document={document} name={String(about)} />
        </MessagesFor>
      ) : (
        <OperationList document={document} />
      )}
    </div>
  );
}
