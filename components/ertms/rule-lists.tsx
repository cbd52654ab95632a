import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { newOrderAddress } from "@/components/orders/addresses";
import { DataTable } from "@/components/ui/data-table";
import { displayLanguages, textMessageWords } from "@/lib/language/ertms-words";
import { seriesOf } from "@/lib/language/local";
import { ertmsRulePath } from "@/lib/operations/ertms-rules/numbers";
import type { ErtmsRule } from "@/lib/operations/ertms-rules/rules";
import { placeFound, type RuleSearch } from "@/lib/operations/ertms-rules/search";
import { levelsInShort, RuleName, RuleText } from "./rule-text";

const CHAPTERS = ["5", "6", "7"] as const;
const COLUMNS = ["rule", "levels", "modes", "messages", "orders", "annexC"] as const;

interface Props {
  readonly rules: readonly ErtmsRule[];
}

function RuleRow({ rule }: { readonly rule: ErtmsRule }): ReactNode {
  const t = useTranslations("ertms");
  const name = <RuleName number={rule.number} />;
  return (
    <tr id={rule.number} className="scroll-mt-16 *:align-top">
      <th scope="row" className="w-[34%]">
        {rule.vacant ? (
          <span className="font-normal text-muted">{name}</span>
        ) : (
          <a href={ertmsRulePath(rule.number)} className="link">
            {name}
          </a>
        )}
      </th>
      <td className="w-[11%]">{levelsInShort(rule.levels)}</td>
      <td className="w-[11%]">{seriesOf(rule.modes)}</td>
      <td className="w-[20%]" lang={displayLanguages()[0]}>
        {rule.messages.map((id) => (
          <p key={id}>{textMessageWords(id)}</p>
        ))}
      </td>
      <td className="w-[8%]">
        {rule.orders.map((type) => (
          <a
            key={type}
            href={newOrderAddress({ type })}
            aria-label={t("label.order", { type })}
            className="link -my-1 inline-block min-w-6 py-1"
          >
            {type}
          </a>
        ))}
      </td>
      <td>
        {rule.leftTo.map((maker) => (
          <p key={maker}>{t(`maker.${maker}`)}</p>
        ))}
      </td>
    </tr>
  );
}

function RuleTable({ rules, label }: Props & { readonly label: string }): ReactNode {
  const t = useTranslations("ertms.label");
  return (
    <DataTable label={label} columns={COLUMNS.map((column) => t(column))} className="min-w-3xl print:min-w-0">
      <tbody>
        {rules.map((rule) => (
          <RuleRow key={rule.number} rule={rule} />
        ))}
      </tbody>
    </DataTable>
  );
}

function RulesInFull({ rules }: Props): ReactNode {
  return rules.map((rule) => (
    <article key={rule.number} id={rule.number} className="scroll-mt-16 space-y-1 pt-2 pb-4">
      <h3 className="break-after-avoid text-base font-semibold">
        <a href={ertmsRulePath(rule.number)} className="link">
          <RuleName number={rule.number} />
        </a>
      </h3>
      <RuleText rule={rule} depth={2} />
    </article>
  ));
}

/** Rules in full are long, and what was sought may lie deep in one. */
export function PlacesFound({ rules, search }: Props & { readonly search: RuleSearch }): ReactNode {
  const t = useTranslations("ertms.search");
  const places = rules.map((rule) => placeFound(rule, search));
  if (places.length === 0 || (places.length === 1 && places[0] === rules[0]?.number)) return null;
  return (
    <nav aria-label={t("places")} className="print:hidden">
      <ul className="gap-x-6 sm:columns-2 lg:columns-3">
        {places.map((number) => (
          <li key={number} className="break-inside-avoid py-1">
            <a href={`#${number}`} className="link">
              <RuleName number={number} />
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

export function RulesByChapter({ rules, inFull }: Props & { readonly inFull: boolean }): ReactNode {
  const t = useTranslations("ertms.chapter");
  return CHAPTERS.map((chapter) => {
    const own = rules.filter(({ number }) => number.startsWith(`${chapter}.`));
    if (own.length === 0) return null;
    return (
      <section key={chapter} className="space-y-2">
        <h2 className="break-after-avoid text-lg">{t(chapter)}</h2>
        {inFull ? <RulesInFull rules={own} /> : <RuleTable rules={own} label={t(chapter)} />}
      </section>
    );
  });
}
