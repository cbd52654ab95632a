"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { Target } from "@/lib/editing/commands";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { SketchPoint } from "@/lib/retrieval/editing/sketch";
import { ActionPanel } from "./action-panel";
import { SplitPanel } from "./split-panel";

type Action = "copy" | "split" | "close" | "remove";

interface Props {
  readonly name: string;
  readonly editing: Editing;
  readonly target: Target;
  readonly startName: string | null;
  readonly points: readonly SketchPoint[];
}

/** The element's heading, with what can be done to it as a whole. */
export function ElementActions({ name, editing, target, startName, points }: Props): ReactNode {
  const t = useTranslations("editing.action");
  const [open, setOpen] = useState<Action | null>(null);
  const first: Action[] = target.kind === "section" ? ["split"] : target.kind === "point" ? [] : ["copy"];
  const common = { editing, onSettled: () => setOpen(null) };
  const withSections = target.kind === "point" && (
    <label className="flex min-h-6 items-center gap-1.5">
      <input type="checkbox" name="withSections" />
      {t("withSections")}
    </label>
  );

  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto text-lg wrap-anywhere">{name}</h2>
        {[...first, "close" as const, "remove" as const].map((action) => (
          <button
            key={action}
            type="button"
            aria-expanded={open === action}
            onClick={() => setOpen(open === action ? null : action)}
            className="button aria-expanded:bg-accent-wash print:hidden"
          >
            {t(`${action}.title`)}
          </button>
        ))}
      </div>
      {open === "split" && <SplitPanel {...common} {...{ target, points }} startName={startName ?? ""} />}
      {open === "copy" && (
        <ActionPanel
          {...common}
          submit={t("copy.submit")}
          questions={[{ name: "id", label: t("copy.id"), input: (wiring) => <input {...wiring} /> }]}
          commandOf={(answer) => ({ action: "copy", target, id: answer("id") })}
        />
      )}
      {open === "close" && (
        <ActionPanel
          {...common}
          hint={t("close.hint")}
          submit={t("close.submit")}
          questions={[
            { name: "lastDay", label: t("close.lastDay"), input: (wiring) => <input {...wiring} type="date" /> },
          ]}
          commandOf={(answer) => ({
            action: "close",
            target,
            lastDay: answer("lastDay"),
            withSections: answer("withSections") !== "",
          })}
        >
          {withSections}
        </ActionPanel>
      )}
      {open === "remove" && (
        <ActionPanel
          {...common}
          hint={t("remove.hint")}
          submit={t("remove.submit")}
          questions={[]}
          commandOf={(answer) => ({ action: "remove", target, withSections: answer("withSections") !== "" })}
        >
          {withSections}
        </ActionPanel>
      )}
    </div>
  );
}
