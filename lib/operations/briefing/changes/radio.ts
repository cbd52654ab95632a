/** Rules 6.30 and 7.3: radio holes, the radio system, and the GSM-R network at a border. */
import { gsmrNetworkOf } from "../../../compatibility/choices";
import { answer, listed, remark } from "../../../compatibility/offers";
import type { Manager } from "../../../retrieval/open-questions/addressees";
import type { Entry } from "../entry";
import { atEntry, somewhereIn } from "../places";
import { changesOf, runsOf } from "../runs";
import { readingAt, type Reading, type Site } from "../sites";

interface Radio {
  readonly gsmr: boolean;
  /** The line's other radio systems, where GSM-R is not in use. Null where the register does not name them. */
  readonly systems: readonly string[] | null;
}

export interface RadioChange extends Radio {
  readonly kind: "radio";
  readonly network: string | null;
}

export interface Border {
  readonly kind: "border";
  /** Of the line beyond it. */
  readonly manager: Manager;
  /** Whether the train uses GSM-R there. Null where the register does not say. */
  readonly gsmr: boolean | null;
  readonly network: string | null;
}

export function radioOn({ values, cab }: Site): Radio | undefined {
  const versions = listed(values, "gsmrVersion");
  if (cab.gsmr !== false && versions?.labels.length) return { gsmr: true, systems: [] };
  if (cab.gsmr !== false && !versions?.complete) return undefined;
  const others = listed(values, "classBRadio");
  const saysNone = values.state("classBRadio") === "not-applicable" || values.answers("classBRadio").includes(false);
  return { gsmr: false, systems: others?.labels.length ? others.labels : saysNone || others?.complete ? [] : null };
}

export function radioHoleOn(site: Site): Reading<boolean> {
  return radioOn(site)?.gsmr === false ? null : answer(site.values, "gsmrNoCoverage");
}

/** Few tracks give their network's id, so this is mostly the state's own network in the register's list. */
const networkOf = ({ values, manager }: Site): string | null =>
  remark(values, "radioNid") ?? gsmrNetworkOf(manager.state) ?? null;

function borderEntries(sites: readonly Site[]): Entry[] {
  return changesOf(sites, ({ manager }) => manager).flatMap(({ site, value: manager, before }): Entry[] => {
    if (!before) return [];
    if (before.state === manager.state) return [{ kind: "manager", place: atEntry(site), rules: [], manager }];
    const gsmr = readingAt(site, radioOn)?.gsmr ?? null;
    const network = gsmr === false ? null : networkOf(site);
    return [{ kind: "border", place: atEntry(site), rules: gsmr === false ? [] : ["7.3"], manager, gsmr, network }];
  });
}

export const radioEntries = (sites: readonly Site[]): Entry[] => [
  ...borderEntries(sites),
  ...changesOf(sites, radioOn).map(({ place, site, value }): Entry => {
    const network = value.gsmr ? networkOf(site) : null;
    return { kind: "radio", place, rules: value.gsmr ? ["7.2"] : [], ...value, network };
  }),
  ...runsOf(sites, radioHoleOn).flatMap((run): Entry[] =>
    run.value ? [{ kind: "radio-hole", place: somewhereIn(run), rules: ["6.30", "7.7"] }] : [],
  ),
];
