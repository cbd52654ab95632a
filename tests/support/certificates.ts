/** Self-signed X.509 certificates with any dates, which Node can read but not make. */
import { generateKeyPairSync, sign, X509Certificate } from "node:crypto";

function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  const lengthBytes = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...lengthBytes]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const objectId = (hex) => der(0x06, Buffer.from(hex, "hex"));
const inDays = (days) =>
  der(0x17, new Date(Date.now() + days * 86_400_000).toISOString().replace(/^..|[-:T]|\.\d+/g, ""));
const [ECDSA_WITH_SHA256, COMMON_NAME, ALTERNATIVE_NAME] = ["2a8648ce3d040302", "550403", "551d11"].map(objectId);

/** Valid for 127.0.0.1, from and until so many days from now. */
export function makeCertificate(commonName, { from = -1, until = 30 } = {}) {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, commonName))));
  const signed = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [1]),
    sequence(ECDSA_WITH_SHA256),
    name,
    sequence(inDays(from), inDays(until)),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(sequence(ALTERNATIVE_NAME, der(0x04, sequence(der(0x87, [127, 0, 0, 1])))))),
  );
  const signature = der(0x03, [0], sign("sha256", signed, privateKey));
  const certificate = new X509Certificate(sequence(signed, sequence(ECDSA_WITH_SHA256), signature));
  return {
    cert: certificate.toString(),
    key: privateKey.export({ type: "pkcs8", format: "pem" }),
    fingerprint: certificate.fingerprint256,
  };
}
