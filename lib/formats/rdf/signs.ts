import type { Node } from "./graph";

/** An element is known by its class or, since a class can be inferred, by a property that only it has. */
const SIGNS = {
  point: ["era:OperationalPoint", "era:uopid"],
  section: ["era:SectionOfLine", "era:opStart"],
  siding: ["era:Siding", "era:sidingId"],
  track: ["era:RunningTrack", "era:trackId"],
  tunnel: ["era:Tunnel", "era:tunnelIdentification"],
  platform: ["era:PlatformEdge", "era:platformId"],
  post: ["era:KilometricPost", "era:kilometer"],
} as const;

export type Sign = keyof typeof SIGNS;

export function isA(what: Sign, node: Node): boolean {
  const [type, property] = SIGNS[what];
  return node.peek(property).length > 0 || node.types.includes(type);
}
