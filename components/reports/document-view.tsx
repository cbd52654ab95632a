import type { ReactNode } from "react";
import { OUTCOME_LOOKS } from "@/components/route/outcome-looks";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { DataTable } from "@/components/ui/data-table";
import { INK, type Block, type Shape } from "@/lib/formats/pdf/document";

function shapeView(shape: Shape, key: number): ReactNode {
  if (shape.kind === "path") {
    const { path, fill = "none", stroke, width, dash } = shape;
    const line = {
      strokeWidth: width,
      strokeDasharray: dash?.join(" "),
      strokeLinecap: dash ? "butt" : "round",
    } as const;
    return <path key={key} d={path} {...{ fill, stroke, ...line }} />;
  }
  const { text, x, y, size, bold, anchor } = shape;
  const look = { fill: INK, stroke: "#fff", strokeWidth: 2.4, paintOrder: "stroke", fontWeight: bold ? 600 : 400 };
  return (
    <text key={key} {...{ x, y, ...look }} fontSize={size} textAnchor={anchor}>
      {text}
    </text>
  );
}

const MINOR = "text-xs text-muted";

/** A block of a report as a page shows it. The PDF is set from the same blocks. */
export function BlockView({ block }: { readonly block: Block }): ReactNode {
  switch (block.kind) {
    case "heading":
      return <h2 className="mt-8 break-after-avoid border-b border-ink pb-1">{block.text}</h2>;
    case "paragraph":
      return <p className={block.minor ? MINOR : undefined}>{block.text}</p>;
    case "verdict":
      return (
        <p
          className={`flex items-center gap-3 rounded border-l-4 p-3 text-base font-semibold ${OUTCOME_LOOKS[block.tone].box}`}
        >
          <OutcomeMark outcome={block.tone} size={28} />
          {block.text}
        </p>
      );
    case "facts":
      return (
        <dl className="divide-y divide-rule">
          {block.rows.map(([label, value], index) => (
            <div key={index} className="grid grid-cols-3 gap-3 py-1.5">
              <dt className="text-muted">{label}</dt>
              <dd className="col-span-2 whitespace-pre-line">{value}</dd>
            </div>
          ))}
        </dl>
      );
    case "table":
      return (
        <DataTable
          label={block.name}
          columns={block.columns.map(({ name }) => name)}
          figures={block.columns.flatMap(({ name, figures }) => (figures ? name : []))}
          rows={block.rows.length}
          className="wrap-normal"
        >
          <tbody>
            {block.rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={block.columns[column]?.figures ? "text-right tabular-nums" : undefined}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </DataTable>
      );
    case "entry":
      return (
        <div className="space-y-1 border-b border-rule pb-3 *:[p]:pl-6">
          <div className="flex items-center gap-2">
            <OutcomeMark outcome={block.tone} size={16} />
            <h3 className="flex-1 font-semibold">{block.title}</h3>
            <span className="text-right text-muted tabular-nums">{block.aside}</span>
          </div>
          {block.lines.map(({ text, minor }, index) => (
            <p key={index} className={minor ? MINOR : undefined}>
              {text}
            </p>
          ))}
        </div>
      );
    case "drawing": {
      const { width, height, shapes } = block.drawing;
      return (
        <svg
          role="img"
          aria-label={block.description}
          viewBox={`0 0 ${width} ${height}`}
          fillRule="evenodd"
          strokeLinejoin="round"
        >
          {shapes.map(shapeView)}
        </svg>
      );
    }
    case "signature":
      return (
        <div className="hidden break-inside-avoid space-y-3 print:block">
          <BlockView block={{ kind: "heading", text: block.heading }} />
          <p>{block.statement}</p>
          <p className={`flex gap-6 pt-12 *:flex-1 *:border-t ${MINOR}`}>
            {block.fields.map((field) => (
              <span key={field}>{field}</span>
            ))}
          </p>
        </div>
      );
  }
}
