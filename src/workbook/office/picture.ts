/** Excel's API takes pictures only as PNG or JPEG, so a drawing is painted on a canvas. */
import { type Circle, DASHES, type Drawing, type Label, type Path, pathData } from "../../report/drawing/model";
import { FONT } from "../../report/styles";

/** About 200 dots to the inch. */
const PIXELS_PER_POINT = 3;

function paintLabel(context: CanvasRenderingContext2D, { at, text, size, anchor, colour, bold, turned }: Label): void {
  context.translate(...at);
  if (turned) context.rotate(-Math.PI / 2);
  context.font = `${bold ? "bold " : ""}${size}px ${FONT}, Carlito, Arial, sans-serif`;
  context.textAlign = anchor === "middle" ? "center" : anchor;
  context.textBaseline = "middle";
  context.fillStyle = colour;
  context.fillText(text, 0, 0);
}

function paintFigure(context: CanvasRenderingContext2D, shape: Path | Circle): void {
  const { fill, stroke, weight = 1, dashed } = shape;
  const path = new Path2D(shape.kind === "path" ? pathData(shape) : undefined);
  if (shape.kind === "circle") path.arc(...shape.at, shape.radius, 0, 2 * Math.PI);
  if (fill) {
    context.fillStyle = fill;
    context.fill(path);
  }
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = weight;
  context.setLineDash(dashed ? DASHES.map((length) => length * weight) : []);
  context.stroke(path);
}

/** In base 64. */
export function pngOf({ width, height, shapes }: Drawing): string {
  const canvas = document.createElement("canvas");
  canvas.width = width * PIXELS_PER_POINT;
  canvas.height = height * PIXELS_PER_POINT;
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser has no canvas to spare for a drawing.");
  context.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
  context.fillStyle = "#FFFFFF";
  context.fillRect(0, 0, width, height);
  for (const shape of shapes) {
    context.save();
    if (shape.kind === "label") paintLabel(context, shape);
    else paintFigure(context, shape);
    context.restore();
  }
  return canvas.toDataURL("image/png").split(",")[1];
}
