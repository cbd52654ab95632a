"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { ParameterObject } from "@/lib/openapi/parameters";
import { addressOf, curlCommand } from "@/lib/openapi/request";
import { useCall } from "./use-call";

interface Props {
  readonly method: string;
  readonly path: string;
  readonly parameters: readonly ParameterObject[];
  /** The example, where the body is JSON. */
  readonly json?: string;
  readonly takesFile: boolean;
  readonly takesToken: boolean;
  readonly writes: boolean;
}

// No parameter has a space in its name.
const BODY = "the body";
const TOKEN = "the token";

function ParameterInput({ parameter }: { readonly parameter: ParameterObject }): ReactNode {
  const t = useTranslations("api");
  const { name, required, schema, example = "" } = parameter;
  const shared = { name, required, defaultValue: [example].flat().join("\n"), className: "field" };
  return (
    <label className="block min-w-0">
      <code>{name}</code> {required && <span className="text-xs text-muted">{t("required")}</span>}{" "}
      {schema.type === "array" && <span className="text-xs text-muted">{t("try.onePerLine")}</span>}
      {schema.enum ? (
        <select {...shared}>
          {["", ...schema.enum.map(String)].map((value) => (
            <option key={value}>{value}</option>
          ))}
        </select>
      ) : schema.type === "array" ? (
        <textarea {...shared} rows={1} className="field block h-auto py-2" />
      ) : (
        <input {...shared} type={schema.format === "date" ? "date" : "text"} />
      )}
    </label>
  );
}

function Printout({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  return (
    <div>
      <h3 className="font-medium">{label}</h3>
      <pre
        role="group"
        aria-label={label}
        tabIndex={0}
        className="max-h-[32rem] overflow-auto rounded border border-rule bg-white p-2 text-xs"
      >
        {text}
      </pre>
    </div>
  );
}

export function TryIt({ method, path, parameters, json, takesFile, takesToken, writes }: Props): ReactNode {
  const t = useTranslations("api");
  const [progress, send] = useCall();
  const [command, setCommand] = useState("");
  const answer = typeof progress === "object" ? progress : null;

  function submit(form: FormData): void {
    const textOf = (name: string): string => {
      const value = form.get(name);
      return typeof value === "string" ? value.trim() : "";
    };
    const address = addressOf(path, parameters, (name) => textOf(name).split(/\s*\n\s*/));
    const token = textOf(TOKEN);
    const sent = textOf(BODY);
    const chosen = form.get(BODY);
    const file = chosen instanceof File && chosen.name ? chosen : undefined;
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(sent && { "content-type": "application/json" }),
    };
    const url = location.origin + address;
    setCommand(curlCommand({ method, url, hasToken: writes || token !== "", json: sent, fileName: file?.name }));
    send(address, { method, headers, body: file ?? (sent || undefined) });
  }

  return (
    <section className="space-y-3 rounded bg-wash p-4 print:hidden">
      <h2>{t("try.title")}</h2>
      <form
        method="post"
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          submit(new FormData(event.currentTarget));
        }}
      >
        <div className="grid gap-3 empty:hidden sm:grid-cols-2">
          {parameters.map((parameter) => (
            <ParameterInput key={parameter.name} parameter={parameter} />
          ))}
        </div>
        {(json !== undefined || takesFile) && (
          <label className="block">
            {t("body")}
            {json === undefined ? (
              <input type="file" name={BODY} className="field py-1.5" />
            ) : (
              <textarea
                name={BODY}
                defaultValue={json}
                rows={Math.min(json.split("\n").length + 1, 20)}
                spellCheck={false}
                className="field h-auto py-2 font-mono text-xs"
              />
            )}
          </label>
        )}
        {takesToken && (
          <label className="block">
            {t("try.token")} <span className="text-xs text-muted">{t("try.tokenHint")}</span>
            <input type="password" name={TOKEN} autoComplete="off" className="field" />
          </label>
        )}
        {writes && <p className="font-medium">{t("try.real")}</p>}
        <button className="button button-primary">{t("try.send")}</button>
      </form>
      <p role="status" className="font-medium">
        {(progress === "sending" || progress === "failed") && t(`try.${progress}`)}
        {answer && t("try.answered", { status: String(answer.status), milliseconds: answer.milliseconds })}
      </p>
      {answer?.text && <Printout label={t("try.answer")} text={answer.text} />}
      {answer?.file && (
        <p className="flex flex-wrap items-center gap-3">
          <a href={answer.file.address} download={answer.file.name} className="button">
            {t("try.download")}
          </a>
          {answer.shortened && t("try.shortened")}
        </p>
      )}
      {command && <Printout label={t("try.command")} text={command} />}
    </section>
  );
}
