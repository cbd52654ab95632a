import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { RESTRICTIONS, type Change } from "@/lib/comparison/changes";
import { concerns, isShown, parametersIn, VIEWS, type ChangeFilter } from "@/lib/retrieval/history/change-rows";
import { filtered, TABLE_ANCHOR, type ChangeLinks } from "./change-links";

const LABEL = "min-w-0 flex-1 basis-44 text-xs text-muted";
const FIELD = "field mt-0.5 block text-ink";

interface ParameterProps {
  readonly changes: readonly Change[];
  readonly chosen: string | undefined;
}

/** Offers the parameters that changed. The address may name one in any vocabulary. */
export function ParameterChoice({ changes, chosen }: ParameterProps): ReactNode {
  const t = useTranslations("changes.filter");
  const [same] = chosen ? parametersIn(changes.filter((change) => concerns(change, chosen))) : [];
  return (
    <label className={LABEL}>
      {t("parameter")}
      <select name="parameter" defaultValue={same?.id ?? chosen ?? ""} className={FIELD}>
        <option value="">{t("anyParameter")}</option>
        {chosen && !same && <option>{chosen}</option>}
        {parametersIn(changes).map(({ id, name, count }) => (
          <option key={id} value={id}>
            {t("option", { name, count })}
          </option>
        ))}
      </select>
    </label>
  );
}

interface Props {
  readonly changes: readonly Change[];
  readonly filter: ChangeFilter;
  readonly links: ChangeLinks;
}

export function ChangeFilterForm({ changes, filter, links }: Props): ReactNode {
  const t = useTranslations("changes");
  const options = [
    ...VIEWS.map((show) => ({ show, name: t(`view.${show}`) })),
    ...RESTRICTIONS.map((show) => ({ show, name: t(`restriction.${show}`) })),
  ]
    .map((option) => ({ ...option, count: changes.filter((change) => isShown(change, option.show)).length }))
    .filter(({ show, count }) => count > 0 || show === "all" || show === filter.show);
  return (
    <form action={`${links.page.path}#${TABLE_ANCHOR}`} className="flex flex-wrap items-end gap-2 print:hidden">
      <HiddenFields fields={links.page.query ?? {}} />
      <label className={LABEL}>
        {t("filter.show")}
        <select name="show" defaultValue={filter.show} className={FIELD}>
          {options.map(({ show, name, count }) => (
            <option key={show} value={show}>
              {t("filter.option", { name, count })}
            </option>
          ))}
        </select>
      </label>
      <ParameterChoice changes={changes} chosen={filter.parameter} />
      <label className={LABEL}>
        {t("filter.place")}
        <input name="q" type="search" defaultValue={filter.q} className={FIELD} />
      </label>
      <button className="button">{t("filter.apply")}</button>
      <a href={filtered(links.download, filter)} download className="button">
        {t("filter.download")}
      </a>
    </form>
  );
}
