// Requests to the service. A key is asked for when it is needed, and kept until the tab is closed.
import { h } from "./dom.js";

export const authorization = () => (sessionStorage.apiKey ? { Authorization: `Bearer ${sessionStorage.apiKey}` } : {});

export async function send(path, options = {}) {
  const headers = { ...options.headers, ...authorization() };
  const response = await fetch(path, { ...options, headers }).catch(() => {
    throw new Error("The server does not answer. Try again shortly.");
  });
  if (response.status === 401) {
    await askForKey();
    return send(path, options);
  }
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).detail ?? `The server answered ${response.status}.`);
  return response;
}

export const getJson = async (path, options) => (await send(path, options)).json();

let asking;

function askForKey() {
  return (asking ??= new Promise((resolve) => {
    const input = h("input", { type: "password", required: true, autofocus: true, pattern: " *[!-~]+ *" });
    const reason = sessionStorage.apiKey ? "That key is not valid." : "This server needs a key.";
    const dialog = h("dialog", {}, h("form", { method: "dialog" }, h("p", {}, reason), h("label", {}, "Key", input), h("button", {}, "Continue")));
    dialog.onclose = () => {
      sessionStorage.apiKey = input.validity.valid ? input.value.trim() : "";
      dialog.remove();
      asking = null;
      resolve();
    };
    document.body.append(dialog);
    dialog.showModal();
  }));
}
