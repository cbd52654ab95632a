import { ZodError } from "zod";
import { isAccessRefusal } from "../access/refusal";
import { accessProblem } from "../language/access-words";
import { fieldProblems, inOneLine, refusalProblem } from "../language/problem-words";
import { words } from "../language/words";
import { isRefusal } from "../network/refusal";
import { DatabaseUnreachable } from "../store/connection";
import { registerLocation } from "../store/data-folder";
import { shownLocation } from "../store/dialect";
import { LeaseLost } from "../store/import-jobs";
import { NewerDatabase } from "../store/migrations";
import { outageOf } from "../store/outage";
import { printError, printJson, WrongCall } from "./terminal";

export function causeOf(error: unknown): string {
  if (error instanceof WrongCall) return error.message;
  if (error instanceof ZodError) return inOneLine(fieldProblems(error));
  if (isRefusal(error)) return inOneLine([refusalProblem(error)]);
  if (isAccessRefusal(error)) return accessProblem(error).message;
  if (error instanceof LeaseLost) return words("command.leaseLost");
  if (error instanceof NewerDatabase)
    return words("command.newerDatabase", { file: error.location, migration: error.migration });
  if (error instanceof DatabaseUnreachable)
    return words("operating.unreachable", { location: error.location, cause: error.cause });
  const outage = outageOf(error);
  if (outage?.kind === "disk-full") return words("operating.diskFull", { cause: outage.cause });
  if (outage)
    return words("operating.unreachable", { location: shownLocation(registerLocation()), cause: outage.cause });
  if (!(error instanceof Error)) return String(error);
  // The system's and the database's errors carry a code and explain themselves. Anything else is a defect.
  return "code" in error ? error.message.trim() : (error.stack ?? error.message);
}

export function explainFailure(error: unknown, json: boolean): void {
  const cause = causeOf(error);
  printError(`rinf: ${cause}`);
  if (json) printJson({ error: cause });
}
