import { drawingName } from "../../report/drawing/model";
import { rowTop } from "../../report/model";
import { PICTURE_NAME } from "./clearSheet";
import type { Tab } from "./openTabs";
import type { Figure } from "./ornaments";
import { pngOf } from "./picture";

export function picturesOf(tab: Tab): Figure[] {
  return (tab.sheet.drawings ?? []).map(({ drawing, row }, index): Figure => {
    const name = `${PICTURE_NAME} ${index + 1}`;
    return {
      tab,
      name,
      row,
      what: `the drawing "${drawingName(drawing)}"`,
      async add(worksheet, batch) {
        const png = pngOf(drawing);
        const picture = worksheet.shapes.addImage(png);
        picture.name = name;
        picture.altTextDescription = drawingName(drawing);
        picture.left = 0;
        picture.top = rowTop(tab.sheet, row);
        picture.width = drawing.width;
        picture.height = drawing.height;
        await batch.queued(png.length);
      },
    };
  });
}
