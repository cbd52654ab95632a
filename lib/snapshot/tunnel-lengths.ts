import { blockValues } from "../network/blocks";
import type { PointTunnel, SectionTunnel } from "../network/elements";
import { groupBy } from "../network/group-by";
import type { ReleaseIndex } from "./release-index";

type Tunnel = SectionTunnel | PointTunnel;

function statedLength(tunnel: Tunnel): number {
  const values = blockValues(tunnel.kind, tunnel.statements);
  return values.isComplete("tunnelLength") ? Math.max(...values.numbers("tunnelLength")) : NaN;
}

/**
 * A tunnel is repeated under each track that it covers, and cut where sections end. Its whole
 * length is the sum over those places of its longest track. One with an unknown part is left out.
 */
export function wholeTunnelLengths({ sections, points }: ReleaseIndex): Map<string | null, number> {
  const places = [...sections.values(), ...points.values()];
  const parts = places.flatMap((versions) => {
    const tunnels = versions.flatMap(({ tracks }) => tracks.flatMap((track): readonly Tunnel[] => track.tunnels));
    return Array.from(
      groupBy(tunnels, (tunnel) => tunnel.id),
      ([id, repeats]) => ({ id, metres: Math.max(...repeats.map(statedLength)) }),
    );
  });
  const wholes = Array.from(
    groupBy(parts, (part) => part.id),
    ([id, own]) => [id, own.reduce((sum, part) => sum + part.metres, 0)] as const,
  );
  return new Map(wholes.filter(([id, metres]) => id && !Number.isNaN(metres)));
}
