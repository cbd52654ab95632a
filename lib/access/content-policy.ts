interface Page {
  readonly nonce: string;
  /** Leaflet's template for a tile server, such as https://{s}.tiles.example/{z}/{x}/{y}.png. */
  readonly tileUrl?: string;
  readonly development?: boolean;
}

/** A placeholder in the host can only be allowed as a wildcard over the labels up to it. */
function tileSource(template = ""): string[] {
  const [, scheme = "", host] = /^(https?:)?\/\/([\w.:{}-]+)/i.exec(template) ?? [];
  return host ? [(scheme && `${scheme}//`) + host.replace(/^.*\}[^.:]*/, "*")] : [];
}

/** No script runs unless the portal gave it this response's nonce. */
export function contentPolicy({ nonce, tileUrl, development = false }: Page): string {
  const directives = {
    "default-src": ["'self'"],
    // React rebuilds the server's stack traces with eval, in development only.
    "script-src": ["'self'", `'nonce-${nonce}'`, "'strict-dynamic'", ...(development ? ["'unsafe-eval'"] : [])],
    // The map and the charts place their parts with style attributes, which cannot carry a nonce.
    "style-src": ["'self'", "'unsafe-inline'"],
    "img-src": ["'self'", "data:", "blob:", ...tileSource(tileUrl)],
    "object-src": ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'self'"],
    "frame-ancestors": ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...sources].join(" "))
    .join("; ");
}
