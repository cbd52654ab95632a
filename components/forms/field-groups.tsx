import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { matcher } from "@/lib/editing/search";
import { fieldPhrase } from "@/lib/language/editing-phrases";
import type { Speech } from "@/lib/language/speech";
import { groupBy } from "@/lib/network/group-by";
import type { LiveField, Place } from "./use-answers";
import { useSpeech } from "./use-speech";

type Render = (live: LiveField) => ReactNode;

const byHeading = (say: Speech, fields: readonly LiveField[]): [string, LiveField[]][] => [
  ...groupBy(fields, ({ field }) => say.words(`elements.heading.${field.parameter.heading}`)),
];

function Headed({ fields, render }: { readonly fields: readonly LiveField[]; readonly render: Render }): ReactNode {
  const say = useSpeech();
  return byHeading(say, fields).map(([heading, own]) => (
    <div key={heading}>
      <h4 className="bg-wash px-3 py-1.5 font-semibold">{heading}</h4>
      <div className="divide-y divide-rule">{own.map(render)}</div>
    </div>
  ));
}

interface FoldProps {
  readonly heading: string;
  readonly fields: readonly LiveField[];
  readonly wanted: boolean;
  readonly render: Render;
}

/** Its fields are made only once it is opened. It opens by itself for one that is wanted. */
function Fold({ heading, fields, wanted, render }: FoldProps): ReactNode {
  const t = useTranslations("editing.form");
  const [open, setOpen] = useState(wanted);
  if (wanted && !open) setOpen(true);
  const given = fields.filter(({ answers }) => answers.length > 0).length;
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)} className="border-b border-rule">
      <summary className="px-3 py-2 hover:bg-wash">
        <span className="font-medium">{heading}</span>{" "}
        <span className="text-xs text-muted">{t("restCount", { given, count: fields.length })}</span>
      </summary>
      {open && <div className="divide-y divide-rule">{fields.map(render)}</div>}
    </details>
  );
}

interface Props {
  readonly fields: readonly LiveField[];
  readonly search: string;
  readonly isWanted: (live: LiveField) => boolean;
  readonly render: Render;
  /** What follows the element's identity, and what leads the required fields. */
  readonly afterIdentity: ReactNode;
  readonly beforeRequired: ReactNode;
}

const TITLE = "pb-1 text-base font-semibold";

export function FieldGroups({ fields, search, isWanted, render, afterIdentity, beforeRequired }: Props): ReactNode {
  const say = useSpeech();
  const t = useTranslations("editing.form");
  if (search.trim()) {
    const matches = matcher(search);
    const found = fields.filter(({ field }) =>
      matches([
        fieldPhrase(say, field),
        say.local.term(field.parameter.name),
        field.parameter.name,
        field.id,
        field.parameter.table1?.number ?? "",
      ]),
    );
    return (
      <div>
        <h3 aria-live="polite" className="pb-2 text-muted">
          {t("found", { count: found.length })}
        </h3>
        <Headed fields={found} render={render} />
      </div>
    );
  }

  const at = (place: Place): LiveField[] => fields.filter((live) => live.place === place);
  return (
    <>
      <div>
        <h3 className={TITLE}>{t("identity")}</h3>
        <div className="divide-y divide-rule">
          {at("identity")
            .toSorted((a, b) => Number(b.field.header) - Number(a.field.header))
            .map(render)}
          {afterIdentity}
        </div>
      </div>
      {at("required").length > 0 && (
        <div>
          <h3 className={TITLE}>{t("required")}</h3>
          {beforeRequired}
          <Headed fields={at("required")} render={render} />
        </div>
      )}
      {at("rest").length > 0 && (
        <div>
          <h3 className={TITLE}>{t("rest")}</h3>
          {byHeading(say, at("rest")).map(([heading, own]) => (
            <Fold key={heading} heading={heading} fields={own} wanted={own.some(isWanted)} render={render} />
          ))}
        </div>
      )}
    </>
  );
}
