import type { Listed } from "../../compatibility/offers";
import { listOf } from "../../language/local";
import { ruleValueWords } from "../../language/rule-values";
import { words } from "../../language/words";
import type { Subject, Transition } from "./transitions";

export const subjectName = (subject: Subject): string => words(`installations.subject.${subject}`);

/** What one side of a transition has. */
export function sideWords(subject: Subject, { labels, complete }: Listed): string {
  if (subject === "wireHeight") {
    const [low = 0, high = 0] = labels.map(Number);
    return words(low === high ? "installations.side.height" : "installations.side.heights", { low, high });
  }
  if (labels.length === 0) return words(complete ? "installations.side.none" : "installations.side.unknown");
  return complete
    ? listOf(labels.map(ruleValueWords))
    : words("installations.side.partial", { list: listOf(labels.map(ruleValueWords)) });
}

/** For example "DC 1.5kV → DC 3kV". */
export const transitionInShort = ({ subject, here, there }: Transition): string =>
  words("installations.side.change", { here: sideWords(subject, here), there: sideWords(subject, there) });

/** What the change asks of the installation and of trains. */
export function transitionAdvice({ subject, kind, here, there }: Transition): string {
  const shared = listOf(here.labels.filter((label) => there.labels.includes(label)).map(ruleValueWords));
  return words(`installations.transition.${subject}`, { kind, shared });
}

/** The whole of it, in two or three sentences. */
export const transitionWords = (transition: Transition): string =>
  words("installations.side.whole", {
    subject: subjectName(transition.subject),
    change: transitionInShort(transition),
    advice: transitionAdvice(transition),
  });
