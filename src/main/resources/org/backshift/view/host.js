// Calls to the KNIME page that frames this one, and through it to the node.
"use strict";

const PATIENCE = 60000;
const awaited = new Map();
let requests = 0;

addEventListener("message", ({ source, data }) => {
  if (source === parent && data?.type === "UIExtensionResponse") {
    awaited.get(data.requestId)?.(data.payload);
    awaited.delete(data.requestId);
  }
});

function callHost(method, ...params) {
  const requestId = `backshift-${++requests}`;
  parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  return new Promise((resolve) => awaited.set(requestId, resolve));
}

const hostConfig = callHost("getConfig");

/** The desktop and a component's page wrap the node's JSON-RPC answer differently, as text or as objects. */
function unwrapped(answer) {
  if (typeof answer === "string") {
    return unwrapped(JSON.parse(answer));
  }
  return answer?.error ? null : answer?.result === undefined ? answer : unwrapped(answer.result);
}

/** Calls a method of SeriesService. Gives null if the node fails or stays silent. */
function callNode(method, text) {
  const answer = hostConfig.then(({ projectId, workflowId, nodeId, extensionType }) => {
    const dataServiceRequest = JSON.stringify({ jsonrpc: "2.0", id: requests, method, params: [text] });
    return callHost("callNodeDataService", { projectId, workflowId, nodeId, extensionType, serviceType: "data", dataServiceRequest });
  });
  const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE, null));
  return Promise.race([answer.then(unwrapped), silence]).catch(() => null);
}
