import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { newestEdition } from "../store/releases";
import type { Store } from "../store/store";

export interface Served {
  readonly method: string;
  readonly route: string;
  readonly status: number;
}

/** For Prometheus: the process's own figures, the requests, and the register's edition. */
export class Metrics {
  readonly registry = new Registry();

  private readonly requests = new Histogram({
    name: "rinf_http_request_duration_seconds",
    help: "Time from a request to the end of its reply.",
    labelNames: ["method", "route", "status"],
    buckets: [0.01, 0.05, 0.25, 1, 5, 30],
    registers: [this.registry],
  });

  constructor(store: Store | null) {
    collectDefaultMetrics({ register: this.registry });
    if (!store) return;
    new Gauge({
      name: "rinf_edition",
      help: "The register's newest edition, or -1 while its database does not answer.",
      registers: [this.registry],
      async collect() {
        this.set(await newestEdition(store).catch(() => -1));
      },
    });
  }

  count(served: Served, seconds: number): void {
    this.requests.observe({ ...served }, seconds);
  }
}
