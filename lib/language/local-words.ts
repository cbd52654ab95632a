/** What a member state's settings add to a stated value: a manager's name, or the same in miles. */
import type { Entry } from "../network/entries";
import type { StateSettings } from "../network/state-settings";
import { milePhrase, mphPhrase, withLocalPhrase } from "./value-phrases";
import { speech } from "./words";

export const managerName = ({ managerNames }: StateSettings, code: string): string | undefined =>
  Object.hasOwn(managerNames, code) ? managerNames[code] : undefined;

const mphWords = (kmh: number): string => mphPhrase(speech(), kmh);

export const mileWords = (kilometre: number): string => milePhrase(speech(), kilometre);

export function localWords({ parameter, datum }: Entry, settings: StateSettings): string | undefined {
  if (!parameter || !datum) return undefined;
  if (datum.kind === "text" && parameter.key.endsWith("Manager")) return managerName(settings, datum.text);
  if (!settings.miles) return undefined;
  if (datum.kind === "number" && parameter.unit === "km/h") return mphWords(datum.number);
  if (datum.kind === "choice" && parameter.key === "loadCapability" && datum.figure) return mphWords(datum.figure);
  return datum.kind === "location" && datum.kilometre !== null ? mileWords(datum.kilometre) : undefined;
}

export const withLocalWords = (value: string, local: string | undefined): string =>
  withLocalPhrase(speech(), value, local);
