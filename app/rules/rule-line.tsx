import { useMessages, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { parameterAddress } from "@/components/ui/addresses";
import type { RuleRow } from "@/lib/compatibility/manual";
import { term } from "@/lib/language/local";

type ById = Readonly<Record<string, string | undefined>>;

export function RuleLine({ rule }: { readonly rule: RuleRow }): ReactNode {
  const t = useTranslations("rules");
  const { check, rules, train } = useMessages();
  const words: Record<"name" | "comparison" | "unverified" | "field", ById> = {
    name: check.rule,
    comparison: rules.comparison,
    unverified: rules.unverified,
    field: train.field,
  };
  const { id, secondary, fields, parameters, sources, standard } = rule;
  return (
    <tr id={id} className="scroll-mt-16 *:align-top target:outline-2 target:-outline-offset-2">
      <th scope="row" className="w-[13%] hyphens-auto wrap-anywhere">
        <a href={`#${id}`} className="link inline-block first-letter:uppercase">
          {words.name[id]}
        </a>
        {secondary && <p className="text-xs font-normal text-muted">{t("secondary")}</p>}
      </th>
      <td className="w-[26%] space-y-1">
        <p>{words.comparison[id]}</p>
        {words.unverified[id] && (
          <dl>
            <dt className="font-semibold">{t("column.unverified")}</dt>
            <dd>{words.unverified[id]}</dd>
          </dl>
        )}
      </td>
      <td className="w-[15%]">
        <ul>
          {fields.map((field) => (
            <li key={field}>{words.field[field] ?? field}</li>
          ))}
        </ul>
      </td>
      <td>
        <ul className="space-y-1">
          {parameters.map(({ key, name, numbers, xmlId }) => (
            <li key={key}>
              <a href={parameterAddress(numbers[0] ?? xmlId ?? key, {})} className="link">
                {term(name)}
              </a>{" "}
              <span className="text-xs text-muted">{[...numbers, xmlId].filter(Boolean).join(" · ")}</span>
            </li>
          ))}
        </ul>
      </td>
      <td className="w-[15%] text-xs text-muted">
        <ul className="space-y-1">
          {sources.map((source) => (
            <li key={source}>{t(`source.${source}`)}</li>
          ))}
          {standard && <li>{standard}</li>}
        </ul>
      </td>
    </tr>
  );
}
