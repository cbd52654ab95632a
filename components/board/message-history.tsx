import type { ReactNode } from "react";
import { address, segment, type Query } from "@/components/ui/addresses";
import { MESSAGE_VERSIONS } from "@/lib/composition/codes";
import { words } from "@/lib/language/words";
import { clockWords } from "@/lib/operations/trains/clock";
import type { MessageEntry } from "@/lib/operations/trains/history";

function Downloads({
  id,
  versions,
  number,
}: Pick<MessageEntry, "id" | "versions"> & { readonly number: number }): ReactNode {
  const files: [label: string, query: Query][] = [
    ...versions.map((version): [string, Query] => [
      words("board.history.xml", { version }),
      { format: "xml", version },
    ]),
    [words("board.history.csv"), { format: "csv" }],
    [words("board.history.original"), { format: "original" }],
  ];
  return (
    <p className="flex flex-wrap gap-x-3 text-xs text-muted *:py-1 print:hidden">
      <span>{words("board.history.download", { number })}</span>
      {files.map(([label, query]) => (
        <a key={label} href={address(`/api/v1/messages/${segment(id)}`, query)} download className="link">
          {label}
        </a>
      ))}
      {MESSAGE_VERSIONS.filter((version) => !versions.includes(version)).map((version) => (
        <span key={version}>{words("board.history.notInVersion", { version })}</span>
      ))}
    </p>
  );
}

function Changes({ sections }: Pick<MessageEntry, "sections">): ReactNode {
  if (sections.length === 0) return <p>{words("board.history.unchanged")}</p>;
  return sections.map(({ from, to, changes }, index) => (
    <div key={index}>
      <p className="font-medium">{words("board.train.section", { from, to })}</p>
      <ul className="list-disc pl-5">
        {changes.map((change, at) => (
          <li key={at}>{change}</li>
        ))}
      </ul>
    </div>
  ));
}

/** The newest first. */
export function MessageHistory({
  messages,
  country,
}: {
  readonly messages: readonly MessageEntry[];
  readonly country?: string;
}): ReactNode {
  return (
    <section aria-labelledby="messages" className="space-y-2">
      <h2 id="messages">{words("board.history.title")}</h2>
      <ol reversed className="space-y-4">
        {messages
          .map(({ id, receivedAt, deliveredBy, messageId, sections, versions }, index) => (
            <li key={id} className="break-inside-avoid space-y-1 border-l-2 border-rule pl-3 wrap-anywhere">
              <h3 className="font-semibold">
                {words("board.history.message", { number: index + 1, time: clockWords({ time: receivedAt, country }) })}
              </h3>
              <p className="text-xs text-muted">
                {words("board.history.from", { sender: deliveredBy, id: messageId })}
              </p>
              {index === 0 ? (
                <p>{words("board.history.first", { count: sections.length })}</p>
              ) : (
                <Changes sections={sections} />
              )}
              <Downloads id={id} versions={versions} number={index + 1} />
            </li>
          ))
          .reverse()}
      </ol>
    </section>
  );
}
