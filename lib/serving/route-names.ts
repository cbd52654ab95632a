import { readFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";

const routes = z.array(z.object({ page: z.string(), regex: z.string() }));
const manifestSchema = z.object({ staticRoutes: routes, dynamicRoutes: routes });

/**
 * Names a request by its route, such as /points/[id]. Logs and metrics get only that,
 * for a path can hold the key of an invitation or a feed, and there is no end to the paths.
 */
export function routeNamer(buildFolder: string): (pathname: string) => string {
  const manifest = manifestSchema.parse(
    JSON.parse(readFileSync(path.join(buildFolder, "routes-manifest.json"), "utf8")),
  );
  const fixed = new Set(manifest.staticRoutes.map(({ page }) => page));
  const patterns = manifest.dynamicRoutes.map(({ page, regex }) => ({ page, pattern: new RegExp(regex) }));
  return (pathname) =>
    fixed.has(pathname) ? pathname : (patterns.find(({ pattern }) => pattern.test(pathname))?.page ?? "other");
}
