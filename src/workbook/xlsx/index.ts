/** Workbook files, bytes in and bytes out. Nothing here needs Node, so it also runs in a browser. */
export { checkFileSize } from "./package/archive";
export { fileExtension } from "./read/fileExtension";
export { calculatedInputs, readInputs } from "./read/readInputs";
export { newWorkbook } from "./write/newWorkbook";
export { withCells, withInputs } from "./write/withInputs";
export { withResults } from "./write/withResults";
export { withUpgrade } from "./write/withUpgrade";
