/** What writing a report sends to Excel. The counts are the same on every machine. */
import type { Report } from "../../../src/report/model";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";

export interface Traffic {
  actions: number;
  /** Until the first sheet, with its charts and all that it reads, is finished and on show. */
  actionsToAnswer: number;
  /** Without the pictures' own bytes, which need a browser to paint them. */
  bytes: number;
  requests: number;
}

export type Budget = Partial<Traffic>;

export const BUDGETS: Record<string, Budget> = {
  "ten-storey": { actions: 8000, bytes: 2_000_000, actionsToAnswer: 1500 },
  "office-aci": { actions: 16_000 },
};

export function overruns(traffic: Traffic, budget: Budget): string[] {
  const limits = Object.entries(budget) as [keyof Traffic, number][];
  return limits.filter(([key, most]) => traffic[key] > most).map(([key, most]) => `${key}: ${traffic[key]} > ${most}`);
}

async function measure(host: Host, workbook: Workbook, report: Report): Promise<Traffic> {
  const [actions, requests] = [host.actionsSent, host.requestSizes.length];
  host.select("Sheet1!A1");
  let actionsToAnswer = Infinity;
  host.beforeRequest = () => {
    const isOnShow = host.book.selection.sheet.name === report.sheets[0].name;
    if (isOnShow) actionsToAnswer = Math.min(actionsToAnswer, host.actionsSent - actions);
  };
  await workbook.writeResults(report);
  const [omission] = workbook.writes?.state().omissions ?? [];
  if (omission) throw new Error(`The write left out ${omission.what}: ${omission.cause}`);
  const sizes = host.requestSizes.slice(requests);
  const bytes = sizes.reduce((sum, size) => sum + size);
  return { actions: host.actionsSent - actions, actionsToAnswer, bytes, requests: sizes.length };
}

/** The greater of a first write and of a second over it. */
export async function trafficOf(report: Report): Promise<Traffic> {
  const host = openExcel();
  const workbook = officeWorkbook();
  const [first, second] = [await measure(host, workbook, report), await measure(host, workbook, report)];
  const greater = (key: keyof Traffic): number => Math.max(first[key], second[key]);
  return {
    actions: greater("actions"),
    actionsToAnswer: greater("actionsToAnswer"),
    bytes: greater("bytes"),
    requests: greater("requests"),
  };
}
