import type { Store } from "../store/store";
import { accessSettings, type Provider } from "./settings";

/** A register, as far as signing in goes. Its accounts, sessions and tokens count in no other. */
export interface Realm {
  readonly store: Store;
  readonly invented: boolean;
}

export const cookiePrefix = ({ invented }: Realm): string => (invented ? "rinf-demonstration" : "rinf");

/** The demonstration has none: a real person's identity has no business there. */
export const providerOf = ({ invented }: Realm): Provider | undefined =>
  invented ? undefined : accessSettings().provider;
