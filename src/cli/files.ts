import { randomUUID } from "node:crypto";
import { accessSync, constants, existsSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { checkFileSize } from "../workbook/xlsx";
import { UsageError } from "./faults";

const NO_PERMISSION = "permission is denied, or it is open in another program";
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "the name is too long",
};

/** Words a fault of the file system for the user. */
function attempt<Result>(verb: "read" | "write", path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new UsageError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`) : error;
  }
}

export function readWorkbookFile(path: string): Uint8Array {
  return attempt("read", path, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UsageError(`Cannot read ${path}: it is not a file.`);
    checkFileSize(stats.size);
    return readFileSync(path);
  });
}

/** True also through a link, or for another spelling on a disk that ignores letter case. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
  // Some network drives give every file the number 0.
  const sameNumber = first.ino !== 0n && first.ino === second.ino && first.dev === second.dev;
  return sameNumber || realpathSync.native(a) === realpathSync.native(b);
}

/** Finds before the search what would stop the writing after it. */
export function checkWritable(path: string, extension: string): void {
  if (extname(path).toLowerCase() !== extension) {
    throw new UsageError(`Cannot write ${path}: the name must end in ${extension}, or Excel will not open it.`);
  }
  attempt("write", path, () => {
    accessSync(dirname(path), constants.W_OK);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) return;
    if (!existing.isFile()) throw new UsageError(`Cannot write ${path}: it is not a file.`);
    accessSync(path, constants.W_OK);
  });
}

/** Whether writing these bytes would lose anything. */
function wouldDestroy(path: string, bytes: Uint8Array): boolean {
  return attempt("read", path, () => {
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    return size > 0 && !(size === bytes.length && readFileSync(path).equals(bytes));
  });
}

/** The file is whole or is left as it was, whenever the command is cut off. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  attempt("write", path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Only the native call follows a linked folder before "..", as the checks did. The other can name the input.
    const destination = existing ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));
    const temporary = join(dirname(destination), `.slabwise-${randomUUID()}.tmp`);
    try {
      writeFileSync(temporary, bytes, { flag: "wx", mode: existing?.mode, flush: true });
      renameSync(temporary, destination);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

export function writeUnlessDestroying(path: string, bytes: Uint8Array, force = false): void {
  if (!force && wouldDestroy(path, bytes)) {
    throw new UsageError(`${path} already exists. Give another name, or add --force to replace it.`);
  }
  writeAtomically(path, bytes);
}
