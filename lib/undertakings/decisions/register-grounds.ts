/** What of the register stands behind a decision. */
import { parameterByKey, type ParameterKey } from "../../catalogue/catalogue";
import { blockValues } from "../../network/blocks";
import { childrenOf, type AnyElement } from "../../network/elements";
import type { Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { PointInForce, SectionInForce, TrackInForce } from "../../network/in-force";
import { onceEach, remembered } from "../../network/once";
import { isValidOn, type IsoDate } from "../../network/validity";
import { Values } from "../../network/values";
import { digest } from "../../retrieval/open-questions/doubts";
import { parametersOfRule } from "../../retrieval/open-questions/statements";

const inAnyOrder = (parts: readonly string[]): string => JSON.stringify([...new Set(parts)].sort());

const entryText = ({ statement: { id, applicable, value, label, locationPoints } }: Entry): string =>
  JSON.stringify(
    [id, applicable, value, label, locationPoints].map((part) => (typeof part === "string" ? part.trim() : part)),
  );

/** Which values share a `Set` matters, and its name does not. With no keys, all values count. */
function valuesText(values: Values, keys: readonly ParameterKey[]): string {
  const entries = keys.length > 0 ? keys.flatMap((key) => values.entries(key)) : values.all();
  const sets = groupBy(entries, ({ statement }) => statement.set?.trim() ?? "");
  return inAnyOrder(Array.from(sets.values(), (set) => inAnyOrder(set.map(entryText))));
}

function trackText({ values, tunnels, outdated }: TrackInForce, keys: readonly ParameterKey[]): string {
  const isAboutTunnels = keys.length === 0 || keys.some((key) => parameterByKey("section-tunnel", key));
  const tunnelTexts = (isAboutTunnels ? tunnels : []).map((tunnel) =>
    [tunnel.id, tunnel.wholeLengthMetres, tunnel.outdated, valuesText(tunnel.values, keys)].join(),
  );
  return [outdated, valuesText(Values.join(Object.values(values)), keys), inAnyOrder(tunnelTexts)].join();
}

const groundsByRule = onceEach<TrackInForce, Map<string, string>>(() => new Map());

export const trackGrounds = (track: TrackInForce, rule: string): string =>
  remembered(groundsByRule(track), rule, () => digest(trackText(track, parametersOfRule(rule))));

/** For what is found beside the rules, such as a link: all that the section states. */
export const sectionGrounds = ({ lengthMetres, link, tracks }: SectionInForce): string =>
  digest(
    [
      lengthMetres,
      link,
      inAnyOrder(tracks.map((track) => [track.id, track.direction, trackGrounds(track, "")].join())),
    ].join(),
  );

function elementText(element: AnyElement, keys: readonly ParameterKey[], date: IsoDate): string {
  const { kind, statements, validity } = element;
  return [
    kind,
    "id" in element ? element.id : "",
    isValidOn(validity, date),
    valuesText(blockValues(kind, statements), keys),
    inAnyOrder(childrenOf(element).map((child) => elementText(child, keys, date))),
  ].join();
}

/** The register does not say which track a train takes, so a track, platform or siding that comes or goes counts. */
export function pointGrounds({ descriptions }: PointInForce, rule: string, date: IsoDate): string {
  const keys = parametersOfRule(rule);
  const all: readonly ParameterKey[] = keys.length > 0 ? [...keys, "gaugeChangeover"] : keys;
  return digest(
    inAnyOrder(descriptions.map(({ stated, dataset }) => elementText(stated, all, dataset.lapsedAfter ?? date))),
  );
}
