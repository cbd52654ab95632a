/** Requests that begin as an operation's valid example, and are then made odd. */
import { mutateBytes } from "../mutation/bytes";
import { jsonText, mutateJson } from "../mutation/json";
import { INHERITED_NAMES, oddVariant } from "../mutation/odd-values";
import { mutateXml } from "../mutation/structure";
import { damaged, DAMAGED_MESSAGES, datasetFile, ERATV_EXPORT } from "../valid-files";
import { holdsAddress, valueOf } from "./from-schema";
import { LANGUAGES, MOCK_REGISTER } from "./portal";
import { callerOf, CALLERS, declared, networkWith, operations, trainMessage } from "./scene";

const BROKEN_ESCAPES = ["%", "%zz", "%C3", "%ED%A0%80", "%00", "%25", "%2F", "%0D%0A"];
const MEDIA_TYPES = [
  "application/json",
  "text/xml; charset=x",
  "multipart/form-data",
  "multipart/form-data; boundary=a",
];
const DATASET = await datasetFile("xml", "NL", networkWith(80));

const asText = (value) => (typeof value === "string" ? value : jsonText(value));
const escaped = (value) => encodeURIComponent(asText(value).toWellFormed()).slice(0, 15_000);

/** Each parameter as a list of escaped values. */
export const escapedValues = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value ?? []].flat().map(escaped)]));

export function addressOf({ path }, values) {
  // An empty segment or a dot would name another route.
  const filled = path.replace(/\{(\w+)\}/g, (_, name) => values[name].join().replace(/^\.*$/, "-"));
  const query = Object.entries(values).filter(([name]) => !path.includes(`{${name}}`));
  return `/api/v1${filled}?${query.flatMap(([name, all]) => all.map((value) => `${name}=${value}`)).join("&")}`;
}

function oddParameters({ parameters }, valid, dice) {
  const oddValue = ({ name, schema }, now) => {
    const example = String([valid[name] ?? ""].flat()[0]);
    const allowed = () => [valueOf(schema, name, dice)].flat().map(escaped);
    const odd = () =>
      example.startsWith("{") ? mutateJson(JSON.parse(example), dice) : oddVariant(example || allowed().join(), dice);
    const broken = () => [now.join() + dice.pick(BROKEN_ESCAPES)];
    const repeated = () => dice.pick([[], [...now, ...allowed(), ...allowed()]]);
    return dice.pick([allowed, allowed, allowed, () => [escaped(odd())], () => [escaped(odd())], broken, repeated])();
  };
  const changes = parameters.map((one) => (values) => ({ ...values, [one.name]: oddValue(one, values[one.name]) }));
  const unknown = (values) => ({ ...values, [dice.pick(INHERITED_NAMES)]: ["1"] });
  return dice.change(escapedValues(valid), [...changes, ...changes, ...changes, unknown]);
}

/** A JSON Schema does not tell all that a route demands, so values are drawn until its own parser takes one. */
function allowedBody({ method, path, requestBody }, example, dice) {
  const [parser] = declared[`${method} ${path}`].body;
  for (let attempt = 0; attempt < 30; attempt++) {
    const body = valueOf(requestBody.content["application/json"].schema, "", dice, example);
    if (parser.safeParse(JSON.parse(jsonText(body))).success) return body;
  }
  return example;
}

export function oddJson(example, dice, allowed = example) {
  if (allowed !== example && !dice.oneIn(3)) return jsonText(allowed);
  return dice.oneIn(8) ? mutateBytes(Buffer.from(jsonText(allowed)), dice) : jsonText(mutateJson(allowed, dice));
}

/** The portal fetches what such a field names, so the field keeps the mock's address, and only the others change. */
function besideAddress(schema, example, dice) {
  const members = Object.entries(schema.properties).map(([name, field]) => [
    name,
    holdsAddress(field) ? MOCK_REGISTER : mutateJson(example[name], dice),
  ]);
  return jsonText(Object.fromEntries(members));
}

function oddUpload({ path }, dice) {
  if (path.startsWith("/messages")) return dice.pick(Object.values(DAMAGED_MESSAGES))(trainMessage(), dice);
  return damaged(path.includes("eratv") ? ERATV_EXPORT : DATASET, mutateXml, dice);
}

function oddBody(operation, example, dice) {
  const { schema } = operation.requestBody.content["application/json"] ?? {};
  if (holdsAddress(schema)) return besideAddress(schema, example, dice);
  if (!example) return oddUpload(operation, dice);
  return oddJson(example, dice, dice.oneIn(4) ? example : allowedBody(operation, example, dice));
}

export const oddHeaders = (caller, dice) => ({
  ...(dice.oneIn(12) ? dice.pick([...Object.values(CALLERS), { authorization: "Bearer \xff" }]) : caller),
  "accept-language": dice.pick([...LANGUAGES, "constructor", "*;q=x,,"]),
  ...(dice.oneIn(8) && { "content-type": dice.pick(MEDIA_TYPES), accept: ";", "if-none-match": '",' }),
});

export function oddRequest(line, { values, body }, dice) {
  const operation = operations.get(line);
  const { method, requestBody } = operation;
  const isAsValid = method !== "GET" && !dice.oneIn(4);
  return {
    method,
    address: addressOf(operation, isAsValid ? escapedValues(values) : oddParameters(operation, values, dice)),
    headers: oddHeaders(callerOf(line), dice),
    body: requestBody && oddBody(operation, body, dice),
  };
}
