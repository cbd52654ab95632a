import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";

/** `pinned` is the address of this answer with its edition and date, which gives the same answer for ever. */
export function Share({ pinned }: { readonly pinned: string }): ReactNode {
  const t = useTranslations("route.share");
  const [copy, setCopy] = useState<{ readonly of: string; readonly state: "copied" | "refused" } | null>(null);

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(new URL(pinned, window.location.href).href);
      setCopy({ of: pinned, state: "copied" });
    } catch {
      // Browsers keep the clipboard from pages that are not served over HTTPS.
      setCopy({ of: pinned, state: "refused" });
    }
  }

  const state = copy?.of === pinned ? copy.state : null;
  return (
    <div className="flex flex-wrap items-center gap-x-4 text-xs print:hidden">
      <button className="link cursor-pointer py-1" onClick={() => void copyLink()}>
        {t("copy")}
      </button>
      <button className="link cursor-pointer py-1" onClick={() => window.print()}>
        {t("print")}
      </button>
      <span role="status">
        {state === "copied" && t("copied")}
        {state === "refused" && (
          <a href={pinned} className="link">
            {t("pin")}
          </a>
        )}
      </span>
    </div>
  );
}
