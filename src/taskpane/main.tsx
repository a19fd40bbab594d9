import { Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { VERSIONS_SERVED } from "../workbook/office/errors";
import { isRecentEnough, officeWorkbook } from "../workbook/office/officeWorkbook";
import { App } from "./App";
import { FilesApp } from "./files/FilesApp";
import { Themed } from "./theme/Themed";
import { Notice } from "./views/Notice";
import { Page } from "./views/Page";

/** Office adds this to a pane's address. It only decides what to show for as long as Excel has not answered. */
const openedByOffice = /_host_Info=/i.test(location.search);
const PATIENCE_MILLISECONDS = openedByOffice ? 15_000 : 1000;

const root = createRoot(document.getElementById("root") as HTMLElement);

function show(content: ReactElement): void {
  root.render(
    <Themed>
      <Page>{content}</Page>
    </Themed>,
  );
}

const IN_A_BROWSER = `work on the saved file in a browser, at ${location.origin + location.pathname}`;

function showInExcel(): void {
  show(
    isRecentEnough() ? (
      <App workbook={officeWorkbook()} />
    ) : (
      <Notice intent="error" title="This Excel is too old">
        {VERSIONS_SERVED} You can still {IN_A_BROWSER}
      </Notice>
    ),
  );
}

function showWithoutExcel(): void {
  show(
    openedByOffice ? (
      <Notice intent="error" title="Cannot reach Excel">
        Office.js did not start. Check the internet connection, then close this pane and open it again. Or{" "}
        {IN_A_BROWSER}
      </Notice>
    ) : (
      <FilesApp />
    ),
  );
}

/** Never settles if the network or Office.js hangs. */
async function excelAnswers(): Promise<boolean> {
  // The page's load waits for Office.js to arrive or fail.
  if (typeof Office === "undefined" && document.readyState !== "complete") {
    await new Promise((resolve) => window.addEventListener("load", resolve));
  }
  return typeof Office !== "undefined" && Boolean((await Office.onReady()).host);
}

async function start(): Promise<void> {
  show(<Spinner size="small" label="Starting…" />);
  const patience = setTimeout(showWithoutExcel, PATIENCE_MILLISECONDS);
  // However late Excel answers, it takes over.
  const inExcel = await excelAnswers().catch(() => false);
  clearTimeout(patience);
  if (inExcel) showInExcel();
  else showWithoutExcel();
}

void start();
