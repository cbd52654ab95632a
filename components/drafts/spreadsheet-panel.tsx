"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import type { DraftView } from "@/lib/drafts/draft-view";
import { revisionSeenBy } from "@/lib/retrieval/drafts/download-name";
import { draftApiAddress } from "./addresses";
import { Buttons } from "./notice";
import { UploadForm } from "./upload-form";

const FORMATS = ["xlsx", "csv", "xml"] as const;

interface Props extends Pick<DraftView, "id" | "revision" | "edits"> {
  readonly sender: string;
  readonly mayUpload: boolean;
  readonly checking: boolean;
  /** The file whose conflicts the page shows. */
  readonly conflicting: string | null;
}

export function SpreadsheetPanel({ sender, mayUpload, checking, conflicting, ...draft }: Props): ReactNode {
  const t = useTranslations("drafts.spreadsheet");
  // Consent holds for the conflicts that were shown, and not for those of a later revision.
  const [agreedAt, setAgreedAt] = useState<number | null>(null);
  const overwrite = agreedAt === draft.revision;

  // The page that began the draft asks for the first download by its link's id.
  useEffect(() => {
    const asked = FORMATS.find((format) => location.hash === `#download-${format}`);
    if (!asked) return;
    history.replaceState(null, "", location.pathname);
    document.getElementById(`download-${asked}`)?.click();
  }, []);

  const urlFor = ({ name }: File): string =>
    draftApiAddress(draft.id, "file", {
      name,
      revision: overwrite && name === conflicting ? draft.revision : revisionSeenBy(name, draft, sender),
    });

  return (
    <section id="spreadsheet" className="space-y-3 rounded border border-rule p-4 print:hidden">
      <h2>{t(mayUpload ? "title" : "downloadTitle")}</h2>
      {mayUpload && <p className="text-muted">{t("text")}</p>}
      <Buttons>
        {FORMATS.map((format) => (
          <a
            key={format}
            id={`download-${format}`}
            href={draftApiAddress(draft.id, "export", { format })}
            download
            aria-label={t("download", { format: t(`format.${format}`) })}
            className="button"
          >
            <span aria-hidden>↓</span> {t(`format.${format}`)}
          </a>
        ))}
      </Buttons>
      {mayUpload && (
        <UploadForm label={t("label")} action={t("action")} urlFor={urlFor} disabled={checking}>
          {conflicting !== null && (
            <label className="flex items-start gap-2 bg-condition-wash p-2 wrap-anywhere">
              <input
                type="checkbox"
                checked={overwrite}
                onChange={({ target }) => setAgreedAt(target.checked ? draft.revision : null)}
                className="mt-0.5 size-4 shrink-0"
              />
              {t("overwrite", { file: conflicting })}
            </label>
          )}
        </UploadForm>
      )}
    </section>
  );
}
