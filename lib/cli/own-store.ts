import { existsSync } from "node:fs";
import { words } from "../language/words";
import { registerFile } from "../store/data-folder";
import { Store } from "../store/store";
import { WrongCall } from "./terminal";

/** The user's register, made if there is none yet. */
export function openOwnStore(): Store {
  // Ignoring the setting would put the data somewhere else than the operator believes.
  if (/^postgres(ql)?:/.test(process.env.DATABASE_URL ?? "")) throw new WrongCall(words("command.noPostgres"));
  return new Store(registerFile());
}

/** A command that only reads leaves no empty register behind. */
export function openExistingStore(): Store {
  if (!existsSync(registerFile())) throw new WrongCall(words("command.noRegister", { file: registerFile() }));
  return openOwnStore();
}
