import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { pointName } from "@/lib/retrieval/interfaces/boundary";
import type { Installation } from "@/lib/retrieval/interfaces/installation";
import { subjectsInWords } from "@/lib/retrieval/interfaces/report";
import { subjectName, transitionInShort } from "@/lib/retrieval/interfaces/transition-words";
import { installationAddress } from "./addresses";

/** The points within a stretch. Each leads to its sections side by side. */
export function AlongTable({
  installation,
  cited,
}: {
  readonly installation: Installation;
  readonly cited: Cited;
}): ReactNode {
  const t = useTranslations("installations");
  const all = installation.along.flatMap((place) => place.neighbours.map((neighbour) => ({ place, neighbour })));
  const telling = all.filter(({ neighbour }) => neighbour.transitions.length + neighbour.uncompared.length > 0);
  if (all.length === 0) return null;
  return (
    <section className="space-y-3">
      <h2 className="border-b-2 border-ink pb-1 text-lg">{t("along.title")}</h2>
      <p>{t("along.summary", { count: all.length - telling.length, total: all.length })}</p>
      {telling.length > 0 && (
        <DataTable
          label={t("along.title")}
          columns={[
            t("column.point"),
            t("column.neighbour"),
            t("report.transitions"),
            t("likeness.cannot-be-compared"),
          ]}
          rows={telling.length}
        >
          <tbody>
            {telling.map(({ place: { point, here }, neighbour: { section, name, transitions, uncompared } }, index) => (
              <tr key={index}>
                <th scope="row">
                  <a href={installationAddress(cited, { point: point.id, against: here.section?.id })} className="link">
                    {pointName(point)}
                  </a>
                </th>
                <td className="min-w-40">
                  {name}{" "}
                  <small className="block">
                    {t(installation.sections.includes(section) ? "along.onward" : "along.branch")}
                  </small>
                </td>
                <td className="min-w-56">
                  {transitions.map((transition) => (
                    <div key={transition.subject}>
                      <b className="font-semibold text-condition">{subjectName(transition.subject)}</b>{" "}
                      {transitionInShort(transition)}
                    </div>
                  ))}
                </td>
                <td className="min-w-40 text-unknown">{subjectsInWords(uncompared)}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </section>
  );
}
