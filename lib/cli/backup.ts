/** The commands backup, restore and verify. */
import path from "node:path";
import { words } from "../language/words";
import { verifyRegister, type Fault, type Verification } from "../releases/verify";
import { hasAccounts } from "../store/accounts";
import { replaceRegister, withBackup, writeBackup } from "../store/backup";
import { registerExists, registerLocation } from "../store/data-folder";
import { shownLocation } from "../store/dialect";
import { newestEdition } from "../store/releases";
import { Store } from "../store/store";
import { closing, openExistingStore, openOwnStore } from "./own-store";
import { print, printJson, WrongCall, type ExitStatus } from "./terminal";

export interface BackupOptions {
  readonly replace?: boolean;
  readonly json?: boolean;
}

const inWords = (fault: Fault): string =>
  words(`operating.fault.${fault.kind}`, { detail: "", edition: 0, dataset: "", ...fault });

function report({ releases, faults }: Verification, whole: string, { json }: BackupOptions): ExitStatus {
  const messages = faults.map(inWords);
  if (json)
    printJson({
      ok: faults.length === 0,
      releases,
      faults: faults.map((fault, index) => ({ ...fault, message: messages[index] })),
    });
  else print(faults.length === 0 ? whole : messages.join("\n"));
  return faults.length === 0 ? 0 : 1;
}

export async function verify(options: BackupOptions): Promise<ExitStatus> {
  const verification = await closing(openExistingStore(), verifyRegister);
  return report(verification, words("operating.whole", { count: verification.releases }), options);
}

export async function backup(file: string, { json }: BackupOptions): Promise<void> {
  if (path.resolve(file) === registerLocation()) throw new WrongCall(words("operating.ontoItself", { file }));
  await closing(openExistingStore(), newestEdition);
  await writeBackup(registerLocation(), file);
  if (json) printJson({ file });
  else print(words("operating.backedUp", { register: shownLocation(registerLocation()), file }));
}

const holdsAnything = async (store: Store): Promise<boolean> => (await newestEdition(store)) > 0 || hasAccounts(store);

export async function restore(file: string, options: BackupOptions): Promise<ExitStatus> {
  const register = shownLocation(registerLocation());
  if (!options.replace && registerExists() && (await closing(openOwnStore(), holdsAnything)))
    throw new WrongCall(words("operating.notEmpty", { register }));
  const verification = await withBackup(file, async (copy) => {
    const found = await closing(new Store(copy), verifyRegister);
    if (found.faults.length === 0) await replaceRegister(registerLocation(), copy);
    return found;
  });
  if (!verification) throw new WrongCall(words("operating.noBackup", { file }));
  return report(verification, words("operating.restored", { count: verification.releases, register }), options);
}
