import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { DataTable } from "@/components/ui/data-table";
import type { EratvImport } from "@/lib/formats/eratv/read";
import { send } from "@/components/ui/send";

/** Reads a file into the form. The portal keeps nothing of it. */
export function ImportButton({ onImport }: { readonly onImport: (imported: EratvImport) => void }): ReactNode {
  const [t, input] = [useTranslations("train"), useRef<HTMLInputElement>(null)];
  const [reading, setReading] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);

  async function read(chooser: HTMLInputElement): Promise<void> {
    const file = chooser.files?.[0];
    if (!file) return;
    setReading(true);
    const sent = await send<EratvImport>("POST", "/api/v1/vehicles/eratv", file);
    setReading(false);
    setProblem("answer" in sent ? null : (sent.problem ?? t("form.failed")));
    if ("answer" in sent) onImport(sent.answer);
    // So that the same file can be chosen again.
    chooser.value = "";
  }

  return (
    <>
      <input ref={input} type="file" accept=".xml,text/xml" hidden onChange={({ target }) => void read(target)} />
      <button type="button" className="button" aria-busy={reading} onClick={() => input.current?.click()}>
        {t(reading ? "import.reading" : "import.button")}
      </button>
      {problem && (
        <p role="alert" className="order-last w-full font-medium text-fail">
          {problem}
        </p>
      )}
    </>
  );
}

export function Unused({ unused }: Pick<EratvImport, "unused">): ReactNode {
  const t = useTranslations("train.import");
  const title = t("unused", { count: unused.length });
  return (
    <Fold title={title}>
      <p className="text-xs text-muted">{t("unusedHint")}</p>
      <DataTable label={title} columns={[t("code"), t("parameter"), t("value")]}>
        <tbody>
          {unused.map(({ code, name, value }, index) => (
            <tr key={index}>
              <td>{code}</td>
              <td>{name}</td>
              <td className="wrap-anywhere">{value}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </Fold>
  );
}
