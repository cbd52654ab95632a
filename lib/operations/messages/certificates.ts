/** A client certificate is trusted because a company has registered it, whoever issued it. */
import { X509Certificate } from "node:crypto";
import { recordAudit } from "../../store/audit";
import {
  deleteCertificate,
  readCertificates,
  writeCertificate,
  type CertificateRow,
} from "../../store/message-settings";
import type { Store } from "../../store/store";
import type { CompanyMember } from "./agents";
import { ReceivingRefusal } from "./refusal";
import type { NewCertificate, RegisteredCertificate } from "./requests";
import type { Courier } from "./sending";

const MOST_CERTIFICATES = 20;

/** Also as `openssl x509 -fingerprint -sha256` prints it. */
const plainFingerprint = (text: string): string => text.replace(/^sha-?256[^=]*=|[\s:]/gi, "").toLowerCase();

function parsed(pem: string): X509Certificate {
  if (pem.includes("PRIVATE KEY")) throw new ReceivingRefusal("privateKey", "certificate");
  try {
    return new X509Certificate(pem);
  } catch {
    throw new ReceivingRefusal("notACertificate", "certificate");
  }
}

function factsOf(text: string, now: Date): Pick<CertificateRow, "fingerprint" | "subject" | "validTo"> {
  const fingerprint = plainFingerprint(text);
  if (/^[0-9a-f]{64}$/.test(fingerprint)) return { fingerprint, subject: null, validTo: null };
  const certificate = parsed(text);
  const validTo = new Date(certificate.validTo);
  if (!(now <= validTo)) throw new ReceivingRefusal("certificateEnded", "certificate");
  // Node gives no subject where a certificate has alternative names alone.
  const subject = certificate.subject ? certificate.subject.replaceAll("\n", ", ") : null;
  return { fingerprint: plainFingerprint(certificate.fingerprint256), subject, validTo };
}

const shown = ({ fingerprint, name, subject, validTo, addedBy, addedAt }: CertificateRow): RegisteredCertificate => ({
  fingerprint,
  name,
  subject,
  validTo: validTo?.toISOString() ?? null,
  addedBy,
  addedAt: addedAt.toISOString(),
});

export const listCertificates = async (store: Store, company: string): Promise<RegisteredCertificate[]> =>
  (await readCertificates(store.database, { company })).map(shown);

/** A certificate is public, so several companies may register the same one, and none can keep another from it. */
export function registerCertificate(
  store: Store,
  { email, company }: CompanyMember,
  { name, certificate }: NewCertificate,
  now = new Date(),
): Promise<RegisteredCertificate> {
  return store.write(async (transaction) => {
    const row = { ...factsOf(certificate, now), company, name, addedBy: email, addedAt: now };
    const { fingerprint } = row;
    const others = (await readCertificates(transaction, { company })).filter((one) => one.fingerprint !== fingerprint);
    if (others.length >= MOST_CERTIFICATES) throw new ReceivingRefusal("tooManyEntries", "", String(MOST_CERTIFICATES));
    await writeCertificate(transaction, row);
    const detail = { name, fingerprint };
    await recordAudit(transaction, { actor: email, action: "certificate-added", subject: company, detail });
    return shown(row);
  });
}

export function removeCertificate(store: Store, { email, company }: CompanyMember, text: string): Promise<void> {
  const fingerprint = plainFingerprint(text);
  return store.write(async (transaction) => {
    if (!(await deleteCertificate(transaction, company, fingerprint)))
      throw new ReceivingRefusal("unknownCertificate", "fingerprint");
    const detail = { fingerprint };
    await recordAudit(transaction, { actor: email, action: "certificate-removed", subject: company, detail });
  });
}

/** For a certificate whose key the caller has proved to hold. A connection may outlast it, so ask at each request. */
export async function courierOfCertificate(store: Store, certificate: X509Certificate, now: Date): Promise<Courier> {
  const fingerprint = plainFingerprint(certificate.fingerprint256);
  const isValid = new Date(certificate.validFrom) <= now && now <= new Date(certificate.validTo);
  if (!isValid) throw new ReceivingRefusal("certificateNotValid", "", fingerprint);
  const companies = (await readCertificates(store.database, { fingerprint })).map(({ company }) => company);
  if (companies.length === 0) throw new ReceivingRefusal("certificateNotRegistered", "", fingerprint);
  return { name: `sha256:${fingerprint}`, companies };
}
