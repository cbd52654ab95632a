import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { parseDecimal } from "@/lib/catalogue/datum";
import { operationalPointTypes } from "@/lib/catalogue/lists/general";
import type { Target } from "@/lib/editing/commands";
import { milesToKilometres } from "@/lib/network/miles";
import type { Editing } from "@/lib/retrieval/editing/desk";
import type { SketchPoint } from "@/lib/retrieval/editing/sketch";
import { ActionPanel, type Question } from "./action-panel";
import { PointInput } from "./point-input";

interface Props {
  readonly editing: Editing;
  readonly target: Target;
  readonly startName: string;
  readonly points: readonly SketchPoint[];
  readonly onSettled: () => void;
}

export function SplitPanel({ editing, target, startName, points, onSettled }: Props): ReactNode {
  const local = useConventions();
  const t = useTranslations("editing");
  const [at, setAt] = useState<"new" | "existing">("new");
  const aboutNewPoint: Question[] = [
    { name: "values.OPName", label: t("action.split.name"), input: (wiring) => <input {...wiring} /> },
    {
      name: "values.OPType",
      label: t("action.split.type"),
      input: (wiring) => (
        <select {...wiring}>
          <option value="">{t("form.choose")}</option>
          {operationalPointTypes.codes.map(({ code, label }) => (
            <option key={code} value={code}>
              {label && local.term(label)}
            </option>
          ))}
        </select>
      ),
    },
  ];
  const questions: Question[] = [
    {
      name: "point",
      label: t("action.split.point"),
      input: (wiring) => <PointInput {...wiring} points={at === "new" ? [] : points} />,
    },
    ...(at === "new" ? aboutNewPoint : []),
    {
      name: "distanceKilometres",
      label: t("action.split.distance", { start: startName, unit: editing.miles ? "mi" : "km" }),
      input: (wiring) => <input {...wiring} inputMode="decimal" />,
    },
    {
      name: "from",
      label: t("action.split.from"),
      optional: true,
      input: (wiring) => <input {...wiring} type="date" />,
    },
  ];

  return (
    <ActionPanel
      {...{ editing, questions, onSettled }}
      hint={t("action.split.hint")}
      submit={t("action.split.submit")}
      commandOf={(answer) => {
        const distance = parseDecimal(answer("distanceKilometres"));
        if (distance === undefined) return { field: "distanceKilometres", message: t("advice.number") };
        const values = { OPName: [{ value: answer("values.OPName") }], OPType: [{ value: answer("values.OPType") }] };
        return {
          action: "split",
          target,
          point: answer("point"),
          distanceKilometres: editing.miles ? milesToKilometres(distance) : distance,
          values: at === "new" ? values : undefined,
          from: answer("from") || undefined,
        };
      }}
    >
      <div role="radiogroup" aria-label={t("action.split.at")} className="flex flex-wrap gap-x-4">
        {(["new", "existing"] as const).map((choice) => (
          <label key={choice} className="flex min-h-6 items-center gap-1.5">
            <input type="radio" name="at" checked={at === choice} onChange={() => setAt(choice)} />
            {t(`action.split.${choice}`)}
          </label>
        ))}
      </div>
    </ActionPanel>
  );
}
