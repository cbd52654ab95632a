import type { VehicleType } from "../../compatibility/vehicles/vehicle";

export interface EratvImport {
  readonly vehicle: VehicleType;
  readonly unused: readonly { readonly code: string; readonly name: string; readonly value: string }[];
}
