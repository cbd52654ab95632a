import { identify } from "../../catalogue/catalogue";
import { fieldEntries } from "../../crosswalk/fields";
import { blockValues } from "../../network/blocks";
import type { AnyElement, Statement } from "../../network/elements";
import { readEntry, type Entry } from "../../network/entries";
import type { PublishedTrack } from "../../network/published";
import { Values } from "../../network/values";

const hasBlocks = (element: AnyElement): element is PublishedTrack => "blocks" in element;

/**
 * All that a published element states. The blocks that tracks share are read once. The rest, gradients above all, is
 * read and let go: to keep it for a whole register would take half as much memory again.
 */
export function publishedValues(element: AnyElement): Values {
  const read = (statement: Statement): Entry => readEntry(statement, identify(element.kind, statement.id));
  const own = (statements: readonly Statement[]): Values =>
    Values.ofEntries(statements.map(read).concat(fieldEntries(element)));
  if (!hasBlocks(element)) return own(element.statements);
  const { local, ...shared } = element.blocks;
  return Values.join([own(local), ...Object.values(shared).map((block) => blockValues(element.kind, block))]);
}
