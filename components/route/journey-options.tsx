import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AsOfForm } from "@/components/ui/as-of-form";
import { useConventions } from "@/components/ui/conventions";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { Preference } from "@/lib/retrieval/routes/question";
import { Avoidances, type StateNames } from "./avoidances";
import { Fold } from "./fold";
import type { Editing } from "./journey-edits";
import { PointMarks } from "./point-marks";

const PREFERENCES: readonly Preference[] = ["no-failures", "fewest-unknowns", "shortest"];

function Group({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0 pb-2">
      <legend className="mb-1 font-semibold">{title}</legend>
      {children}
    </fieldset>
  );
}

interface Props extends Editing {
  readonly overview: Overview;
  readonly states: StateNames;
  readonly order: readonly string[];
}

/** All that a planner may add to the common case, in one fold. The answer repeats what is set. */
export function JourneyOptions({ journey, overview: { edition, date }, states, order, onChange }: Props): ReactNode {
  const local = useConventions();
  const t = useTranslations();
  const { prefer, trainText } = journey;
  return (
    <Fold title={t("planning.options")} aside={local.day(date)} className="border-b">
      <Group title={t("planning.marks.title")}>
        <PointMarks {...{ journey, order, onChange }} />
      </Group>
      <Group title={t("planning.avoid.title")}>
        <Avoidances {...{ journey, states, onChange }} />
      </Group>
      {trainText && (
        <label className="block pb-2 font-semibold">
          {t("route.journey.prefer")}
          <select
            className="field mt-1 font-normal"
            value={prefer}
            onChange={({ target }) => onChange({ prefer: PREFERENCES[target.selectedIndex] ?? prefer })}
          >
            {PREFERENCES.map((preference) => (
              <option key={preference} value={preference}>
                {t(`route.preferences.${preference}`)}
              </option>
            ))}
          </select>
        </label>
      )}
      <AsOfForm edition={edition} date={date} />
    </Fold>
  );
}
