"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { address, type Query } from "@/components/ui/addresses";
import { ActionButton } from "./action-button";
import { draftAddress, DRAFTS_API } from "./addresses";
import { Buttons } from "./notice";
import { UploadForm } from "./upload-form";

function Way({
  title,
  text,
  children,
}: {
  readonly title: string;
  readonly text: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <section className="min-w-0 space-y-3 rounded border border-rule p-4">
      <h2>{title}</h2>
      <p className="text-muted">{text}</p>
      {children}
    </section>
  );
}

interface Props {
  readonly dataset: string;
  readonly published: boolean;
  /** The releases before the last. */
  readonly earlier: readonly { readonly edition: number; readonly name: string }[];
}

export function WaysIn({ dataset, published, earlier }: Props): ReactNode {
  const t = useTranslations("drafts.new");
  const [day, setDay] = useState("");
  const [edition, setEdition] = useState(String(earlier[0]?.edition));
  const begin = (query: Query): string => address(DRAFTS_API, { dataset, published: day || undefined, ...query });
  const fromRelease = begin({ from: "release" });
  const template = (format: "xlsx" | "csv"): ReactNode => (
    <a href={address("/api/v1/template", { format })} download className={published ? "link" : "button"}>
      {t(`spreadsheet.template.${format}`)}
    </a>
  );

  return (
    <>
      <details className="space-y-2">
        <summary className="font-medium">{day ? t("day.chosen", { day: new Date(day) }) : t("day.title")}</summary>
        <p id="day-hint" className="max-w-2xl text-muted">
          {t("day.hint")} {t("day.empty")}
        </p>
        <label className="block w-48">
          {t("day.label")}
          <input
            type="date"
            max="9999-12-31"
            aria-describedby="day-hint"
            onChange={({ target }) => setDay(target.validity.valid ? target.value : "")}
            className="field"
          />
        </label>
      </details>
      <div className="grid gap-4 lg:grid-cols-3">
        <Way title={t("file.title")} text={t(published ? "file.text" : "file.first")}>
          <UploadForm
            label={t("file.label")}
            action={t("file.action")}
            urlFor={({ name }) => begin({ name })}
            next={(id) => draftAddress(id)}
          />
        </Way>
        <Way title={t("spreadsheet.title")} text={t(published ? "spreadsheet.text" : "spreadsheet.first")}>
          {published && (
            <Buttons>
              {(["xlsx", "csv"] as const).map((format) => (
                <ActionButton
                  key={format}
                  url={fromRelease}
                  primary={format === "xlsx"}
                  next={(id) => `${draftAddress(id)}#download-${format}`}
                >
                  {t(`spreadsheet.${format}`)}
                </ActionButton>
              ))}
            </Buttons>
          )}
          <p className="flex flex-wrap gap-x-4 gap-y-2">
            {template("xlsx")}
            {template("csv")}
          </p>
        </Way>
        <Way
          title={t(published ? "forms.title" : "forms.firstTitle")}
          text={t(published ? "forms.text" : "forms.first")}
        >
          <ActionButton url={fromRelease} primary next={(id) => draftAddress(id, "edit")}>
            {t("forms.action")}
          </ActionButton>
        </Way>
      </div>
      {earlier.length > 0 && (
        <details className="space-y-2">
          <summary className="font-medium">{t("earlier.title")}</summary>
          <p className="max-w-2xl text-muted">{t("earlier.text")}</p>
          <div className="flex flex-wrap items-end gap-2">
            <label className="max-w-full">
              {t("earlier.label")}
              <select value={edition} onChange={({ target }) => setEdition(target.value)} className="field">
                {earlier.map((release) => (
                  <option key={release.edition} value={release.edition}>
                    {release.name}
                  </option>
                ))}
              </select>
            </label>
            <ActionButton url={begin({ from: "release", edition })} next={(id) => draftAddress(id, "review")}>
              {t("earlier.action")}
            </ActionButton>
          </div>
        </details>
      )}
    </>
  );
}
