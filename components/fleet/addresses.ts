import { address, segment } from "@/components/ui/addresses";
import type { FleetEntry } from "@/lib/undertakings/fleet";

export const FLEET_ADDRESS = "/fleet";

export const entryAddress = (id: string): string => `/fleet/${segment(id)}`;

export const newEntryAddress = (kind: FleetEntry["kind"], copy?: string): string =>
  address("/fleet/new", { kind, copy });
