import { words } from "../language/words";
import { registerExists, registerFile, registerLocation } from "../store/data-folder";
import { Store } from "../store/store";
import { WrongCall } from "./terminal";

/** The user's register, made if there is none yet. */
export const openOwnStore = (): Store => new Store(registerLocation());

/** A command that only reads leaves no empty register behind. */
export function openExistingStore(): Store {
  if (!registerExists()) throw new WrongCall(words("command.noRegister", { file: registerFile() }));
  return openOwnStore();
}

/** Closes the store when the work is over, however it ends. */
export const closing = <T>(store: Store, work: (store: Store) => Promise<T>): Promise<T> =>
  work(store).finally(() => store.close());
