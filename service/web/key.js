import { stored } from "./storage.js";

export const apiKey = stored("key");

const dialog = document.getElementById("key-dialog");
const input = document.getElementById("key");
let pending = null;

/** Resolves to whether a key was saved. Calls that are refused together share one dialog. */
export function askForKey(reason = "") {
  pending ??= new Promise((resolve) => {
    document.getElementById("key-error").textContent = reason;
    input.value = apiKey.get() ?? "";
    dialog.returnValue = "";
    dialog.onclose = () => {
      pending = null;
      if (dialog.returnValue === "save") apiKey.set(input.value.trim() || null);
      resolve(dialog.returnValue === "save");
    };
    dialog.showModal();
  });
  return pending;
}
