import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import type { JsonSchema } from "@/lib/openapi/json-schema";
import { outlineOf, type Field } from "@/lib/openapi/outline";
import { referenceAddress } from "./addresses";
import { Prose } from "./prose";

const VALUES_IN_SIGHT = 8;

function Folded({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className="py-0.5 text-accent">{label}</summary>
      <div className="border-l border-rule pl-3">{children}</div>
    </details>
  );
}

function Type({ schema }: { readonly schema: JsonSchema }): ReactNode {
  const { type, references } = outlineOf(schema);
  const [reference] = references;
  if (!reference) return <code className="text-muted">{type}</code>;
  return (
    <Link href={referenceAddress(reference)} prefetch={false} className="link inline-block py-0.5">
      <code>{type}</code>
    </Link>
  );
}

function Values({ values }: { readonly values: readonly string[] }): ReactNode {
  const t = useTranslations("api");
  if (values.length === 0) return null;
  const list = (
    <ul lang="en" className="flex flex-wrap gap-1 py-0.5">
      {values.map((value) => (
        <li key={value} className="rounded bg-wash px-1.5 font-mono text-xs leading-5">
          {value}
        </li>
      ))}
    </ul>
  );
  return values.length > VALUES_IN_SIGHT ? <Folded label={t("values", { count: values.length })}>{list}</Folded> : list;
}

export function Fields({ fields }: { readonly fields: readonly Field[] }): ReactNode {
  const t = useTranslations("api");
  return (
    <ul className="divide-y divide-rule">
      {fields.map(({ name, required, schema }) => {
        const { values, forms } = outlineOf(schema);
        return (
          <li key={name} className="py-1.5">
            <div className="flex flex-wrap items-baseline gap-x-3">
              <code className="font-semibold">{name}</code>
              <Type schema={schema} />
              {required && <span className="text-xs">{t("required")}</span>}
              {schema.default !== undefined && (
                <span className="text-xs text-muted">{t("default", { value: JSON.stringify(schema.default) })}</span>
              )}
            </div>
            <Prose text={schema.description} />
            <Values values={values} />
            {forms.map((form, index) => (
              <Folded key={index} label={t("fields", { count: form.length })}>
                <Fields fields={form} />
              </Folded>
            ))}
          </li>
        );
      })}
    </ul>
  );
}

export function SchemaView({ schema }: { readonly schema: JsonSchema }): ReactNode {
  const t = useTranslations("api");
  const { forms } = outlineOf(schema);
  const [first, second] = forms;
  if (!first) return <Type schema={schema} />;
  if (!second) return <Fields fields={first} />;
  return forms.map((form, index) => (
    <section key={index} className="pt-3">
      <p className="font-semibold">{t("form", { number: index + 1 })}</p>
      <Fields fields={form} />
    </section>
  ));
}
