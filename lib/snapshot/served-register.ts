import { hasAccounts } from "../store/accounts";
import { demonstrationFile, registerLocation } from "../store/data-folder";
import { Store } from "../store/store";
import { watchMemory } from "./memory";
import { Register, type AsOf, type Snapshot } from "./register";

interface Registers {
  own?: Register;
  demonstration?: Register;
  ownHasData?: boolean;
}

// Next loads this module once for pages and once for route handlers. They share one cache.
const shared = globalThis as { rinfRegisters?: Registers };
const registers = (shared.rinfRegisters ??= {});

const isMemoryShort = (): boolean => watchMemory() === "short";

/** The user's register, even while the demonstration stands in for it. `rinf serve --demo` never opens it. */
export const ownRegister = (): Register | null =>
  process.env.RINF_DEMO === "always"
    ? null
    : (registers.own ??= new Register(new Store(registerLocation()), { isMemoryShort }));

/** `rinf serve` sets RINF_DEMO to "always", or to "while-empty" until the user's first release or account. */
export async function servedRegister(): Promise<Register> {
  const demonstration = (): Register =>
    (registers.demonstration ??= new Register(new Store(demonstrationFile()), { invented: true }));
  const own = ownRegister();
  if (!own) return demonstration();
  if (process.env.RINF_DEMO !== "while-empty") return own;
  registers.ownHasData ||= (await own.newestEdition()) > 0 || (await hasAccounts(own.store));
  return registers.ownHasData ? own : demonstration();
}

export async function servedSnapshot(asOf: AsOf = {}): Promise<Snapshot> {
  return (await servedRegister()).snapshot(asOf);
}
