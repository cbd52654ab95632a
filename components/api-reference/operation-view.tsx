import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { API_PATH } from "@/lib/openapi/document";
import type { Listed } from "@/lib/openapi/outline";
import type { Content } from "@/lib/openapi/responses";
import { Prose } from "./prose";
import { Fields, SchemaView } from "./schema-view";
import { TryIt } from "./try-it";

function ContentView({ content = {} }: { readonly content?: Content }): ReactNode {
  return Object.entries(content).map(([type, { schema }]) => (
    <div key={type}>
      <p className="font-mono text-xs wrap-anywhere text-muted">{type}</p>
      {schema && <SchemaView schema={schema} />}
    </div>
  ));
}

export function OperationView({ operation }: { readonly operation: Listed }): ReactNode {
  const t = useTranslations("api");
  const { operationId, method, path, summary, description, security, parameters, requestBody, responses } = operation;
  const json = requestBody?.content["application/json"];
  const fields = parameters.map(({ name, required, schema, description }) => ({
    name,
    required,
    schema: { ...schema, description },
  }));
  return (
    <>
      <header className="max-w-3xl space-y-2">
        <h1 lang="en">{summary}</h1>
        <p className="font-mono text-base wrap-anywhere">
          <b>{method}</b> {API_PATH + path}
        </p>
        <Prose text={description} />
      </header>
      <div className="grid grid-cols-1 items-start gap-x-10 gap-y-6 lg:grid-cols-2">
        <TryIt
          key={operationId}
          method={method}
          path={API_PATH + path}
          parameters={parameters}
          json={json && JSON.stringify(json.example, null, 2)}
          takesFile={requestBody !== undefined && !json}
          takesToken={security.some((way) => "token" in way)}
          writes={method !== "GET" && security.length > 0 && security.every((way) => Object.keys(way).length > 0)}
        />
        <div className="space-y-6">
          {fields.length > 0 && (
            <section>
              <h2>{t("parameters")}</h2>
              <Fields fields={fields} />
            </section>
          )}
          {requestBody && (
            <section className="space-y-1">
              <h2>{t("body")}</h2>
              <ContentView content={requestBody.content} />
            </section>
          )}
          <section className="space-y-2">
            <h2>{t("answers")}</h2>
            {Object.entries(responses).map(([status, response]) => (
              <details key={status} open={status < "300"}>
                <summary lang="en" className="py-0.5">
                  <b>{status}</b> {response.description.replaceAll("`", "")}
                </summary>
                <div className="space-y-1 pl-4">
                  <ContentView content={response.content} />
                </div>
              </details>
            ))}
          </section>
        </div>
      </div>
    </>
  );
}
