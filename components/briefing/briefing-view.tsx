import type { ReactNode } from "react";
import { BlockView } from "@/components/reports/document-view";
import type { Block } from "@/lib/formats/pdf/document";
import { words } from "@/lib/language/words";
import type { WordedBriefing } from "@/lib/operations/briefing/worded-briefing";
import {
  detailBlocks,
  heading,
  matterGroups,
  note,
  orderNotes,
  trainTitle,
} from "@/lib/operations/briefing/wording/parts";
import { ertmsRulePath } from "@/lib/operations/ertms-rules/numbers";
import { RuleLinks } from "./rule-links";
import { RunningOrder } from "./running-order";

export const Blocks = ({ blocks }: { readonly blocks: readonly Block[] }): ReactNode =>
  blocks.map((block, index) => <BlockView key={index} block={block} />);

function TrainData({ train }: { readonly train: WordedBriefing["trains"][number] }): ReactNode {
  return (
    <div className="break-inside-avoid space-y-2">
      <h3 className="font-medium">{trainTitle(train)}</h3>
      <dl className="grid grid-cols-2 gap-x-6 gap-y-3 rounded bg-wash p-3 md:grid-cols-5 print:grid-cols-5">
        {train.rows.map(({ item, label, value, source }) => (
          <div key={item} className="min-w-0">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className={value === null ? "italic" : "font-semibold"}>{value ?? words("briefing.data.open")}</dd>
            <dd className="text-xs text-muted">{source}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** All that follows the verdict. */
export function BriefingView({ briefing }: { readonly briefing: WordedBriefing }): ReactNode {
  return (
    <div className="space-y-3 print:space-y-2 [&_h2+p]:break-after-avoid [&_td]:whitespace-pre-line print:[&_h2]:mt-4 print:[&_td]:py-0.5!">
      <BlockView block={heading(words("briefing.data.title"))} />
      {briefing.trains.map((train, index) => (
        <TrainData key={index} train={train} />
      ))}
      <p className="print:hidden">
        <a href={ertmsRulePath("6.4.1")} className="link">
          {words("briefing.data.rule")}
        </a>
      </p>
      <Blocks blocks={[heading(words("briefing.order.title")), ...orderNotes(briefing)]} />
      <RunningOrder briefing={briefing} />
      <Blocks blocks={detailBlocks(briefing)} />
      <Blocks blocks={[heading(words("briefing.ownRules.title")), note(words("briefing.ownRules.text"))]} />
      {matterGroups(briefing).map(({ title, matters }) => (
        <div key={title}>
          <h3 className="break-after-avoid font-semibold">{title}</h3>
          <ul className="gap-x-6 text-xs/6 sm:columns-2 lg:columns-3 print:columns-3 print:leading-snug">
            {matters.map(({ matter, name, rules }) => (
              <li key={matter} className="break-inside-avoid">
                {name} (<RuleLinks rules={rules} />)
              </li>
            ))}
          </ul>
        </div>
      ))}
      <p className="border-t border-rule pt-3 text-xs text-muted">{words("briefing.source")}</p>
    </div>
  );
}
