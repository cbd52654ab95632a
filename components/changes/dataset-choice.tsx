import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareAddress } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, dayWords, stateName } from "@/lib/language/local";
import { groupBy } from "@/lib/network/group-by";
import type { Release } from "@/lib/network/release";

/** The way in to a comparison: each dataset with its last release. */
export function DatasetChoice({ releases }: { readonly releases: readonly Release[] }): ReactNode {
  const t = useTranslations("changes.compare");
  const datasets = [...groupBy(releases.toReversed(), ({ dataset }) => dataset).values()].sort(([a], [b]) =>
    compareNames(stateName(a.state), stateName(b.state)),
  );
  return (
    <div className="page space-y-4">
      <h1>{t("title")}</h1>
      <p className="text-base">{t(datasets.length > 0 ? "choose" : "emptyRegister")}</p>
      {datasets.length > 0 && (
        <DataTable label={t("datasets")} columns={[t("dataset"), t("state"), t("releases"), t("last")]}>
          <tbody>
            {datasets.map(([{ dataset, state, edition, effectiveFrom }, ...earlier]) => (
              <tr key={dataset}>
                <th scope="row">
                  <a href={compareAddress(dataset)} className="link">
                    {dataset}
                  </a>
                </th>
                <td>{stateName(state)}</td>
                <td>{earlier.length + 1}</td>
                <td>{t("release", { edition, date: dayWords(effectiveFrom) })}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </div>
  );
}
