import type { Metadata } from "next";
import { Suspense, type ComponentProps, type ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { boardAddress } from "@/components/board/addresses";
import { DayBoard, TRAINS_PER_PAGE } from "@/components/board/day-board";
import { DayPicker } from "@/components/board/day-picker";
import { StillChecking } from "@/components/board/still-checking";
import { TrainList } from "@/components/board/train-list";
import { MESSAGE_PAGES } from "@/components/composer/addresses";
import type { PageProps } from "@/components/elements/view-request";
import type { Actor } from "@/lib/access/permissions";
import { dayWords } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { daysWithTrains } from "@/lib/operations/messages/trains";
import { boardOf, boardQuerySchema, matching } from "@/lib/operations/trains/board";
import { today } from "@/lib/operations/trains/clock";
import { keepDemonstrationRunning } from "@/lib/operations/trains/demonstration";
import { pageSchema } from "@/lib/retrieval/paging";
import { servedRegister } from "@/lib/snapshot/served-register";

export const generateMetadata = (): Metadata => ({ title: words("board.title") });

const viewSchema = boardQuerySchema.extend({ cursor: pageSchema.shape.cursor });

/** After a restart or a publication every train is checked anew. The page shows those that are done meanwhile. */
const CHECKING_MS = 3000;

type View = ComponentProps<typeof DayBoard>["view"];

async function Checked({ actor, view }: { readonly actor: Actor; readonly view: View }): Promise<ReactNode> {
  const { trains, unchecked } = await boardOf(await servedRegister(), actor, view.day, CHECKING_MS);
  if (unchecked === 0) return <DayBoard view={view} trains={trains} />;
  return (
    <div className="space-y-4">
      <StillChecking>
        {words("board.day.progress", { done: trains.length, total: trains.length + unchecked })}
      </StillChecking>
      {trains.length > 0 && <TrainList trains={matching(trains, view).slice(0, TRAINS_PER_PAGE)} />}
    </div>
  );
}

export default async function BoardPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { data } = viewSchema.safeParse(await searchParams);
  const actor = await actorOrSignIn(boardAddress({ ...data, cursor: undefined }));
  const register = await servedRegister();
  await keepDemonstrationRunning(register);
  const view = { cursor: 0, ...data, day: data?.day ?? today() };
  const days = await daysWithTrains(register.store, actor);
  const reader = actor.role === "undertaking" ? "Undertaking" : actor.role === "editor" ? "Manager" : "Others";
  return (
    <div className="page space-y-4">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <h1>{words("board.title")}</h1>
        <div className="flex flex-wrap gap-2 print:hidden">
          {reader === "Undertaking" && (
            <>
              <a href={MESSAGE_PAGES.editor} className="button button-primary">
                {words("board.report")}
              </a>
              <a href={MESSAGE_PAGES.upload} className="button">
                {words("board.upload")}
              </a>
            </>
          )}
          {reader !== "Others" && (
            <a href={MESSAGE_PAGES.settings} className="button">
              {words("board.settings")}
            </a>
          )}
        </div>
      </div>
      {!data && <p className="text-fail">{words("board.day.invalid")}</p>}
      <DayPicker view={view} days={days} />
      {days.some(({ day }) => day === view.day) ? (
        <Suspense fallback={<p role="status">{words("board.loading")}</p>}>
          <Checked actor={actor} view={view} />
        </Suspense>
      ) : (
        <div className="space-y-1 rounded bg-wash px-4 py-10 text-center">
          <h2>{words("board.day.none", { day: dayWords(view.day) })}</h2>
          <p className="mx-auto max-w-xl text-muted">{words(`board.day.how${reader}`)}</p>
        </div>
      )}
    </div>
  );
}
