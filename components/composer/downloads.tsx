import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Query } from "@/components/ui/addresses";
import { MESSAGE_VERSIONS } from "@/lib/composition/codes";

interface Props {
  readonly hasBrakingRatio: boolean;
  readonly onDownload: (query: Query) => void;
}

export function Downloads({ hasBrakingRatio, onDownload }: Props): ReactNode {
  const t = useTranslations("composer.downloads");
  return (
    <section aria-labelledby="downloads" className="space-y-2 print:hidden">
      <h2 id="downloads">{t("title")}</h2>
      <p className="flex flex-wrap gap-2">
        {MESSAGE_VERSIONS.toReversed().map((version) => (
          <button key={version} type="button" className="button" onClick={() => onDownload({ format: "xml", version })}>
            {t("xml", { version })}
          </button>
        ))}
        <button type="button" className="button" onClick={() => onDownload({ format: "csv", reusable: "true" })}>
          {t("csv")}
        </button>
      </p>
      {hasBrakingRatio && <p className="text-muted">{t("noBrakingRatio")}</p>}
    </section>
  );
}
