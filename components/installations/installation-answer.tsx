import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ParameterName } from "@/components/elements/cell-content";
import { Caution, LapseCautions } from "@/components/elements/page-frame";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { hasOutdatedParts } from "@/lib/retrieval/elements/section";
import { datasetsOf, type Installation } from "@/lib/retrieval/interfaces/installation";
import { installationAddress } from "./addresses";
import { AlongTable } from "./along-table";
import { BoundaryPart } from "./boundary-part";
import { saidValues } from "./said-values";
import { UnfoldForPrint } from "./unfold-for-print";

interface Props {
  readonly installation: Installation;
  readonly cited: Cited;
}

function OwnValues({ installation: { characteristics }, cited }: Props): ReactNode {
  const [t, elements] = [useTranslations("installations"), useTranslations("elements")];
  return (
    <section className="space-y-3">
      <h2 className="break-after-avoid border-b-2 border-ink pb-1 text-lg">{t("report.characteristics")}</h2>
      {characteristics.length === 0 && <p className="text-muted">{t("noCharacteristics")}</p>}
      {characteristics.map(({ kind, rows }) => (
        <details key={kind} open={rows.length < 20} className="open:space-y-2">
          <summary className="break-after-avoid py-1 font-semibold">
            {t("ownValues", { members: elements(`members.${kind}`), count: rows.length })}
          </summary>
          <DataTable
            label={elements(`members.${kind}`)}
            columns={[t("column.parameter"), t("column.value")]}
            className="table-fixed print:[zoom:0.7]"
          >
            <tbody>
              {rows.map(({ parameter, said }) => (
                <tr key={parameter.key}>
                  <th scope="row">
                    <ParameterName parameter={parameter} cited={cited} />
                  </th>
                  <td>{saidValues(said, parameter, cited)}</td>
                </tr>
              ))}
            </tbody>
          </DataTable>
        </details>
      ))}
    </section>
  );
}

export function InstallationAnswer({ installation, cited }: Props): ReactNode {
  const t = useTranslations("installations");
  const { kind, sections, boundaries } = installation;
  const link = kind === "section" ? sections.find((section) => section.link) : undefined;
  return (
    <>
      <UnfoldForPrint />
      <LapseCautions datasets={datasetsOf(installation)} />
      {sections.some(hasOutdatedParts) && <Caution>{t("outdated")}</Caution>}
      {link && (
        <Caution>
          {t.rich("isLink", {
            link: (text) => (
              <a href={installationAddress(cited, { point: link.stated.start })} className="link">
                {text}
              </a>
            ),
          })}
        </Caution>
      )}
      {boundaries.map((boundary, index) => (
        <BoundaryPart key={index} boundary={boundary} atPoint={kind === "point"} cited={cited} />
      ))}
      <AlongTable installation={installation} cited={cited} />
      <OwnValues installation={installation} cited={cited} />
      <p className="text-xs text-muted">{t("marks")}</p>
    </>
  );
}
