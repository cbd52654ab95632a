import { useTranslations } from "next-intl";
import { lazy, Suspense, type ReactNode } from "react";
import type { TrainDialogProps } from "./train-dialog";

const TrainDialog = lazy(async () => ({ default: (await import("./train-dialog")).TrainDialog }));

/** The form and its code lists are fetched only when somebody opens it. */
export function LazyDialog(props: TrainDialogProps): ReactNode {
  const t = useTranslations("train.choice");
  const opening = (
    <p role="status" className="fixed top-4 left-1/2 z-[2000] -translate-x-1/2 rounded bg-ink px-3 py-2 text-white">
      {t("opening")}
    </p>
  );
  return (
    <Suspense fallback={opening}>
      <TrainDialog {...props} />
    </Suspense>
  );
}
