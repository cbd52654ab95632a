import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { reachLook } from "@/components/reach/reach-looks";
import { address } from "@/components/ui/addresses";
import type { ReachAnswer } from "@/lib/retrieval/reach/reach";
import { MapTable } from "./map-table";

interface Props {
  readonly view: View;
  readonly fields: Readonly<Record<string, string | undefined>>;
  readonly trainName: string;
  readonly answer: ReachAnswer;
}

/** Each section leads to its reasons, as a click on the map does. */
export function ReachTable({ view, fields, trainName, answer }: Props): ReactNode {
  const [t, map] = [useTranslations("reach"), useTranslations("map.table")];
  const asked = { train: fields.train, depot: fields.depot };
  const legend = answer.legend.map(({ outcome, reach }) => ({
    id: reach ? `${outcome}.${reach}` : outcome,
    label: reach ? t(`key.${reach}`, { outcome: t(`shortClass.${outcome}`) }) : t(`class.${outcome}`),
    look: reachLook(outcome, reach),
  }));
  const readings = legend.map(({ id }) => ({ class: id }));
  return (
    <MapTable
      {...{ view, fields, asked, legend }}
      title={map("titleOf", { subject: trainName })}
      note={t("scope")}
      actions={[{ name: map("toMap"), href: address("/reach", { ...asked, ...view.cited }) }]}
      path="/reach/sections"
      readingAt={(index) => readings[parseInt(answer.sections.charAt(index), 36)]}
      addressOf={(section) => address("/reach", { ...asked, section, ...view.cited })}
    />
  );
}
