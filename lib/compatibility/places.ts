/** The choice among a point's platforms, or among its sidings. */
import type { PointInForce } from "../network/in-force";
import { byKey, onceEach } from "../network/once";
import type { Limit } from "./limits";
import { allOf, condition, pass, passes, registerMissing, unknown, type Judgement } from "./outcome";
import type { Question } from "./rule";
import type { Train } from "./train";
import { inWords } from "./wording";

export interface Place {
  readonly name: string | null;
  readonly length: Limit;
}

const inOrder = new Intl.Collator("en", { numeric: true });

/** All fit: pass. Some: keep to these. None, and all are known: fail, for the reason that the longest does. */
function judgePlaces<Read extends Place>(
  kind: "platform" | "siding",
  places: readonly Read[],
  judge: (place: Read) => Judgement,
): Judgement {
  const judged = places
    .toSorted((a, b) => (b.length.strictest ?? 0) - (a.length.strictest ?? 0))
    .map((place) => ({ name: place.name, judgement: judge(place) }));
  const [longest] = judged;
  if (!longest) return unknown("register", `no-${kind}`);
  const fitting = judged.filter(({ judgement }) => passes(judgement));
  const others = judged.filter(({ judgement }) => !passes(judgement));
  if (others.length === 0) return pass;
  if (fitting.length === 0) {
    const open = others.map(({ judgement }) => judgement).filter(({ outcome }) => outcome === "unknown");
    return open.length > 0 ? allOf(open) : longest.judgement;
  }
  // A name that an unfit one shares would lead the train to that too.
  const names = fitting.flatMap(({ name }) =>
    name === null || others.some((other) => other.name === name) ? [] : name,
  );
  if (names.length === 0) return registerMissing;
  return { ...condition(`some-${kind}s`), registerValue: inWords([...new Set(names)].sort(inOrder.compare)) };
}

/** Reads each point once. Points that say the same share a question. */
export function placeQuestions<Read extends Place>(
  kind: "platform" | "siding",
  read: (point: PointInForce) => Read[],
  judge: (train: Train, place: Read) => Judgement,
  /** The answer for a train that the rule does not concern. */
  unconcerned: (train: Train) => Judgement | null = () => null,
): (point: PointInForce) => Question {
  const shared = byKey<Question>();
  return onceEach((point) => {
    const places = read(point);
    const question: Question = (train) =>
      unconcerned(train) ?? judgePlaces(kind, places, (place) => judge(train, place));
    return shared(JSON.stringify(places), () => question);
  });
}
