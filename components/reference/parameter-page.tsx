import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, parameterAddress, type Cited } from "@/components/ui/addresses";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { PARAMETERS, type Parameter } from "@/lib/catalogue/catalogue";
import { term } from "@/lib/language/local";
import { crosswalkWords, obligationWords, table1FormatWords, xmlFormatWords } from "@/lib/language/parameter-words";
import { optionWords } from "@/lib/language/value-words";
import { fedBy, optionsOf, parameterId, sourcesOf } from "@/lib/retrieval/parameters";
import { CodeTable } from "./code-table";

type Term = readonly [name: string, content: ReactNode];

/** Leaves out the terms without content, and itself if that is all of them. */
function Terms({ title, terms }: { readonly title: string; readonly terms: readonly Term[] }): ReactNode {
  const filled = terms.filter(([, content]) => (Array.isArray(content) ? content.length > 0 : Boolean(content)));
  if (filled.length === 0) return null;
  return (
    <section className="space-y-1">
      <h2>{title}</h2>
      <dl>
        {filled.map(([name, content]) => (
          <div
            key={name}
            className="grid grid-cols-[7rem_minmax(0,1fr)] gap-4 border-b border-rule py-1.5 sm:grid-cols-[11rem_minmax(0,1fr)]"
          >
            <dt className="text-muted">{name}</dt>
            <dd>{content}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function ParameterPage({
  parameter,
  cited,
}: {
  readonly parameter: Parameter;
  readonly cited: Cited;
}): ReactNode {
  const [t, elements] = [useTranslations("reference"), useTranslations("elements")];
  const { key, name, element, heading, unit, table1, xml, own, crosswalk, tsis = [] } = parameter;
  const format = (table1 ?? own)?.format;
  const links = (others: readonly Parameter[], nameOf: (other: Parameter) => string): ReactNode[] =>
    others.map((other) => (
      <p key={parameterId(other)} className="not-first:mt-1">
        <a href={parameterAddress(parameterId(other), cited)} className="link">
          {nameOf(other)}
        </a>
      </p>
    ));
  const options = optionsOf(parameter).map((option) => {
    const meaning = optionWords(parameter, option);
    return meaning.split(" ").includes(option) || meaning === term(option) ? meaning : `${option} (${meaning})`;
  });
  const sources = sourcesOf(parameter);

  return (
    <div className="page max-w-4xl space-y-8 wrap-break-word">
      <header className="space-y-2">
        <Breadcrumbs
          crumbs={[
            { name: t("title"), href: address("/parameters", { ...cited }) },
            { name: elements(`kind.${element}`), href: address("/parameters", { element, ...cited }) },
          ]}
        />
        <h1>{term(name)}</h1>
        <p className="text-base">
          {own ? t("own", { key }) : obligationWords(parameter)}{" "}
          {parameter.alwaysApplies && t("obligation.alwaysApplies")}
        </p>
      </header>
      <Terms
        title={elements("heading.general")}
        terms={[
          [t("detail.heading"), elements(`heading.${heading}`)],
          [t("detail.unit"), unit && term(unit)],
          [t("column.tsi"), tsis.map((tsi) => `${t(`tsi.${tsi}`)} (${tsi})`).join(", ") || t("detail.noTsi")],
          [
            t("detail.elsewhere"),
            links(
              PARAMETERS.filter((other) => other.key === key && other !== parameter),
              (other) => elements(`kind.${other.element}`),
            ),
          ],
        ]}
      />
      <Terms
        title={t(own ? "vocabulary.own" : "vocabulary.table1")}
        terms={[
          [t("detail.number"), table1?.number],
          [t("detail.format"), format && table1FormatWords(format)],
          [t("detail.list"), options.join(", ")],
        ]}
      />
      <Terms
        title={t("vocabulary.xml")}
        terms={[
          [t(xml?.ownElement ? "detail.xmlElement" : "detail.xmlId"), xml?.id],
          [t("detail.number"), xml?.number],
          [t("detail.laterName"), xml?.name && term(xml.name)],
          [t("detail.format"), xml && xmlFormatWords(xml)],
          [t("detail.repeats"), xml?.repeats && t("detail.mayRepeat")],
          [t("detail.set"), xml?.set && t(`detail.sets.${xml.set}`)],
          [t("detail.aliases"), xml?.aliases?.join(", ")],
        ]}
      />
      <Terms
        title={t("crosswalk.title")}
        terms={[
          [t("crosswalk.fit"), table1 && t(`fit.${crosswalk?.fit ?? "none"}`)],
          [t("crosswalk.how"), table1 && crosswalkWords(parameter)],
          [
            t("crosswalk.from"),
            crosswalk?.from && links(sources, (source) => `${term(source.name)} (${source.xml?.id ?? ""})`),
          ],
          [t("crosswalk.feeds"), links(fedBy(parameter), (fed) => `${term(fed.name)} (${fed.table1?.number ?? ""})`)],
        ]}
      />
      <CodeTable parameter={parameter} />
      <p className="text-xs text-muted">{t("credit")}</p>
    </div>
  );
}
