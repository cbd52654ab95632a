import { demonstrationFile, registerFile } from "../store/data-folder";
import { Store } from "../store/store";
import { Register, type AsOf, type Snapshot } from "./register";

interface Registers {
  own?: Register;
  demonstration?: Register;
  ownHasData?: boolean;
}

// Next loads this module once for pages and once for route handlers. They share one cache.
const shared = globalThis as { rinfRegisters?: Registers };
const registers = (shared.rinfRegisters ??= {});

/** `rinf serve` sets RINF_DEMO to "always", or to "while-empty" until the user's first import. */
export async function servedRegister(): Promise<Register> {
  const demonstration = (): Register =>
    (registers.demonstration ??= new Register(new Store(demonstrationFile()), { invented: true }));
  if (process.env.RINF_DEMO === "always") return demonstration();

  const own = (registers.own ??= new Register(new Store(registerFile())));
  if (process.env.RINF_DEMO !== "while-empty") return own;
  registers.ownHasData ||= (await own.newestEdition()) > 0;
  return registers.ownHasData ? own : demonstration();
}

export async function servedSnapshot(asOf: AsOf = {}): Promise<Snapshot> {
  return (await servedRegister()).snapshot(asOf);
}
