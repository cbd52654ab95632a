import { address, type Cited } from "@/components/ui/addresses";
import type { Crumb } from "@/components/ui/breadcrumbs";
import { words } from "@/lib/language/words";
import type { CompletenessScope } from "@/lib/retrieval/monitoring/completeness";

export type Asked = CompletenessScope & Cited;

export const monitoringAddress = ({ state, date, edition }: Asked): string =>
  address("/monitoring", { state, date, edition });

export const completenessAddress = (asked: Asked): string => address("/monitoring/completeness", { ...asked });

export const gapsAddress = (parameter: string, { state, manager, date, edition }: Asked, cursor?: number): string =>
  address("/monitoring/gaps", { parameter, state, manager, date, edition, cursor });

export const progressAddress = ({ state, date, edition }: Asked, period?: string): string =>
  address("/monitoring/report", { period, state, date, edition });

export const monitoringCrumb = (asked: Asked): Crumb => ({
  name: words("monitoring.title"),
  href: monitoringAddress(asked),
});
