/** The two services under the names that the Common Interface gives them, so that its clients need only a new address. */
import { markup } from "../../formats/xml/markup";
import { HEADER_ENTRIES, UIC, UIC_HEADER } from "./envelope";

export interface SoapService {
  readonly path: string;
  readonly name: string;
  readonly portType: string;
  readonly operation: string;
  readonly parameters: readonly string[];
  /** The type of each entry of the SOAP header. */
  readonly headers: Readonly<Record<string, string>>;
}

export const RECEIVING: SoapService = {
  path: "/LIServices/LIReceiveMessage",
  name: "LIReceiveMessageService",
  portType: "UICReceiveMessage",
  operation: "UICMessage",
  parameters: ["message", "signature", "senderAlias", "encoding"],
  headers: HEADER_ENTRIES,
};

export const HEARTBEAT: SoapService = {
  path: "/LIServices/LIHBMessage",
  name: "LIHBMessageService",
  portType: "UICHBMessage",
  operation: "UICHBMessage",
  parameters: ["message", "properties"],
  headers: {},
};

const NAMESPACES = {
  xmlns: "http://schemas.xmlsoap.org/wsdl/",
  "xmlns:soap": "http://schemas.xmlsoap.org/wsdl/soap/",
  "xmlns:xs": "http://www.w3.org/2001/XMLSchema",
  "xmlns:uic": UIC,
  "xmlns:header": UIC_HEADER,
};

function wrapper(name: string, members: readonly string[]): string[] {
  const open = members.map((member) => markup("xs:element", { name: member, type: "xs:anyType", minOccurs: "0" }));
  return [
    markup("xs:element", { name, type: `uic:${name}` }),
    markup("xs:complexType", { name }, [markup("xs:sequence", {}, open)]),
  ];
}

function types({ operation, parameters, headers }: SoapService): string {
  const wrappers = [...wrapper(operation, parameters), ...wrapper(`${operation}Response`, ["return"])];
  const entries = Object.entries(headers).map(([name, type]) =>
    markup("xs:element", { name, type: `xs:${type}`, nillable: "true" }),
  );
  return markup("types", {}, [
    markup("xs:schema", { targetNamespace: UIC }, wrappers),
    ...(entries.length > 0 ? [markup("xs:schema", { targetNamespace: UIC_HEADER }, entries)] : []),
  ]);
}

function messages({ operation, headers }: SoapService): string[] {
  const body = (name: string): string => markup("part", { name: "parameters", element: `uic:${name}` });
  const entries = Object.keys(headers).map((name) => markup("part", { name, element: `header:${name}` }));
  return [
    markup("message", { name: operation }, [body(operation), ...entries]),
    markup("message", { name: `${operation}Response` }, [body(`${operation}Response`)]),
  ];
}

function binding({ name, portType, operation, headers }: SoapService): string {
  const entries = Object.keys(headers).map((part) =>
    markup("soap:header", { message: `uic:${operation}`, part, use: "literal" }),
  );
  return markup("binding", { name: `${name}SoapBinding`, type: `uic:${portType}` }, [
    markup("soap:binding", { style: "document", transport: "http://schemas.xmlsoap.org/soap/http" }),
    markup("operation", { name: operation }, [
      markup("soap:operation", { soapAction: "" }),
      markup("input", {}, [...entries, markup("soap:body", { parts: "parameters", use: "literal" })]),
      markup("output", {}, [markup("soap:body", { use: "literal" })]),
    ]),
  ]);
}

export function wsdlOf(service: SoapService, origin: string): string {
  const { path, name, portType, operation } = service;
  const definitions = markup("definitions", { name, targetNamespace: UIC, ...NAMESPACES }, [
    types(service),
    ...messages(service),
    markup("portType", { name: portType }, [
      markup("operation", { name: operation }, [
        markup("input", { message: `uic:${operation}` }),
        markup("output", { message: `uic:${operation}Response` }),
      ]),
    ]),
    binding(service),
    markup("service", { name }, [
      markup("port", { name: `${portType}Port`, binding: `uic:${name}SoapBinding` }, [
        markup("soap:address", { location: origin + path }),
      ]),
    ]),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${definitions}\n`;
}
