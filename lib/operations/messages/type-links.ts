import { readTypeLinks, writeTypeLinks } from "../../store/message-settings";
import type { Store } from "../../store/store";

/** JSON, of which the check of a train knows the form. `{}` until the company has saved any. */
export const typeLinksOf = async (store: Store, company: string): Promise<unknown> =>
  JSON.parse((await readTypeLinks(store, company)) ?? "{}") as unknown;

export const saveTypeLinks = (store: Store, company: string, links: object): Promise<void> =>
  writeTypeLinks(store, company, JSON.stringify(links));
