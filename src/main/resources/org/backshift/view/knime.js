// Asks the KNIME page that frames this one what it is wanted for, and hands over what a report needs.
"use strict";

(function () {
  function apology(error) {
    return element("p", "", `Backshift could not draw this view: ${error?.message ?? "no picture was made"}`).outerHTML;
  }

  async function serve(rendering) {
    if (rendering?.type === "REPORT") {
      // KNIME counts the answers: without one the report waits for ever, and a second ends it early.
      callHost("setReportingContent", await reportHtml(rendering.imageFormat).catch(apology));
    } else if (rendering?.type === "IMAGE") {
      callHost("imageGenerated", await sheetUrl(rendering.imageFormat));
    }
  }

  hostConfig.then((config) => {
    // Until then KNIME keeps every event that is meant for the view.
    parent.postMessage({ type: "UIExtensionReady" }, "*");
    serve(config?.renderingConfig);
  });
})();
