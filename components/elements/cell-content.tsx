import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { parameterAddress, type Cited } from "@/components/ui/addresses";
import type { Parameter } from "@/lib/catalogue/catalogue";
import { term } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { Cell, CellLine, Warning } from "@/lib/retrieval/elements/cell";
import { parameterId } from "@/lib/retrieval/parameters";

function lineContent({ text, quiet, mark, reference, href, locationPoints }: CellLine, key: number): ReactNode {
  const linked = (name: string): ReactNode =>
    href ? (
      <a href={href} rel="noreferrer nofollow" className="link break-all">
        {name}
      </a>
    ) : (
      name
    );
  return (
    <div key={key} className={quiet ? "text-muted" : undefined}>
      {reference ? (
        <>
          {text}: {linked(reference)}
        </>
      ) : (
        linked(text)
      )}
      {mark && <small className="italic"> {words(`elements.sheet.${mark}`)}</small>}
      {locationPoints?.map((point, index) => (
        <div key={index} className="pl-3 text-xs">
          {point}
        </div>
      ))}
    </div>
  );
}

function warningContent({ rule, title, detail, more }: Warning, drawnOnMap: boolean): ReactNode {
  return (
    <div key={rule} className="mt-0.5 text-xs text-condition">
      <b className="font-semibold">⚠ {title}.</b> {detail}
      {more > 0 && ` ${words("elements.sheet.moreAlike", { count: more })}`}
      {rule === "swapped-coordinates" && drawnOnMap && ` ${words("elements.sheet.drawnExchanged")}`}
    </div>
  );
}

/** A function and not a component, since a large station has thousands. */
export function cellContent({ lines, gap, warnings }: Cell, parameter: Parameter | null): ReactNode {
  const [only] = lines;
  const plain =
    only && lines.length === 1 && !(only.quiet || only.mark || only.reference || only.href || only.locationPoints);
  if (plain && !gap && warnings.length === 0) return only.text;
  return (
    <>
      {lines.map(lineContent)}
      {gap && <div className="text-xs font-semibold text-unknown">{words("elements.sheet.gap")}</div>}
      {warnings.map((warning) => warningContent(warning, parameter?.element === "point"))}
    </>
  );
}

interface NameProps {
  readonly parameter: Parameter;
  readonly cited: Cited;
}

/** The name, with the number small beside it as the way to the reference page. */
export function ParameterName({ parameter, cited }: NameProps): ReactNode {
  const t = useTranslations("elements.sheet");
  const { name, table1, xml } = parameter;
  return (
    <>
      {term(name)}{" "}
      <small className="text-xs text-muted">
        <a href={parameterAddress(parameterId(parameter), cited)} className="underline decoration-dotted">
          {table1?.number ?? (xml ? t("laterNumber", { number: xml.number }) : t("ownParameter"))}
        </a>
      </small>
    </>
  );
}
