import { spawnSync } from "node:child_process";
import { rmSync, statfsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { atEndOfFile } from "../support/endings";
import { scratchFolder } from "../support/register";

/** A folder that can be made full: a tmpfs where we may mount one, or else under a limit on the size of files. */
export function smallDisk() {
  const folder = scratchFolder();
  const mounted =
    !process.env.RINF_NO_MOUNT && spawnSync("mount", ["-t", "tmpfs", "-o", "size=32m", "tmpfs", folder]).status === 0;
  // Lazily, since this process may still have a database open there.
  if (mounted) atEndOfFile(() => spawnSync("umount", ["--lazy", folder]));
  const ballast = path.join(folder, "ballast");
  const makeRoom = () => rmSync(ballast, { force: true });

  /** Gives the command that a process must run under to find it so. */
  function leave(kilobytes) {
    if (!mounted) return ["bash", "-c", `ulimit -f ${kilobytes}; exec "$@"`, "bash"];
    makeRoom();
    const { bavail, bsize } = statfsSync(folder);
    writeFileSync(ballast, Buffer.alloc(bavail * bsize - kilobytes * 1024));
    return [];
  }
  return { folder, mounted, leave, makeRoom };
}
