import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { ElementKind } from "@/lib/catalogue/element-kinds";
import type { BuilderView } from "@/lib/retrieval/search/builder-view";
import { addingTest, changeList, innerOf, replaceCondition, type Place } from "@/lib/retrieval/search/editing";
import { relationOf, topOf } from "@/lib/retrieval/search/levels";
import { MOST_LEVELS, type Condition } from "@/lib/retrieval/search/terms";
import { ParameterPicker } from "./parameter-picker";
import { RemoveButton } from "./remove-button";
import { useShownSearch } from "./shown-search";
import { TestEditor } from "./test-editor";

interface Placed {
  readonly kind: ElementKind;
  readonly place: Place;
  readonly tests: BuilderView["tests"];
}

interface ItemProps extends Placed {
  readonly condition: Condition;
}

function TestItem({ condition, place, tests }: ItemProps): ReactNode {
  const t = useTranslations("search.builder");
  const { search, show } = useShownSearch();
  const [startsOpen] = useState(!(condition.op ?? condition.is ?? condition.figure));
  const view = tests[place.join(".")];
  const change = (next: Condition | null): void => show({ search: replaceCondition(search, place, next) });
  if (!view || view.parameter !== condition.parameter)
    return <li className="rounded border border-rule bg-white px-2.5 py-2 text-muted">{t("searching")}</li>;
  return (
    <li className="relative rounded border border-rule bg-white">
      <details open={startsOpen}>
        <summary className="py-2 pr-9 pl-2.5">
          <span className="font-medium">{view.name}</span> <small className="text-xs text-muted">{view.number}</small>{" "}
          <span className="block pl-3.5 text-accent">{view.predicate}</span>
        </summary>
        <TestEditor condition={condition} view={view} onChange={change} />
      </details>
      <RemoveButton label={t("remove", { name: view.name })} onClick={() => change(null)} />
    </li>
  );
}

function GroupItem({ condition, kind, place, tests }: ItemProps): ReactNode {
  const t = useTranslations("search");
  const { search, show } = useShownSearch();
  const [other, conditions] = [condition.with, innerOf(condition)];
  const relation = other && relationOf(kind, other);
  const name = other
    ? t("builder.with", {
        relation: relation === "across" && topOf(kind) === "point" ? "acrossPoint" : (relation ?? ""),
        element: t(`one.${other}`),
      })
    : t(condition.or ? "builder.or" : "builder.and");
  return (
    <li className="relative rounded border border-rule bg-wash p-2">
      <div role="group" aria-label={name} className="space-y-2">
        <p className="pr-8 pl-0.5 font-semibold">
          {name}
          {other && conditions.length > 1 && (
            <span className="block text-xs font-normal text-muted">{t("builder.same")}</span>
          )}
        </p>
        <ConditionList {...{ conditions, place, tests }} kind={other ?? kind} together={!condition.or} />
      </div>
      <RemoveButton
        label={t("builder.remove", { name })}
        onClick={() => show({ search: replaceCondition(search, place, null) })}
      />
    </li>
  );
}

interface Props extends Placed {
  readonly conditions: readonly Condition[];
  /** All must hold, and not just one. */
  readonly together: boolean;
}

const nameOf = ({ parameter, with: other, or }: Condition): string => parameter ?? other ?? (or ? "or" : "and");

export function ConditionList({ conditions, together, kind, place, tests }: Props): ReactNode {
  const t = useTranslations("search.builder");
  const { search, show } = useShownSearch();
  const change = (how: Parameters<typeof changeList>[2]): void => show({ search: changeList(search, place, how) });
  // A parameter of another kind takes a level for itself.
  const [takesTests, takesGroups] = [place.length + 2 <= MOST_LEVELS, place.length + 4 <= MOST_LEVELS];
  return (
    <>
      {conditions.length > 0 && (
        <ul className="mb-3 space-y-2">
          {conditions.map((condition, index) => {
            const Item = condition.parameter ? TestItem : GroupItem;
            const name = nameOf(condition);
            const repeat = conditions.slice(0, index).filter((earlier) => nameOf(earlier) === name).length;
            return <Item key={`${name} ${repeat}`} {...{ condition, kind, tests }} place={[...place, index]} />;
          })}
        </ul>
      )}
      {takesTests && (
        <ParameterPicker
          label={t(place.length === 0 ? "add" : together ? "addHere" : "addAlternative")}
          quiet={place.length > 0}
          kind={kind}
          onChoose={(offer) => change(addingTest(kind, together, offer))}
        />
      )}
      {takesGroups && (
        <button
          type="button"
          className="link min-h-6 cursor-pointer text-xs"
          onClick={() => change((list) => [...list, together ? { or: [] } : { and: [] }])}
        >
          {t(together ? "addOr" : "addAnd")}
        </button>
      )}
    </>
  );
}
