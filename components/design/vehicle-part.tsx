import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, routeAddress, type Cited } from "@/components/ui/addresses";
import { MessagesFor } from "@/components/ui/messages-for";
import { trainRows } from "@/lib/language/train-words";
import type { Envelope } from "@/lib/retrieval/envelopes/envelope";
import { requirementName } from "@/lib/retrieval/envelopes/envelope-words";
import type { EnvelopeAddress } from "@/lib/retrieval/envelopes/question";
import { vehicleOf } from "@/lib/retrieval/envelopes/vehicle";
import { trainText } from "@/lib/retrieval/routes/train-text";
import { designAddress } from "./addresses";
import { SaveVehicle } from "./save-vehicle";

const COVERAGES = [100, 99.9, 99, 95, 90, 80];
const LONGEST_NAME = 100;

interface Props {
  readonly envelope: Envelope;
  readonly coverage: number;
  readonly query: EnvelopeAddress;
  readonly keepsFleet: boolean;
  readonly cited: Cited;
}

export function VehiclePart({ envelope, coverage, query, keepsFleet, cited }: Props): ReactNode {
  const [t, format] = [useTranslations("design.vehicle"), useFormatter()];
  const vehicle = vehicleOf(envelope, coverage);
  const name = t("suggested", { name: envelope.name, coverage: coverage / 100 }).slice(0, LONGEST_NAME);
  const train = trainText({ ...vehicle, name });
  const conflicts = envelope.findings.filter(
    ({ requirement, unmet }) => unmet > 0 && requirement.kind === "choice" && requirement.toTrain,
  );
  const { from, to, via } = query;
  return (
    <section id="vehicle" className="space-y-3">
      <h2 className="border-b-2 border-ink pb-1 text-lg">{t("title")}</h2>
      <p className="max-w-4xl">
        {t("about", { coverage: coverage / 100, whole: String(coverage === 100) })}{" "}
        {conflicts.length > 0 &&
          t("conflicts", { names: format.list(conflicts.map(({ requirement }) => requirementName(requirement))) })}
      </p>
      <nav aria-label={t("coverage")} className="flex flex-wrap items-center gap-2 print:hidden">
        <span className="font-medium">{t("coverage")}</span>
        {[...new Set([...COVERAGES, coverage])].map((one) => (
          <a
            key={one}
            href={`${designAddress(cited, { ...query, coverage: one })}#vehicle`}
            aria-current={one === coverage ? "true" : undefined}
            className={`button ${one === coverage ? "button-primary" : ""}`}
          >
            {format.number(one / 100, { style: "percent", maximumFractionDigits: 2 })}
          </a>
        ))}
      </nav>
      <dl className="gap-x-8 rounded bg-wash p-4 sm:columns-2 lg:columns-4">
        {trainRows(vehicle).map(({ label, value }) => (
          <div key={label} className="break-inside-avoid pb-2">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-medium">{value}</dd>
          </div>
        ))}
      </dl>
      <div className="space-y-3 print:hidden">
        <p className="flex flex-wrap gap-2">
          <a href={routeAddress(cited, { from, to, via, train })} className="button button-primary">
            {t("route")}
          </a>
          <a href={address("/reach", { train, ...cited })} className="button">
            {t("reach")}
          </a>
        </p>
        {keepsFleet ? (
          <MessagesFor namespaces={["design"]}>
            <SaveVehicle key={train} vehicle={vehicle} suggested={name} />
          </MessagesFor>
        ) : (
          <p className="text-muted">{t("visitor")}</p>
        )}
      </div>
    </section>
  );
}
