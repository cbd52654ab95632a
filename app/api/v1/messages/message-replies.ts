import { accessReply, refuseCrossSite, requireActor } from "@/app/api/access";
import { Problem } from "@/app/api/replies";
import { secureConnectionOf } from "@/lib/access/secure-connection";
import { receivingProblems } from "@/lib/language/receiving-words";
import { courierOfCertificate } from "@/lib/operations/messages/certificates";
import { isReceivingRefusal, type ReceivingCause } from "@/lib/operations/messages/refusal";
import { courierOf, type Courier } from "@/lib/operations/messages/sending";
import { servedRegister } from "@/lib/snapshot/served-register";

const STATUSES: Readonly<Record<ReceivingCause, Problem["status"]>> = {
  ownAgent: 400,
  notACertificate: 400,
  privateKey: 400,
  certificateEnded: 400,
  certificateNotValid: 401,
  certificateNotRegistered: 401,
  notASender: 403,
  otherSender: 403,
  otherUndertaking: 403,
  notTheUndertaking: 403,
  notTheManager: 403,
  unknownMessage: 404,
  unknownTrain: 404,
  unknownAgent: 404,
  unknownCertificate: 404,
  identifierTaken: 409,
  tooManyMessages: 409,
  plannedByManager: 409,
  tooManyEntries: 409,
  faults: 422,
};

/** A ReceivingRefusal as the problem that answers it. Any other error stays as it is. */
export function asProblem(error: unknown): unknown {
  if (!isReceivingRefusal(error)) return error;
  return new Problem(
    STATUSES[error.cause],
    receivingProblems(error),
    error.cause === "faults" ? { faults: error.faults } : {},
  );
}

/** As `accessReply`, for the routes that may meet a ReceivingRefusal. */
export const messageReply = (work: () => Promise<object>): Promise<Response> =>
  accessReply(() =>
    work().catch((error: unknown) => {
      throw asProblem(error);
    }),
  );

/** By token or session. A client certificate counts where the request has no token. */
export async function requireCourier(request: Request): Promise<Courier> {
  const certificate = secureConnectionOf(request.headers)?.certificate;
  if (!certificate || /^Bearer\b/i.test(request.headers.get("authorization") ?? ""))
    return courierOf(await requireActor(request));
  // A browser shows its certificate as readily as its cookie.
  refuseCrossSite(request);
  return courierOfCertificate((await servedRegister()).store, certificate, new Date());
}
