import { addAccount, changeAccount, renewLink } from "../access/accounts";
import { emailSchema, grantSchema } from "../access/grant";
import { LINK_DAYS, type Link } from "../access/links";
import { AccessRefusal } from "../access/refusal";
import { accessSettings } from "../access/settings";
import { createToken } from "../access/tokens";
import { words } from "../language/words";
import { COMMAND_LINE } from "../store/audit";
import { closing, openExistingStore, openOwnStore } from "./own-store";
import { print, printError, printJson } from "./terminal";

export interface AccountOptions {
  readonly role?: string;
  readonly dataset?: readonly string[];
  readonly state?: string;
  readonly company?: string;
  readonly removeSecondFactor?: boolean;
  readonly name?: string;
  readonly json?: boolean;
}

/** Where `rinf serve` listens unless it is told otherwise. */
const DEFAULT_ORIGIN = "http://127.0.0.1:3000";

function addressOf(text: string): string {
  const { data } = emailSchema.safeParse(text);
  if (!data) throw new AccessRefusal("bad-email", "", text);
  return data;
}

function printLink(email: string, { path, expiresAt }: Link, origin: string | undefined, json = false): void {
  const link = (origin ?? DEFAULT_ORIGIN) + path;
  if (json) {
    printJson({ email, link, expiresAt });
    return;
  }
  printError(words("access.command.link", { email, days: LINK_DAYS }));
  print(link);
  if (!origin) printError(words("access.command.otherAddress"));
}

export async function addUser(text: string, { role, dataset, state, company, json }: AccountOptions): Promise<void> {
  const email = addressOf(text);
  const { origin } = accessSettings();
  const grant = grantSchema.parse({ role, datasets: dataset, state, company });
  const [, link] = await closing(openOwnStore(), (store) => addAccount(store, COMMAND_LINE, email, grant));
  printLink(email, link, origin, json);
}

export async function linkUser(text: string, { removeSecondFactor, json }: AccountOptions): Promise<void> {
  const email = addressOf(text);
  const { origin } = accessSettings();
  const link = await closing(openExistingStore(), async (store) => {
    if (removeSecondFactor) await changeAccount(store, COMMAND_LINE, { email }, { removeSecondFactor });
    return renewLink(store, COMMAND_LINE, { email });
  });
  printLink(email, link, origin, json);
}

export async function makeToken(text: string, { name = COMMAND_LINE, json }: AccountOptions): Promise<void> {
  const email = addressOf(text);
  const made = await closing(openExistingStore(), (store) => createToken(store, COMMAND_LINE, { email }, name));
  if (json) printJson(made);
  else print(made.token);
}
