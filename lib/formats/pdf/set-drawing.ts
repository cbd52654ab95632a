import type { Drawing, PathShape, TextShape } from "./document";
import { MARGINS, type Sheet } from "./sheet";

const [ABOVE, HALO] = [5, 2.4];

function setPath({ pdf }: Sheet, { path, fill, stroke, width = 1, dash }: PathShape): void {
  if (fill) pdf.path(path).fill(fill, "even-odd");
  if (!stroke) return;
  pdf.save().lineWidth(width).lineJoin("round");
  if (dash) pdf.dash(dash[0], { space: dash[1] });
  else pdf.lineCap("round");
  pdf.path(path).stroke(stroke).restore();
}

function setText(sheet: Sheet, { text, x: at, y, size, bold, anchor }: TextShape): void {
  const x = anchor === "end" ? at - sheet.use({ size, bold }).widthOfString(text) : at;
  const options = { lineBreak: false, baseline: "alphabetic" } as const;
  sheet.use({ size, bold }).save().lineWidth(HALO).lineJoin("round").strokeColor("#fff");
  sheet.pdf.text(text, x, y, { ...options, stroke: true, fill: false }).restore();
  sheet.use({ size, bold }).text(text, x, y, options);
}

export function setDrawing(sheet: Sheet, { width, height, shapes }: Drawing): void {
  sheet.y += ABOVE;
  sheet.keep(height);
  const top = sheet.y;
  sheet.pdf.save().translate(MARGINS.left, top).rect(0, 0, width, height).clip();
  for (const shape of shapes) {
    if (shape.kind === "path") setPath(sheet, shape);
    else setText(sheet, shape);
  }
  sheet.pdf.restore();
  sheet.y = top + height;
}
