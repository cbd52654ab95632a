import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { findingTitle } from "@/lib/language/finding-words";
import type { Cause, CauseGroup } from "@/lib/retrieval/elements/causes";
import { findingWords } from "@/lib/retrieval/elements/cell";
import { memberAddress } from "./addresses";
import { ParameterName } from "./cell-content";

const COLOURS = { error: "text-fail", gap: "text-unknown", warning: "text-condition", apart: "text-muted" } as const;

function Examples({ group, parameter, examples, cited }: CauseGroup & { readonly cited: Cited }): ReactNode {
  const t = useTranslations("elements");
  const details = examples.map(({ finding }) => findingWords(finding, parameter));
  const shared = new Set(details).size === 1;
  return (
    <li>
      <p className="font-medium">
        {parameter ? <ParameterName parameter={parameter} cited={cited} /> : group.parameter}{" "}
        <span className="font-normal text-muted">
          {[group.kind && t(`kind.${group.kind}`), t("state.times", { count: group.count })].filter(Boolean).join(", ")}
        </span>
      </p>
      {shared && <p className="text-xs">{details[0]}</p>}
      <ul className="text-xs *:py-1">
        {examples.map(({ place, finding: { element } }, index) => (
          <li key={index}>
            {place && element && (
              <a href={memberAddress(element.kind, place.id, cited)} className="link">
                {place.name}
                {place.beneath.length > 0 &&
                  `, ${t(`member.${element.kind}`, { id: place.beneath.at(-1) || t("withoutId") })}`}
              </a>
            )}
            {!shared && ` ${details[index] ?? ""}`}
          </li>
        ))}
      </ul>
    </li>
  );
}

export function CauseList({ causes, cited }: { readonly causes: readonly Cause[]; readonly cited: Cited }): ReactNode {
  const [t, format] = [useTranslations("elements.state"), useFormatter()];
  return causes.map(({ rule, severity, count, groups }) => {
    const weight = rule === "beyond-xml" ? "apart" : severity;
    return (
      <details key={rule} className={`border-b border-rule ${weight === "apart" ? "text-muted" : ""}`}>
        <summary className="py-1.5 hover:bg-wash">
          <span className={`inline-block w-16 text-xs font-semibold ${COLOURS[weight]}`}>
            {t(`severity.${weight}`)}
          </span>
          <span className="float-right pl-3 tabular-nums">{format.number(count)}</span>
          {findingTitle(rule)}
        </summary>
        <ul className="space-y-3 pb-3 pl-4">
          {groups.map((group, index) => (
            <Examples key={index} {...group} cited={cited} />
          ))}
        </ul>
      </details>
    );
  });
}
