import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, pointAddress, type Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { stateName } from "@/lib/language/local";
import { groupBy } from "@/lib/network/group-by";
import { disagreementWords, distanceWords, uncomparedWords } from "@/lib/retrieval/borders/border-words";
import type { Crossing } from "@/lib/retrieval/borders/crossings";
import type { BorderSide } from "@/lib/retrieval/borders/sides";
import { subjectName, transitionInShort } from "@/lib/retrieval/interfaces/transition-words";

interface Props {
  readonly label: string;
  readonly crossings: readonly Crossing[];
  readonly cited: Cited;
}

/** Scrolled sideways, a change would part from its subject. */
const STACKED_ON_PHONE =
  "max-sm:[&_:is(th,td)]:block max-sm:[&_:is(th,td):not(:last-child)]:border-0! max-sm:[&_thead]:sr-only";

function SideName({
  side: { state, point, name },
  cited,
}: {
  readonly side: BorderSide;
  readonly cited: Cited;
}): ReactNode {
  return (
    <p>
      <span className="inline-block w-7 text-muted">{state}</span>
      <a href={pointAddress(point, cited)} className="link">
        {name || point}
      </a>{" "}
      <small>{point}</small>
    </p>
  );
}

function ComparedRow({ crossing, cited }: { readonly crossing: Crossing; readonly cited: Cited }): ReactNode {
  const t = useTranslations("borders");
  const { status, here, there, transitions, uncompared, disagreements } = crossing;
  return (
    <tr>
      <th scope="row" className="sm:w-[30%] sm:min-w-52">
        <SideName side={here} cited={cited} />
        {there && <SideName side={there} cited={cited} />}
        {status === "joined" && (
          <a
            href={address("/installations", { point: here.point, ...cited })}
            aria-label={t("compareAt", { point: here.name })}
            className="link ml-7 inline-block py-1 text-xs print:hidden"
          >
            {t("compare")}
          </a>
        )}
      </th>
      <td className="sm:min-w-80">
        <dl className="grid grid-cols-[9rem_1fr] gap-x-2 wrap-anywhere empty:hidden">
          {transitions.flatMap((one) => [
            <dt key={one.subject} className="font-medium">
              {subjectName(one.subject)}
            </dt>,
            <dd key={`${one.subject} change`}>{transitionInShort(one)}</dd>,
          ])}
        </dl>
        {transitions.length + uncompared.length === 0 && t("noChange")}
        {uncompared.length > 0 && (
          <p className="text-xs text-unknown">{t("uncompared", { subjects: uncomparedWords(crossing) })}</p>
        )}
      </td>
      <td className="sm:w-1/5 sm:min-w-44">
        {disagreements.length === 0 && <span className="text-muted max-sm:sr-only">{t("agree")}</span>}
        {disagreements.map((one) => (
          <p key={disagreementWords(one)} className={one.on === "name" ? "text-muted" : "font-medium text-condition"}>
            {disagreementWords(one)}
          </p>
        ))}
      </td>
    </tr>
  );
}

/** Crossings with two sides, by pair of states. */
export function ComparedTable({ label, crossings, cited }: Props): ReactNode {
  const t = useTranslations("borders");
  const pairs = groupBy(crossings, ({ here, neighbour }) =>
    t("pair", { here: stateName(here.state), there: stateName(neighbour ?? "") }),
  );
  return (
    <DataTable
      label={label}
      columns={[t("column.point"), t("column.changes"), t("column.disagreements")]}
      className={STACKED_ON_PHONE}
    >
      {Array.from(pairs, ([pair, own]) => (
        <tbody key={pair}>
          <tr>
            <th scope="rowgroup" colSpan={3}>
              {pair}
            </th>
          </tr>
          {own.map((crossing) => (
            <ComparedRow key={`${crossing.here.point} ${crossing.there?.point}`} crossing={crossing} cited={cited} />
          ))}
        </tbody>
      ))}
    </DataTable>
  );
}

/** The nearest first: those are the likeliest to be a fault. */
export function OneSidedTable({ label, crossings, cited }: Props): ReactNode {
  const t = useTranslations("borders");
  return (
    <DataTable label={label} columns={[t("column.point"), t("column.neighbour"), t("column.nearest")]}>
      <tbody>
        {crossings
          .toSorted((a, b) => (a.nearest?.metres ?? 0) - (b.nearest?.metres ?? 0))
          .map(({ here, neighbour, nearest }) => (
            <tr key={here.point}>
              <th scope="row" className="min-w-52">
                <SideName side={here} cited={cited} />
              </th>
              <td>{stateName(neighbour ?? "")}</td>
              <td className="min-w-44">
                {nearest && (
                  <a href={pointAddress(nearest.point, cited)} className="link">
                    {t("nearest", { name: nearest.name, distance: distanceWords(nearest.metres) })}
                  </a>
                )}
              </td>
            </tr>
          ))}
      </tbody>
    </DataTable>
  );
}

export function OutsideTable({ label, crossings, cited }: Props): ReactNode {
  const t = useTranslations("borders");
  const pairs = groupBy(crossings, ({ here, neighbour }) => `${here.state} ${neighbour}`);
  return (
    <DataTable label={label} columns={[t("column.state"), t("column.neighbour"), t("column.points")]}>
      <tbody>
        {Array.from(pairs, ([pair, own]) => (
          <tr key={pair}>
            <th scope="row">{stateName(own[0].here.state)}</th>
            <td>{own[0].neighbour ? stateName(own[0].neighbour) : t("unknownNeighbour")}</td>
            <td className="min-w-64">
              <ul className="flex flex-wrap gap-x-4">
                {own.map(({ here: { point, name } }) => (
                  <li key={point} className="py-0.5">
                    <a href={pointAddress(point, cited)} className="link">
                      {name || point}
                    </a>
                  </li>
                ))}
              </ul>
            </td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
