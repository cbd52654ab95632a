import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import type { Parameter, ParameterKey } from "@/lib/catalogue/catalogue";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import { words } from "@/lib/language/words";
import { warningsIn, type Cell } from "@/lib/retrieval/elements/cell";
import type { Shown } from "@/lib/retrieval/elements/description";
import { sheetOf, sheetRow, type SheetGroup, type SheetRow } from "@/lib/retrieval/elements/sheet";
import { ParameterName } from "./cell-content";
import { anchorsOf, FindingIndex } from "./finding-index";
import { memberName, validityWords } from "./place-words";
import { Roster, SideBySide, type Column } from "./sheet-tables";

/** Of more elements, what they all share is shown once, and only the rest for each. */
const MOST_SIDE_BY_SIDE = 4;

const IDS: readonly ParameterKey[] = [
  "sectionTrackId",
  "sectionTunnelId",
  "pointTrackId",
  "pointTunnelId",
  "platformId",
  "sidingId",
  "sidingTunnelId",
];

/** An id already heads its column, so its row is needed only for a finding. */
const repeatsHeading = ({ parameter, cells }: SheetRow): boolean =>
  parameter !== null &&
  IDS.includes(parameter.key) &&
  cells.every(({ gap, warnings }) => !gap && warnings.length === 0);

function wholeElementRows(elements: readonly Shown[]): SheetRow[] {
  const validities = elements.map(({ element, outdated }): Cell => {
    const lines = [validityWords(element.validity), ...(outdated ? [words("elements.validity.outdated")] : [])];
    return { lines: lines.map((text) => ({ text })), gap: false, warnings: [] };
  });
  const remarks = elements.map(({ inspection }): Cell => {
    const warnings = warningsIn(
      inspection.findings.filter(({ parameter }) => parameter === undefined),
      null,
    );
    return {
      lines: warnings.length > 0 ? [] : [{ text: words("elements.sheet.none"), quiet: true }],
      gap: false,
      warnings,
    };
  });
  return [
    sheetRow(words("elements.sheet.validity"), validities),
    ...(remarks.some(({ warnings }) => warnings.length > 0)
      ? [sheetRow(words("elements.sheet.remarks"), remarks)]
      : []),
  ];
}

const keeping = (groups: readonly SheetGroup[], keep: (row: SheetRow) => boolean): SheetGroup[] =>
  groups.map((group) => ({ ...group, rows: group.rows.filter(keep) })).filter(({ rows }) => rows.length > 0);

const isUniform = ({ cells }: SheetRow): boolean => new Set(cells.map((cell) => JSON.stringify(cell))).size === 1;

function columnOf({ element, parent, outdated }: Shown): Column {
  const notes = [
    parent && parent.kind !== "section" && parent.kind !== "point" && memberName(parent),
    outdated && words("elements.validity.outdated"),
  ];
  return { name: memberName(element), on: notes.filter(Boolean).join(" · ") };
}

interface FoldProps {
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly cited: Cited;
}

function Folded({ summary, parameters, cited }: FoldProps): ReactNode {
  if (parameters.length === 0) return null;
  return (
    <details className="text-muted">
      <summary>{summary}</summary>
      <ul className="mt-1 gap-8 pl-4 *:break-inside-avoid *:py-1 md:columns-2">
        {parameters.map((parameter) => (
          <li key={parameter.key}>
            <ParameterName parameter={parameter} cited={cited} />
          </li>
        ))}
      </ul>
    </details>
  );
}

interface Props {
  readonly kind: ElementKind;
  readonly elements: readonly Shown[];
  /** Unique on the page. */
  readonly anchor: string;
  readonly cited: Cited;
}

/** All that is known of some elements of one kind. */
export function ElementSheet({ kind, elements, anchor, cited }: Props): ReactNode {
  const t = useTranslations("elements");
  const sheet = sheetOf(kind, elements);
  const [first, ...rest] = sheet.groups;
  const opening = {
    title: first?.title ?? t("heading.general"),
    rows: [...wholeElementRows(elements), ...(first?.rows ?? [])],
  };
  const groups = keeping([opening, ...rest], (row) => !repeatsHeading(row));
  const [label, columns] = [t(`members.${kind}`), elements.map(columnOf)];
  const [same, differing] = [keeping(groups, isUniform), keeping(groups, (row) => !isUniform(row))];
  const anchors = anchorsOf(groups, anchor);
  // A section has few tracks with many parameters, and a station the other way round.
  const Differences = kind === "section-track" ? SideBySide : Roster;
  const forAll = t("sheet.sameForAll", { count: elements.length });

  return (
    <div className="space-y-3">
      <FindingIndex anchors={anchors} />
      {elements.length <= MOST_SIDE_BY_SIDE ? (
        <SideBySide label={label} columns={columns} groups={groups} anchors={anchors} cited={cited} />
      ) : (
        <>
          {differing.length > 0 ? (
            <Differences label={label} columns={columns} groups={differing} anchors={anchors} cited={cited} />
          ) : (
            <details>
              <summary>{t("sheet.onlyIds", { count: elements.length })}</summary>
              <ul className="mt-1 columns-3xs pl-4 text-xs *:break-inside-avoid *:py-0.5">
                {columns.map(({ name, on }, index) => (
                  <li key={index}>{on ? `${name} (${on})` : name}</li>
                ))}
              </ul>
            </details>
          )}
          {same.length > 0 && (
            <SideBySide
              label={`${label}: ${forAll}`}
              columns={[{ name: forAll }]}
              groups={same}
              anchors={anchors}
              cited={cited}
            />
          )}
        </>
      )}
      <Folded summary={t("sheet.absent", { count: sheet.absent.length })} parameters={sheet.absent} cited={cited} />
      <Folded
        summary={t("sheet.beyondXml", { count: sheet.beyondXml.length })}
        parameters={sheet.beyondXml}
        cited={cited}
      />
    </div>
  );
}
