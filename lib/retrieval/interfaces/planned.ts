/** A section that is not built yet, checked against the register. Nothing is stored: the plan lives in its address. */
import { z } from "zod";
import { answersFor, statementOf } from "../../editing/answers";
import type { Answer } from "../../editing/commands";
import { fieldById, fieldsOf, sourcesOf } from "../../editing/fields";
import type { FieldProblem } from "../../language/problem-words";
import { words } from "../../language/words";
import { splitIntoBlocks, trackValues } from "../../network/blocks";
import type { PointInForce, SectionInForce, TrackInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { boundary, nameOfSection, pointName } from "./boundary";
import { characteristicsOfTracks } from "./characteristics";
import { idField, notInForce, type Installation } from "./installation";
import { statedTrack } from "./meanings";
import { readPlanValues, type PlanValues } from "./plan-values";

export const planQuerySchema = z.object({
  /** Its ends. One is enough, for a line to a point that the register does not have yet. */
  from: idField,
  to: idField,
  /** An existing section whose values it starts from, and by default its ends. */
  like: idField,
  /** JSON: values by XML ID or Table 1 number. */
  values: z.string().max(12_000).optional(),
});

export type PlanQuery = z.output<typeof planQuerySchema>;

interface Named {
  readonly id: string;
  readonly name: string;
}

/** All that the form needs. */
export interface Plan {
  readonly from: Named | null;
  readonly to: Named | null;
  readonly like: string | null;
  /** The sections that it could start from. */
  readonly models: readonly Named[];
  /** Every field that can be entered, with what the model's first track says. */
  readonly fields: readonly { readonly id: string; readonly inherited: readonly Answer[] }[];
  readonly values: PlanValues;
}

export interface PlanCheck {
  readonly plan: Plan;
  readonly problems: readonly FieldProblem[];
  /** Null until the plan has an end and a value, and no problem. */
  readonly installation: Installation | null;
}

const BLANK: TrackInForce = {
  id: "1",
  direction: "both",
  values: trackValues(splitIntoBlocks([])),
  tunnels: [],
  outdated: false,
};

function withValues(track: TrackInForce, values: PlanValues): TrackInForce {
  const entered = Object.entries(values).flatMap(([id, answers]) => {
    const field = fieldById("section-track", id);
    return field ? { field, answers } : [];
  });
  // A Table 1 value replaces the XML values from which it would follow.
  const replaced = entered.flatMap(({ field: { parameter, vocabulary } }) =>
    vocabulary === "table1" ? [parameter, ...sourcesOf(parameter)] : [parameter],
  );
  // Another track of the model has other names for its systems, and a new value has none.
  const regrouped = new Set(entered.flatMap(({ field }) => field.parameter.xml?.set ?? []));
  const all = [
    ...Object.values(track.values)
      .flatMap((block) => block.all())
      .filter(({ parameter }) => parameter && !replaced.includes(parameter)),
    ...entered.flatMap(({ field, answers }) =>
      answers.map((answer) => ({ parameter: field.parameter, statement: statementOf(field, answer) })),
    ),
  ];
  const statements = all.map(({ parameter, statement }) =>
    parameter?.xml?.set && regrouped.has(parameter.xml.set) ? { ...statement, set: undefined } : statement,
  );
  return { ...track, values: trackValues(splitIntoBlocks(statements)), tunnels: [], outdated: false };
}

function fieldsFrom(track: TrackInForce, values: PlanValues): Plan["fields"] {
  const stated = statedTrack(track);
  const inTable1 = stated.entries.filter(({ vocabulary }) => vocabulary === "table1").length;
  const offered = fieldsOf(stated, inTable1 > stated.entries.length / 2 ? "table1" : "xml");
  const entered = Object.keys(values).flatMap((id) => fieldById("section-track", id) ?? []);
  return [...offered.filter(({ parameter }) => !entered.some((one) => one.parameter === parameter)), ...entered]
    .filter(({ parameter }) => parameter.heading !== "general")
    .map((field) => ({ id: field.id, inherited: answersFor(stated.element, field) }));
}

export function checkPlan(snapshot: Snapshot, query: PlanQuery): PlanCheck {
  const { network } = snapshot;
  const { values, problems } = readPlanValues(query.values);
  const model = network.section(query.like ?? "");
  if (query.like && !model) problems.push(notInForce(snapshot, "section", "like", query.like).problem);
  const endAt = (field: "from" | "to"): PointInForce | undefined => {
    const id = query.from || query.to ? query[field] : model?.stated[field === "from" ? "start" : "end"];
    if (id && !network.point(id)) problems.push(notInForce(snapshot, "point", field, id).problem);
    return network.point(id ?? "");
  };
  const [from, to] = [endAt("from"), endAt("to")];
  const ends = [...new Set([from, to])].filter((end) => end !== undefined);
  const named = (end?: PointInForce): Named | null => (end ? { id: end.id, name: pointName(end) } : null);
  const bases = model?.tracks.length ? model.tracks : [BLANK];
  const models = new Set([
    ...(model ? [model] : []),
    ...ends.flatMap(({ sections }) => sections.filter(({ link }) => !link)),
  ]);
  const plan: Plan = {
    from: named(from),
    to: named(to),
    like: model?.id ?? null,
    models: Array.from(models, (section) => ({ id: section.id, name: nameOfSection(network, section) })),
    fields: fieldsFrom(bases[0] ?? BLANK, values),
    values,
  };
  if (problems.length > 0 || ends.length === 0 || (!model && Object.keys(values).length === 0))
    return { plan, problems, installation: null };

  const tracks = bases.map((track) => withValues(track, values));
  // Between the model's own ends, the plan rebuilds it, and so is not its neighbour.
  const rebuilt = new Set<SectionInForce>(
    model && network.endsOf(model).every((end) => ends.includes(end)) ? [model] : [],
  );
  const here = { name: words("installations.planned.column"), side: { tracks }, section: null };
  const installation: Installation = {
    kind: "planned",
    name: words("installations.planned.name", { ends: ends.map(pointName).join(" – ") }),
    sections: [],
    characteristics: characteristicsOfTracks(tracks),
    boundaries: ends.map((end) => boundary(network, end, here, rebuilt)),
    along: [],
  };
  return { plan, problems, installation };
}
