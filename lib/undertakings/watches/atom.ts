/** The changes as an Atom feed (RFC 4287). */
import { fitForXml } from "../../formats/xml/characters";
import { markup, textElement as strictTextElement } from "../../formats/xml/markup";
import { currentLanguage } from "../../language/language";
import { words } from "../../language/words";
import { causeWords, checkAddress, headlineOf, partsOf, summaryWords } from "./change-words";
import type { Watch, WatchChange } from "./watch";
import type { WatchList } from "./watches";

const MOST_ENTRIES = 100;

const textElement = (name: string, text: string): string => strictTextElement(name, fitForXml(text));

function contentOf(change: WatchChange): string {
  const parts = partsOf(change).flatMap(({ title, lines }) => {
    const items = lines.map(({ text, where }) =>
      textElement("li", where ? words("watches.line", { text, where }) : text),
    );
    return [textElement("h3", title), markup("ul", {}, items)];
  });
  const body = [
    textElement("p", causeWords(change.cause, change)),
    textElement("p", summaryWords(change.after)),
    ...parts,
  ];
  return markup("content", { type: "xhtml" }, [markup("div", { xmlns: "http://www.w3.org/1999/xhtml" }, body)]);
}

const entryOf = (origin: string, watch: Watch, change: WatchChange): string =>
  markup("entry", {}, [
    textElement("id", `urn:uuid:${change.id}`),
    textElement("title", words("watches.feed.entry", { name: watch.name, headline: headlineOf(change) })),
    textElement("updated", change.noticedAt.toISOString()),
    markup("link", { rel: "alternate", type: "text/html", href: origin + checkAddress(watch, change) }),
    contentOf(change),
  ]);

export function atomFeed(origin: string, company: string, { watches, changes }: WatchList): string {
  const entries = changes.slice(0, MOST_ENTRIES).flatMap((change) => {
    const watch = watches.find(({ id }) => id === change.watchId);
    return watch ? entryOf(origin, watch, change) : [];
  });
  const feed = markup("feed", { xmlns: "http://www.w3.org/2005/Atom", "xml:lang": currentLanguage().locale }, [
    textElement("id", `${origin}/watches#${company}`),
    textElement("title", words("watches.feed.name", { company })),
    textElement("updated", (changes[0]?.noticedAt ?? watches[0]?.savedAt ?? new Date()).toISOString()),
    markup("author", {}, [textElement("name", words("shell.name"))]),
    markup("link", { rel: "alternate", type: "text/html", href: `${origin}/watches` }),
    ...entries,
  ]);
  return `<?xml version="1.0" encoding="utf-8"?>\n${feed}\n`;
}
