import type { ReactNode } from "react";
import { address, routeAddress } from "@/components/ui/addresses";
import { TakeAway } from "@/components/ui/take-away";
import { words } from "@/lib/language/words";
import type { Particulars } from "@/lib/operations/briefing/request";
import type { Citation } from "@/lib/retrieval/citation";
import type { RouteParameters } from "@/lib/retrieval/routes/journey";

const API = "/api/v1/briefings";

interface Props {
  readonly briefing: Citation;
  readonly route: RouteParameters;
  readonly particulars: Particulars | undefined;
}

/** The way back to the check, and the briefing as files. */
export function BriefingFiles({ briefing: { edition, date }, route, particulars }: Props): ReactNode {
  const query = { ...route, ...particulars };
  const citation = { edition, date };
  return (
    <div className="flex flex-wrap items-start gap-2">
      <a href={routeAddress(citation, route)} className="button print:hidden">
        {words("briefing.check")}
      </a>
      <a href={address(API, { ...query, ...citation, format: "pdf" })} download className="button print:hidden">
        {words("briefing.pdf")}
      </a>
      <TakeAway page="/briefing" route={API} query={query} citation={citation} />
    </div>
  );
}
