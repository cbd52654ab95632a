import type { TunnelInForce } from "../../network/in-force";
import { metresAt, type Passage } from "./passage";
import type { Span } from "./spans";

export interface StripTunnel {
  readonly name: string | null;
  /** Of the whole tunnel, which may reach beyond the section. */
  readonly lengthMetres: number | null;
  /** False where its portals' kilometres do not lie on the section. It is then drawn in the section's middle. */
  readonly placed: boolean;
}

function portalsOf(passage: Passage, tunnel: TunnelInForce): [from: number, to: number] | null {
  const { step, track, kilometres } = passage;
  const stated = step.section.stated.tracks
    .find(({ id }) => id === track?.id)
    ?.tunnels.filter(({ id }) => id === tunnel.id);
  // Tunnels that share a name, or have none, stand in the same order in both lists.
  const own = stated?.[track?.tunnels.filter(({ id }) => id === tunnel.id).indexOf(tunnel) ?? 0];
  if (!own || !kilometres) return null;
  const ends = [own.start, own.end].map(({ kilometre }) => metresAt(passage, kilometres, kilometre));
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  return to > from ? [from, to] : null;
}

/** As it is stated here. The sum of its parts would count a tunnel again wherever a manager repeats it whole. */
export function statedLengthOf({ values }: TunnelInForce): number | null {
  const lengths = values.numbers("tunnelLength");
  return lengths.length > 0 ? Math.max(...lengths) : null;
}

export function tunnelsOn(passage: Passage): Span<StripTunnel>[] {
  return (passage.track?.tunnels ?? [])
    .map((tunnel) => {
      const [portals, lengthMetres] = [portalsOf(passage, tunnel), statedLengthOf(tunnel)];
      const middle = (passage.from + passage.to) / 2;
      const half = Math.min(lengthMetres ?? 0, passage.to - passage.from) / 2;
      const [from, to] = portals ?? [Math.floor(middle - half), Math.ceil(middle + half)];
      return { from, to, value: { name: tunnel.id, lengthMetres, placed: portals !== null } };
    })
    .sort((a, b) => a.from - b.from);
}
