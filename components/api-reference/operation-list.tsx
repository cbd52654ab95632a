import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import type { OpenApiDocument } from "@/lib/openapi/document";
import { operationsIn } from "@/lib/openapi/outline";
import { referenceAddress } from "./addresses";
import { Prose } from "./prose";

export function OperationList({ document }: { readonly document: OpenApiDocument }): ReactNode {
  const t = useTranslations("api");
  const operations = operationsIn(document);
  const base = document.servers[0]?.url ?? "";
  return (
    <>
      <header className="max-w-3xl space-y-2">
        <h1>{t("title")}</h1>
        <p className="text-base">{t("summary", { count: operations.length })}</p>
        <p className="text-muted">{t("english")}</p>
        <dl className="grid items-baseline gap-x-4 gap-y-1 rounded bg-wash p-4 sm:grid-cols-[auto_1fr]">
          {(
            [
              [t("document"), "/openapi.json"],
              [t("gis"), "/ogc"],
            ] as const
          ).map(([name, path]) => (
            <div key={path} className="contents">
              <dt>{name}</dt>
              <dd className="py-0.5">
                <a href={base + path} className="link font-mono wrap-anywhere">
                  {base + path}
                </a>
              </dd>
            </div>
          ))}
        </dl>
      </header>
      <nav aria-label={t("subjects")} className="flex flex-wrap gap-x-5 gap-y-1 print:hidden">
        {document.tags.map(({ name }, index) => (
          <a key={name} lang="en" href={`#subject-${index}`} className="link py-0.5">
            {name}
          </a>
        ))}
      </nav>
      {document.tags.map(({ name, description }, index) => (
        <section key={name} lang="en" className="space-y-1">
          <h2 id={`subject-${index}`}>{name}</h2>
          <Prose text={description} className="text-muted" />
          <ul className="divide-y divide-rule border-y border-rule">
            {operations
              .filter(({ tags }) => tags.includes(name))
              .map(({ operationId, method, path, summary }) => (
                <li key={operationId} className="grid items-baseline gap-x-4 py-1 md:grid-cols-[27rem_1fr]">
                  <Link href={referenceAddress(operationId)} prefetch={false} className="flex py-0.5 font-mono">
                    <span className="w-16 shrink-0 font-semibold">{method}</span>{" "}
                    <span className="link wrap-anywhere">{path}</span>
                  </Link>
                  <span className="max-md:pl-16">{summary}</span>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
