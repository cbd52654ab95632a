/** The real front, senders' port and route handlers on loopback. Every client is given our own address. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request as secureRequest } from "node:https";
import { Readable } from "node:stream";
import { deflateSync, gzipSync } from "node:zlib";
import { XmlDocument, XsdValidator } from "libxml2-wasm";
import { BearerSecurity, ClientSSLSecurity, createClientAsync } from "soap";
import { describe, expect, test, vi } from "vitest";
import * as heartbeatRoute from "@/app/LIServices/LIHBMessage/route";
import * as receivingRoute from "@/app/LIServices/LIReceiveMessage/route";
import { CONNECTION_HEADER } from "@/lib/access/secure-connection";
import { createToken } from "@/lib/access/tokens";
import { ENGLISH } from "@/lib/language/language";
import { speakLanguages } from "@/lib/language/translations";
import { SOAP, UIC, UIC_HEADER } from "@/lib/operations/common-interface/envelope";
import { HEARTBEAT, RECEIVING } from "@/lib/operations/common-interface/wsdl";
import { registerCertificate, removeCertificate } from "@/lib/operations/messages/certificates";
import { createFront } from "@/lib/serving/front";
import { Metrics } from "@/lib/serving/metrics";
import { createSendersPort } from "@/lib/serving/senders-port";
import { servingSettings } from "@/lib/serving/settings";
import { makeCertificate } from "../../support/certificates";
import { atEndOfFile } from "../../support/endings";
import { handle, registerOfHandlers } from "../../support/handlers";
import { describeWithReferenceData, referencePath } from "../../support/reference-data";
import { accountIn, leg, message, publishLine, xmlOf } from "../messages/scene";

const register = await registerOfHandlers();
const { store } = register;
await publishLine(register);
const tokenOf = async ({ id }) => (await createToken(store, "test", { id }, "test")).token;
const own = await accountIn(store, { role: "undertaking", company: "9901" });
const stranger = await accountIn(store, { role: "undertaking", company: "9903" });
const token = await tokenOf(own);
const stored = (identifier) => store.database.receivedMessage.findMany({ where: { identifier } });

const SERVICES = { [RECEIVING.path]: receivingRoute, [HEARTBEAT.path]: heartbeatRoute };

async function pages(incoming, outgoing) {
  const { method, headers } = incoming;
  const body = method === "GET" ? undefined : Readable.toWeb(incoming);
  const request = new Request(`http://localhost${incoming.url}`, { method, headers, body, duplex: "half" });
  const response = await (SERVICES[new URL(request.url).pathname]?.[method] ?? handle)(request);
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  outgoing.end(Buffer.from(await response.arrayBuffer()));
}

async function listening(server, scheme) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEndOfFile(() => server.close().closeAllConnections());
  return `${scheme}://127.0.0.1:${server.address().port}`;
}

const front = createFront({
  settings: servingSettings({}),
  languages: speakLanguages([ENGLISH], {}),
  log: { debug() {}, error() {} },
  metrics: new Metrics(null),
  routeOf: String,
  pages,
});
const identity = makeCertificate("Portal");
const [url, secureUrl] = [await listening(front, "http"), await listening(createSendersPort(identity, front), "https")];

async function ask(path, body, headers = {}) {
  const method = body === undefined ? "GET" : "POST";
  const response = await fetch(url + path, { method, body, headers: { authorization: `Bearer ${token}`, ...headers } });
  const text = await response.text();
  return { status: response.status, text, json: text.startsWith("{") && JSON.parse(text) };
}

const element = (content) => xmlOf(content).replace(/^<\?xml.*\n/, "");
const envelope = (payload, { header = "", more = "", ...flags } = {}) =>
  `<s:Envelope xmlns:s="${SOAP}" xmlns:u="${UIC}" xmlns:h="${UIC_HEADER}" xmlns:x="urn:x"><s:Header>${header}` +
  Object.entries({ messageIdentifier: "call-1", ...flags })
    .map(([name, value]) => `<h:${name}>${value}</h:${name}>`)
    .join("") +
  `</s:Header><s:Body><u:UICMessage><message>${payload}</message>${more}</u:UICMessage></s:Body></s:Envelope>`;
const call = (...parts) => ask(RECEIVING.path, envelope(...parts));
const statusIn = ({ text }) => /<ResponseStatus>(\w+)/.exec(text)?.[1];

describe("POST /messages", () => {
  test.each(["application/xml", "text/xml; charset=utf-8", "application/x-www-form-urlencoded", "application/json"])(
    "takes XML that is called %s",
    async (type) => {
      const content = message({ sections: [leg(1, 2), leg(2, 3)] });
      const { status, json } = await ask("/api/v1/messages", xmlOf(content), { "content-type": type });
      expect([status, json.trainNumber]).toEqual([201, content.trainNumber]);
      expect(json.journeySections.map(({ from, to }) => from + to)).toEqual(["AB", "BC"]);
    },
  );

  test("takes a form's file, and gives the message back to its own side alone", async () => {
    const form = new FormData();
    form.set("file", new Blob([xmlOf(message())]));
    const address = `/api/v1/messages/${(await ask("/api/v1/messages", form)).json.id}`;
    expect((await ask(`${address}?format=xml&version=3.0.2.0`)).text).toContain(">3.0.2.0<");
    const csv = (await ask(`${address}?format=csv`)).text;
    expect((await ask("/api/v1/messages?test=true", csv)).json.journeySections).toMatchObject([{ from: "A", to: "B" }]);
    expect((await ask(address, undefined, { authorization: `Bearer ${await tokenOf(stranger)}` })).status).toBe(404);
  });

  test.each([
    [422, /^\/$/, ""],
    [422, /TrainLength$/, xmlOf(message()).replace(/<TrainLength>\d+/, "<TrainLength>-1")],
    [403, /Sender$/, xmlOf(message({ sender: "9903" }))],
    [413, /^body$/, " ".repeat(5 * 2 ** 20 + 1)],
  ])("answers %i and names %s", async (status, field, body) => {
    const { json } = await ask("/api/v1/messages", body);
    expect(json).toMatchObject({ status, errors: [{ field: expect.stringMatching(field) }] });
  });
});

function withRealClient(wsdlOf) {
  const clientOf = (service) =>
    createClientAsync(wsdlOf(service), { endpoint: url + service.path, disableCache: true });

  test.each([
    ["an element", (content) => ({ $xml: element(content) }), false],
    ["escaped text", xmlOf, false],
    ["zlib and base64", (content) => deflateSync(xmlOf(content)).toString("base64"), true],
  ])("has a message as %s acknowledged twice and stored once", async (_, payloadOf, compressed) => {
    const [client, content] = [await clientOf(RECEIVING), message()];
    client.setSecurity(new BearerSecurity(token));
    client.addSoapHeader({ compressed }, "", "h", UIC_HEADER);
    for (let round = 0; round < 2; round++) {
      const [answer] = await client.UICMessageAsync({ message: payloadOf(content) }, { proxy: false });
      expect(answer.return.LI_TechnicalAck).toMatchObject({
        ResponseStatus: "ACK",
        AckIndentifier: `ACKID${content.messageId}`,
        MessageReference: { MessageType: "TrainCompositionMessage", MessageIdentifier: content.messageId },
        Sender: "9901",
        Recipient: "0084",
      });
      expect(await stored(content.messageId)).toMatchObject([{ channel: "common-interface" }]);
    }
    expect((await ask("/api/v1/messages", xmlOf(content))).json.repeated).toBe(true);
  });

  test("gets the heartbeat's answer, and a fault without a token", async () => {
    const [answer] = await (await clientOf(HEARTBEAT)).UICHBMessageAsync({ message: "There?" }, { proxy: false });
    expect([answer.return].flat()).toEqual(["HEART_BEAT_WS_RECEIVED"]);
    await expect((await clientOf(RECEIVING)).UICMessageAsync({}, { proxy: false })).rejects.toMatchObject({
      response: { status: 401 },
      root: { Envelope: { Body: { Fault: { faultcode: "soap:Client" } } } },
    });
  });
}

describe("a SOAP client built from our WSDLs", () => withRealClient(({ path }) => `${url}${path}?wsdl`));

describeWithReferenceData("a SOAP client built from the Common Interface's WSDLs", () => {
  const schemaFile = (name) => referencePath("data/schemas/common-interface", name);
  withRealClient(({ name }) => schemaFile(`${name}.wsdl`));

  test("gets acknowledgements that pass their schema, whatever was sent", async () => {
    // As published, a company code must be a space and four characters, and also four characters long.
    const schema = XmlDocument.fromString(
      readFileSync(schemaFile("ack.xsd"), "utf8").replace('" [0-9A-Z]', '"[0-9A-Z]'),
    );
    const validator = XsdValidator.fromDoc(schema);
    const odd = element(message({ messageId: "<&>".repeat(85) }))
      .replace(">3.4.1.0<", `>${"9".repeat(40)}<`)
      .replace(">0084<", ">?<");
    const example = (name) => ask(RECEIVING.path, readFileSync(name));
    const answers = [
      await call(element(message())),
      await call(odd),
      await call("", { messageIdentifier: "" }),
      await example(schemaFile("ReceiptConfirmationMessage.xml")),
      await example(referencePath("data/messages/request.xml")),
    ];
    expect(answers.map(statusIn)).toEqual(["ACK", "NACK", "NACK", "NACK", "NACK"]);
    for (const { text } of answers)
      validator.validate(XmlDocument.fromString(/<LI_TechnicalAck>.*Ack>/s.exec(text)[0]));
    const heartbeat = await ask(HEARTBEAT.path, readFileSync(referencePath("data/messages/hb-request.xml")));
    expect(heartbeat.text).toContain("<return>HEART_BEAT_WS_RECEIVED</return>");
  });
});

describe("the Common Interface", () => {
  const content = message();
  const [xml, packed] = [element(content), (bytes) => bytes.toString("base64")];
  const signature = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';
  const signedWithin = packed(deflateSync(xml.replace("</MessageHeader>", `$&${signature}`)));

  test.each([
    ["cannot decrypt", "bm90aGluZw==", { encrypted: true, compressed: true }],
    ["cannot decrypt", '<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"/>', {}],
    ["signature", xml, { signed: 1 }],
    ["signature", xml, { signed: false, more: "<signature>c2lnbmVk</signature>" }],
    ["signature", signedWithin, { compressed: true }],
    ["not zlib", packed(gzipSync(xml)), { compressed: true }],
    ["not zlib", xml, { compressed: true }],
    ["larger than 5 MB", packed(deflateSync(Buffer.alloc(6 * 2 ** 20))), { compressed: true }],
    ["cannot be read", packed(deflateSync(xml)), {}],
    ["document type", `<![CDATA[<!DOCTYPE a [<!ENTITY b "c">]>${xml}]]>`, {}],
    ["several messages", xml + xml, {}],
    ["/TrainLength", xml.replace(/<TrainLength>\d+/, "<TrainLength>long"), {}],
    ["only for your own company", xml.replace(/(<Sender[^>]*>)9901/, "$19903"), {}],
  ])("gives a NACK that says “%s”, and stores nothing", async (reason, payload, flags) => {
    const answer = await call(payload, flags);
    expect([answer.status, statusIn(answer), await stored(content.messageId)]).toEqual([200, "NACK", []]);
    expect(/<Refusal.*<\/Refusal>/s.exec(answer.text)[0]).toContain(reason);
  });

  test.each([
    ["Client", "an envelope that is cut short", envelope(xml).slice(0, -20)],
    ["Client", "a bare message", xml],
    ["Client", "a document type", `<!DOCTYPE a>${envelope(xml)}`],
    ["Client", "another operation", envelope(xml).replaceAll("u:UICMessage", "u:Other")],
    ["Client", "a flag that is neither true nor false", envelope(xml, { signed: "perhaps" })],
    ["Client", "endless nesting", envelope("<a>".repeat(5000))],
    ["VersionMismatch", "SOAP 1.2", envelope(xml).replace(SOAP, "http://www.w3.org/2003/05/soap-envelope")],
    ["MustUnderstand", "a header that it must obey", envelope(xml, { header: '<x:Seal s:mustUnderstand="1"/>' })],
  ])("gives a %s fault for %s", async (code, _, body) => {
    const { status, text } = await ask(RECEIVING.path, body);
    expect([status, /<faultcode>soap:(\w+)/.exec(text)?.[1], await stored(content.messageId)]).toEqual([400, code, []]);
  });

  test("keeps accents in any encoding, and the prefixes that the envelope declared", async () => {
    const named = () => message({ messageId: `Zürich ${crypto.randomUUID()}` });
    const [inline, escaped, compressed] = [named(), named(), named()];
    const latin = (text) => Buffer.from(text, "latin1");
    const body = latin(envelope(element(inline).replace("</MessageHeader>", "$&<x:Note/>")));
    await ask(RECEIVING.path, body, { "content-type": "text/xml; charset=ISO-8859-1" });
    await call(`<![CDATA[${xmlOf(escaped).replace("UTF-8", "ISO-8859-1")}]]>`);
    await call(packed(deflateSync(latin(element(compressed)))), {
      compressed: true,
      more: "<encoding>ISO-8859-1</encoding>",
    });
    for (const { messageId } of [inline, escaped, compressed]) expect(await stored(messageId)).toHaveLength(1);
    expect(atob((await stored(inline.messageId))[0].original)).toMatch(/^<TrainCompositionMessage xmlns:x="urn:x" /);
  });

  test("gives no ACK where the commit fails", async () => {
    const { write } = store;
    store.write = (work) =>
      write.call(store, (transaction) => work(transaction).then(() => Promise.reject(new Error("full"))));
    const answer = await call(xml).finally(() => delete store.write);
    expect([answer.status, answer.text, await stored(content.messageId)]).toEqual([500, "", []]);
  });
});

describe("a client certificate", () => {
  async function registered(dates = {}, members = [own]) {
    const made = makeCertificate("Sender", dates);
    for (const member of members)
      await registerCertificate(store, member, { name: "Ours", certificate: made.fingerprint });
    return made;
  }

  async function askSecurely({ cert, key }, { path = "/api/v1/messages", content = message(), headers } = {}) {
    const request = secureRequest(secureUrl + path, {
      method: "POST",
      ca: identity.cert,
      cert,
      key,
      headers,
      agent: false,
    });
    const [response] = await once(request.end(xmlOf(content)), "response");
    return response.resume().statusCode;
  }

  test("lets a SOAP client send without a token, to the address in that port's WSDL", async () => {
    const [{ cert, key }, content] = [await registered(), message()];
    const security = new ClientSSLSecurity(Buffer.from(key), Buffer.from(cert), Buffer.from(identity.cert));
    const options = { proxy: false };
    security.addOptions(options);
    const client = await createClientAsync(`${secureUrl}${RECEIVING.path}?wsdl`, { wsdl_options: options });
    expect(client.wsdl.toXML()).toContain(`location="${secureUrl}${RECEIVING.path}"`);
    client.setSecurity(security);
    const [answer] = await client.UICMessageAsync({ message: xmlOf(content) }, options);
    expect(answer.return.LI_TechnicalAck.ResponseStatus).toBe("ACK");
    expect(await stored(content.messageId)).toMatchObject([{ deliveredBy: "9901" }]);
  });

  test("sends for the companies that have registered it, and only until it is removed", async () => {
    const ours = await registered();
    expect(await askSecurely(ours)).toBe(201);
    expect(await askSecurely(ours, { content: message({ sender: "9903" }) })).toBe(403);
    expect(await askSecurely(ours, { headers: { origin: "https://elsewhere.example" } })).toBe(403);
    expect(await askSecurely(ours, { path: "/api/v1/messages/agents" })).toBe(404);
    await removeCertificate(store, own, ours.fingerprint);
    expect(await askSecurely(ours)).toBe(401);
    expect(await askSecurely(await registered({}, [stranger, own]))).toBe(201);
  });

  test("is refused outside its dates, or with another's name on it", async () => {
    const shown = [
      {},
      makeCertificate("Sender"),
      await registered({ from: -9, until: -1 }),
      await registered({ from: 1 }),
    ];
    for (const certificate of shown) expect(await askSecurely(certificate)).toBe(401);
    expect(await askSecurely({}, { headers: { authorization: `Bearer ${token}` } })).toBe(201);
  });

  test("cannot be claimed in a header, not even with the ticket of an earlier request", async () => {
    const [ours, seen] = [await registered(), once(front, "request")];
    await askSecurely(ours);
    const ticket = (await seen)[0].headers[CONNECTION_HEADER];
    await vi.waitUntil(() => !globalThis.rinfConnections.has(ticket));
    for (const claim of [ticket, ours.fingerprint, encodeURIComponent(ours.cert)]) {
      const headers = { authorization: "", [CONNECTION_HEADER]: claim, "x-ssl-client-cert": claim };
      expect((await ask("/api/v1/messages", xmlOf(message()), headers)).status).toBe(401);
      expect(await askSecurely({}, { headers })).toBe(401);
    }
  });

  test("needs the server's own certificate and key to be named", () => {
    expect(() => servingSettings({ RINF_SENDERS_PORT: "8443" })).toThrow("RINF_SENDERS_CERT");
  });
});
