import type { BookState } from "./bookState";
import { type HostObject, type Member, recorded, refuse } from "./members";
import type { ShapeState, SheetState } from "./sheetState";

const SHAPE = { Left: "1.9", Top: "1.9", Width: "1.9", Height: "1.9", AltTextDescription: "1.9" };
/** How every PNG file starts, in base 64. */
const PNG_START = "iVBORw0KGg";

export function shapeCollection(book: BookState, sheet: SheetState): HostObject {
  function addImage(image: string): HostObject {
    sheet.requireUnprotected();
    if (!image.startsWith(PNG_START)) refuse("InvalidArgument");
    const shape = { id: book.newId(), name: `Picture ${sheet.shapes.length + 1}`, image, settings: {} };
    sheet.shapes.push(shape);
    return shapeObject(sheet, shape);
  }

  return {
    kind: "ShapeCollection",
    members: { AddImage: { since: "1.9", call: addImage } },
    items: () => sheet.shapes.map((shape) => shapeObject(sheet, shape)),
    item: (key) => shapeObject(sheet, sheet.shapes.find(({ id }) => id === key) ?? refuse("ItemNotFound")),
  };
}

function shapeObject(sheet: SheetState, shape: ShapeState): HostObject {
  function remove(): void {
    sheet.requireUnprotected();
    sheet.shapes = sheet.shapes.filter((other) => other !== shape);
  }

  const members: Record<string, Member> = {
    ...recorded(SHAPE, (path, value) => void (shape.settings[path] = value)),
    Id: { get: () => shape.id },
    Type: { get: () => "Image" },
    Name: { get: () => shape.name, set: (name: string) => void (shape.name = name) },
    Delete: { call: remove },
  };
  return { kind: "Shape", members, identity: { Id: shape.id } };
}
