import { isAPIError } from "better-auth/api";
import { PASSWORD_LENGTH } from "./password-length";
import { AccessRefusal } from "./refusal";

type Meaning = ConstructorParameters<typeof AccessRefusal>;

const MEANINGS: Readonly<Record<string, Meaning>> = {
  // A disabled account is answered like a wrong password, so that nobody learns which accounts exist.
  INVALID_EMAIL_OR_PASSWORD: ["wrong-sign-in"],
  INVALID_EMAIL: ["wrong-sign-in"],
  FAILED_TO_CREATE_SESSION: ["wrong-sign-in"],
  INVALID_PASSWORD: ["wrong-password", "password"],
  CREDENTIAL_ACCOUNT_NOT_FOUND: ["wrong-password", "password"],
  PASSWORD_TOO_SHORT: ["short-password", "newPassword", String(PASSWORD_LENGTH.least)],
  PASSWORD_TOO_LONG: ["long-password", "newPassword", String(PASSWORD_LENGTH.most)],
  INVALID_CODE: ["wrong-code", "code"],
  INVALID_BACKUP_CODE: ["wrong-code", "code"],
  INVALID_TWO_FACTOR_COOKIE: ["sign-in-expired"],
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: ["sign-in-expired"],
  ACCOUNT_TEMPORARILY_LOCKED: ["locked"],
  TOTP_ALREADY_ENABLED: ["second-factor-on"],
  TOTP_NOT_ENABLED: ["second-factor-off"],
  BACKUP_CODES_NOT_ENABLED: ["second-factor-off"],
  PROVIDER_NOT_FOUND: ["provider-silent"],
  UNAUTHORIZED: ["not-signed-in"],
};

/** Throws Better Auth's error again as one of ours, which has words. */
export function asRefusal(error: unknown): never {
  const meaning = isAPIError(error) ? MEANINGS[error.body?.code ?? ""] : undefined;
  throw meaning ? new AccessRefusal(...meaning) : error;
}
