import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { signInAddress } from "@/components/access/addresses";
import { placePhrase } from "@/lib/language/composition-phrases";
import { MESSAGE_PAGES } from "./addresses";
import { goTo, type Complaint } from "./complaints";

/** Faults or notices: each with its cause, a link to its control if it has one, and its element's path and line. */
export function Remarks({
  remarks,
  className = "",
}: {
  readonly remarks: readonly Complaint[];
  readonly className?: string;
}): ReactNode {
  const t = useTranslations();
  return (
    <ul className="space-y-2 wrap-anywhere">
      {remarks.map(({ control, name, message, field: path, line, column }, index) => (
        <li key={index}>
          {control && name ? (
            <a
              href={`#${control}`}
              className={`underline underline-offset-2 ${className}`}
              onClick={(event) => {
                event.preventDefault();
                goTo(control);
              }}
            >
              {t("composition.placed", { place: name, cause: message })}
            </a>
          ) : (
            <p className={className}>{name ? t("composition.placed", { place: name, cause: message }) : message}</p>
          )}
          {path.startsWith("/") && (
            <p className="text-xs text-muted">{placePhrase(t, { cause: "missing", path, line, column })}</p>
          )}
        </li>
      ))}
    </ul>
  );
}

/** Signing in opens another tab, so that nothing on this page is lost. */
export function FailureText({ failure }: { readonly failure: "noAnswer" | "signedOut" }): ReactNode {
  const t = useTranslations("composer.failure");
  const link = (text: ReactNode): ReactNode => (
    <a href={signInAddress(MESSAGE_PAGES.settings)} target="_blank" className="link">
      {text}
    </a>
  );
  return <p className="font-medium">{t.rich(failure, { link })}</p>;
}
