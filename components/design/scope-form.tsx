import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { address } from "@/components/ui/addresses";
import { CitedFields } from "@/components/ui/cited-fields";
import { MessagesFor } from "@/components/ui/messages-for";
import { compareNames, stateName } from "@/lib/language/local";
import { CORRIDORS, type EnvelopeAddress, type EnvelopeQuestion } from "@/lib/retrieval/envelopes/question";
import { pointName } from "@/lib/retrieval/interfaces/boundary";
import { designAddress } from "./addresses";
import { RouteChooser } from "./route-chooser";

interface Props {
  readonly view: View;
  readonly query: EnvelopeAddress;
  readonly question?: EnvelopeQuestion;
}

export function ScopeForm({ view: { snapshot, cited }, query, question }: Props): ReactNode {
  const t = useTranslations("design.choose");
  const { network } = snapshot;
  const states = [...new Set(network.datasets.map(({ release }) => release.state))].sort((a, b) =>
    compareNames(stateName(a), stateName(b)),
  );
  const [from, to] = [query.from, query.to].map((id = "") => {
    const point = network.point(id);
    return point && { id, name: pointName(point) };
  });
  return (
    <div className="grid gap-x-10 gap-y-5 lg:grid-cols-2">
      <form action="/design" className="space-y-3">
        <fieldset>
          <legend className="mb-1 font-medium">{t("states")}</legend>
          <div className="grid grid-cols-2 gap-x-4 sm:grid-cols-3">
            {states.map((state) => (
              <label key={state} className="flex min-h-7 items-center gap-2">
                <input
                  type="checkbox"
                  name="states"
                  value={state}
                  defaultChecked={question?.states?.includes(state)}
                  className="size-4"
                />
                {stateName(state)}
              </label>
            ))}
          </div>
        </fieldset>
        <label className="block font-medium">
          {t("corridor")}
          <select name="corridor" defaultValue={question?.corridor} className="field mt-1 font-normal">
            <option value="">{t("noCorridor")}</option>
            {CORRIDORS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <CitedFields cited={cited} />
        <p className="flex flex-wrap gap-2">
          <button className="button button-primary">{t("show")}</button>
          <a href={designAddress(cited, { states: "all" })} className="button">
            {t("all")}
          </a>
        </p>
      </form>
      <div className="space-y-4">
        <MessagesFor namespaces={["design"]}>
          <RouteChooser chosen={{ from, to }} cited={cited} />
        </MessagesFor>
        <p>
          {t.rich(query.search ? "changeSearch" : "search", {
            link: (text) => (
              <a href={address("/search", { search: query.search, ...cited })} className="link">
                {text}
              </a>
            ),
          })}
        </p>
      </div>
    </div>
  );
}
