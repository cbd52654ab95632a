import type { Node } from "./graph";
import { hasPortals } from "./read-places";
import { isA } from "./signs";
import { hasTopology, Topology } from "./topology";

/** Which tunnels and platforms a track has, by the deprecated properties that name them or by topology. */
export class Ties {
  private readonly topology: Topology;

  constructor(subjects: readonly Node[]) {
    this.topology = new Topology(subjects.filter((subject) => isA("tunnel", subject) || isA("platform", subject)));
  }

  /** Those of the section's tunnels that nothing ties to another track may lie on this one too. */
  tunnelsOn(track: Node, tracks: readonly Node[], ofSection: readonly Node[]): Node[] {
    const named = (one: Node): readonly Node[] => one.get("era:passesThroughTunnel");
    const met = (one: Node): Node[] =>
      this.topology.along(one).filter((member) => isA("tunnel", member) && hasPortals(member));
    const tied = new Set([...tracks.flatMap(named), ...(hasTopology(track) ? tracks.flatMap(met) : [])]);
    return [...new Set([...named(track), ...met(track), ...ofSection.filter((tunnel) => !tied.has(tunnel))])];
  }

  /** The tunnels and platforms of a point's track or siding. */
  membersOf(track: Node): Node[] {
    const met = this.topology.along(track).filter((member) => isA("tunnel", member) || !isA("siding", track));
    return [...new Set([...track.get("era:passesThroughTunnel"), ...track.get("era:platformEdge"), ...met])];
  }
}
