import { servingSettings } from "../../serving/settings";
import { HEARTBEAT, RECEIVING } from "../common-interface/wsdl";

export interface ServiceAddresses {
  readonly api: string;
  readonly soap: string;
  readonly heartbeat: string;
  /** Where a client certificate is asked for. Null if the operator has not opened that port. */
  readonly certificatePort: number | null;
}

export const serviceAddresses = (origin: string): ServiceAddresses => ({
  api: `${origin}/api/v1/messages`,
  soap: origin + RECEIVING.path,
  heartbeat: origin + HEARTBEAT.path,
  certificatePort: servingSettings().senders?.port ?? null,
});
