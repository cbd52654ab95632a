"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { deliver } from "./deliver";
import { FileOutcome, type Upload } from "./file-outcome";
import { TestBanner, TestSwitch, useTestMode } from "./test-mode";

interface Batch {
  readonly test: boolean;
  readonly total: number;
  readonly uploads: readonly Upload[];
}

export function UploadForm({ startsInTest }: { readonly startsInTest: boolean }): ReactNode {
  const t = useTranslations("composer.upload");
  const [test, setTest] = useTestMode(startsInTest);
  const [batch, setBatch] = useState<Batch | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const busy = batch !== null && batch.uploads.length < batch.total;
  useEffect(() => {
    if (batch && !busy) heading.current?.focus();
  }, [batch, busy]);

  /** One after the other, since a later message replaces an earlier one. */
  async function send(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    let done: Batch = { test, total: files.length, uploads: [] };
    setBatch(done);
    for (const file of files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
      const content = await file.arrayBuffer().catch(() => null);
      const answer = content
        ? await deliver(new Blob([content]), { test: String(test) })
        : { faults: [{ field: "", message: t("unreadable") }] };
      done = { ...done, uploads: [...done.uploads, { name: file.name, answer }] };
      setBatch(done);
    }
    // A CSV file without an identifier would be stored a second time.
    if (!test && done.uploads.some(({ answer }) => "receipt" in answer)) input.value = "";
  }

  return (
    <div className="space-y-5">
      <TestBanner test={test} />
      <form
        className="space-y-3 rounded border border-rule p-4 print:hidden"
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy && chooser.current) void send(chooser.current);
        }}
      >
        <label htmlFor="files" className="mb-1 block font-medium">
          {t("files")}
        </label>
        <input
          id="files"
          ref={chooser}
          type="file"
          multiple
          required
          aria-describedby="files-hint"
          className="w-full rounded border border-dashed border-edge bg-wash p-5 file:mr-3 file:h-9 file:cursor-pointer file:rounded file:border file:border-edge file:bg-white file:px-3 file:font-medium"
        />
        <p id="files-hint" className="text-muted">
          {t("filesHint")}
        </p>
        <div className="flex flex-wrap items-center gap-x-5">
          <button
            className={`button ${test ? "border-2 border-condition" : "button-primary"} ${busy ? "cursor-progress opacity-70" : ""}`}
          >
            {t(test ? "test" : "send")}
          </button>
          <TestSwitch test={test} disabled={busy} onChange={setTest} />
        </div>
      </form>
      {batch && (
        <section aria-labelledby="uploads" aria-busy={busy} className="space-y-3">
          <h2 id="uploads" ref={heading} tabIndex={-1}>
            {t(busy ? "progress" : batch.test ? "tested" : "done", {
              total: batch.total,
              number: batch.uploads.length + 1,
              accepted: batch.uploads.filter(({ answer }) => "receipt" in answer).length,
            })}
          </h2>
          {batch.uploads.map((upload, index) => (
            <FileOutcome key={index} {...upload} />
          ))}
        </section>
      )}
    </div>
  );
}
