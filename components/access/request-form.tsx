"use client";

import { useTranslations } from "next-intl";
import { createContext, useEffect, useId, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";

export const FormContext = createContext({ id: "", problems: [] as readonly FieldProblem[] });

/** The text of each named field. */
export type Entered = Readonly<Record<string, string | undefined>>;

interface Props<Result> {
  readonly method?: "POST" | "PUT" | "PATCH" | "DELETE";
  readonly path: string;
  /** By default, the fields as they are. */
  readonly body?: (entered: Entered) => object;
  /** A mistake that only the browser can see. */
  readonly check?: (entered: Entered) => FieldProblem | null;
  readonly submit: string;
  readonly primary?: boolean;
  /** Said once the request has succeeded. */
  readonly confirmation?: string;
  readonly onDone?: (result: Result, form: HTMLFormElement) => void;
  readonly children?: ReactNode;
}

const never = () => () => undefined;
const useInteractive = (): boolean =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  );

function ProblemSummary({ id, problems }: { id: string; problems: readonly FieldProblem[] }): ReactNode {
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [problems]);
  return (
    <div ref={summary} role="alert" tabIndex={-1} className="border-l-4 border-fail bg-fail-wash px-3 py-2 text-fail">
      {problems.map(({ field, message }) => (
        <p key={field + message}>
          {field ? (
            <a href={`#${id}${field}`} className="underline underline-offset-2">
              {message}
            </a>
          ) : (
            message
          )}
        </p>
      ))}
    </div>
  );
}

/** Sends its fields to a route as JSON, and shows a refusal at the top and beside the field that it names. */
export function RequestForm<Result>(props: Props<Result>): ReactNode {
  const { method = "POST", path, body = (entered: Entered): object => entered, primary = true } = props;
  const [t, id, interactive] = [useTranslations("access.form"), useId(), useInteractive()];
  const [progress, setProgress] = useState<"idle" | "sending" | "done">("idle");
  const [problems, setProblems] = useState<readonly FieldProblem[]>([]);

  async function send(form: HTMLFormElement): Promise<readonly FieldProblem[]> {
    const entered = Object.fromEntries<string>([...new FormData(form)].filter(isText));
    const mistake = props.check?.(entered);
    if (mistake) return [mistake];
    const headers = { "content-type": "application/json" };
    const response = await fetch(path, { method, headers, body: JSON.stringify(body(entered)) });
    if (!response.ok) return ((await response.json()) as { errors: FieldProblem[] }).errors;
    props.onDone?.((await response.json()) as Result, form);
    return [];
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    setProgress("sending");
    const found = await send(form).catch(() => [{ field: "", message: t("noAnswer") }]);
    setProblems(found);
    setProgress(found.length === 0 ? "done" : "idle");
  }

  return (
    <form
      method="post"
      className="space-y-3"
      aria-busy={progress === "sending"}
      onChange={() => setProgress((current) => (current === "done" ? "idle" : current))}
      onSubmit={(event) => {
        event.preventDefault();
        if (progress !== "sending") void submit(event.currentTarget);
      }}
    >
      {problems.length > 0 && <ProblemSummary id={id} problems={problems} />}
      <FormContext value={{ id, problems }}>{props.children}</FormContext>
      <div className="flex flex-wrap items-center gap-x-3">
        <button
          disabled={!interactive}
          className={`button ${primary ? "button-primary" : ""} ${progress === "sending" ? "cursor-progress opacity-70" : ""}`}
        >
          {props.submit}
        </button>
        {props.confirmation && (
          <span role="status" className="font-medium text-pass">
            {progress === "done" && props.confirmation}
          </span>
        )}
      </div>
    </form>
  );
}

const isText = (entry: [string, FormDataEntryValue]): entry is [string, string] => typeof entry[1] === "string";
