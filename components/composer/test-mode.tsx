import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";

/** Stripes as well as a colour, on all that belongs to a test. */
export const TEST_LOOK =
  "border-condition bg-[repeating-linear-gradient(135deg,var(--color-condition-wash)_0_12px,#fbe3ae_12px_24px)]";

/** The address says so too, so that a reload never turns a test into the real thing. */
export function useTestMode(initially: boolean): [test: boolean, setTest: (test: boolean) => void] {
  const [test, setTest] = useState(initially);
  return [
    test,
    (on) => {
      const url = new URL(location.href);
      if (on) url.searchParams.set("test", "true");
      else url.searchParams.delete("test");
      history.replaceState(null, "", url);
      setTest(on);
    },
  ];
}

interface Props {
  readonly test: boolean;
  readonly disabled: boolean;
  readonly onChange: (test: boolean) => void;
}

export function TestSwitch({ test, disabled, onChange }: Props): ReactNode {
  const t = useTranslations("composer.test");
  return (
    <label className="flex h-9 cursor-pointer items-center gap-2 font-medium">
      <input
        type="checkbox"
        className="size-5 accent-condition"
        autoComplete="off"
        checked={test}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {t("switch")}
    </label>
  );
}

export function TestBanner({ test }: { readonly test: boolean }): ReactNode {
  const t = useTranslations("composer.test");
  return (
    <div role="status" className="empty:m-0">
      {test && <p className={`rounded border-2 px-3 py-2 font-semibold ${TEST_LOOK}`}>{t("banner")}</p>}
    </div>
  );
}
