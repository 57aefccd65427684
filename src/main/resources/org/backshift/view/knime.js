// Asks the KNIME page that frames this one what it is wanted for, and hands over what a report needs.
"use strict";

(function () {
  const CONFIG_REQUEST = "config";

  function call(requestId, method, ...params) {
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  }

  function apology(error) {
    return element("p", "", `Backshift could not draw this view: ${error?.message ?? "no picture was made"}`).outerHTML;
  }

  async function serve(rendering) {
    if (rendering?.type === "REPORT") {
      // KNIME counts the answers: without one the report waits for ever, and a second ends it early.
      call("report", "setReportingContent", await reportHtml(rendering.imageFormat).catch(apology));
    } else if (rendering?.type === "IMAGE") {
      call("image", "imageGenerated", await sheetUrl(rendering.imageFormat));
    }
  }

  addEventListener("message", function onConfig({ source, data }) {
    if (source === parent && data?.type === "UIExtensionResponse" && data.requestId === CONFIG_REQUEST) {
      removeEventListener("message", onConfig);
      // Until then KNIME keeps every event that is meant for the view.
      parent.postMessage({ type: "UIExtensionReady" }, "*");
      serve(data.payload?.renderingConfig);
    }
  });
  call(CONFIG_REQUEST, "getConfig");
})();
