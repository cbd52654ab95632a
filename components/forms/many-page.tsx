import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Field } from "@/lib/editing/fields";
import { fieldName } from "@/lib/language/editing-words";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { ManyTracks, TrackQuery } from "@/lib/retrieval/editing/many-tracks";
import { targetAddress, tracksAddress } from "./addresses";
import { BackToFinder } from "./element-page";
import { ManyForm } from "./many-form";
import { SelectionForm } from "./selection-form";

function FieldOptions({ fields }: { readonly fields: readonly Field[] }): ReactNode {
  return Array.from(
    groupBy(fields, ({ parameter }) => parameter.heading),
    ([heading, own]) => (
      <optgroup key={heading} label={words(`elements.heading.${heading}`)}>
        {own.map((field) => (
          <option key={field.id} value={field.id}>
            {fieldName(field)}
          </option>
        ))}
      </optgroup>
    ),
  );
}

function Labelled({
  name,
  label,
  children,
}: {
  readonly name: string;
  readonly label: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className="min-w-0">
      <label htmlFor={name} className="font-medium">
        {label}
      </label>
      {children}
    </div>
  );
}

interface Props {
  readonly editing: Editing;
  readonly query: TrackQuery;
  readonly many: ManyTracks;
}

export function ManyPage({ editing, query, many }: Props): ReactNode {
  const t = useTranslations("editing");
  const { lines, fields, presentValues, selection, tracks, sections, first } = many;
  const { is, where, parameter = "" } = query;
  const wired = (name: keyof TrackQuery): Record<string, string | undefined> => ({
    id: name,
    name,
    defaultValue: query[name],
    className: "field",
  });
  return (
    <div className="page space-y-4">
      <header>
        <BackToFinder draftId={editing.draftId} />
        <h1>{t("many.title")}</h1>
      </header>
      <h2>{t("many.which")}</h2>
      <SelectionForm action={tracksAddress(editing.draftId)}>
        <Labelled name="line" label={t("many.line")}>
          <select {...wired("line")}>
            <option value="">{t("many.anyLine")}</option>
            {lines.map((line) => (
              <option key={line} value={line}>
                {line}
              </option>
            ))}
          </select>
        </Labelled>
        <Labelled name="text" label={t("many.text")}>
          <input {...wired("text")} />
        </Labelled>
        <Labelled name="from" label={t("many.from")}>
          <input {...wired("from")} type="date" />
        </Labelled>
        <Labelled name="where" label={t("many.where")}>
          <select {...wired("where")}>
            <option value="">{t("form.choose")}</option>
            <FieldOptions fields={fields} />
          </select>
        </Labelled>
        <Labelled name="is" label={t("many.is")}>
          <select key={where} {...wired("is")} disabled={!where}>
            <option value="">{t("many.anyTrack")}</option>
            {is && !presentValues.some(({ value }) => value === is) && (
              <option value={is}>{t("many.valueCount", { value: is, count: tracks })}</option>
            )}
            {presentValues.map(({ value, name, count }) => (
              <option key={value} value={value}>
                {t("many.valueCount", { value: name, count })}
              </option>
            ))}
          </select>
        </Labelled>
        <Labelled name="parameter" label={t("many.parameter")}>
          <select {...wired("parameter")}>
            <option value="">{t("form.choose")}</option>
            <FieldOptions fields={fields} />
          </select>
        </Labelled>
      </SelectionForm>
      <p aria-live="polite" className="text-base font-medium">
        {t("many.count", { tracks, sections })}
      </p>
      <h2>{t("many.what")}</h2>
      <ManyForm key={parameter} {...{ editing, parameter, selection }} count={tracks} />
      {first.length > 0 && (
        <table className="w-full text-left wrap-anywhere [&_tr]:border-b [&_tr]:border-rule [&_tr>*]:py-1.5 [&_tr>*]:pr-3">
          {tracks > first.length && (
            <caption className="text-left text-xs text-muted">{t("find.more", { count: first.length })}</caption>
          )}
          <thead>
            <tr>
              <th scope="col">{t("many.track")}</th>
              {parameter && <th scope="col">{t("many.now")}</th>}
            </tr>
          </thead>
          <tbody>
            {first.map(({ name, target, now }) => (
              <tr key={JSON.stringify(target)}>
                <td>
                  <a href={targetAddress(editing.draftId, target)} className="link">
                    {name}
                  </a>
                </td>
                {parameter && <td>{now}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
