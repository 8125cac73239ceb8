import { Problem, sendForJson } from "./api.js";
import { button, el } from "./dom.js";

export const JOB_ROUTE = "/v1/jobs/{id}";
const RETRY_MILLISECONDS = 2000;

export const jobCall = (id, method = "GET") => ({ method, path: JOB_ROUTE.replace("{id}", encodeURIComponent(id)) });

/** A job's progress bar and its button to cancel. */
export class JobProgress {
  #id;
  #bar = el("progress", { max: 1, "aria-label": "Progress of the simulation" });
  #state = el("p", {}, "Asking for the job…");
  #alert = el("p", { class: "alert", role: "alert" });
  element = el(
    "div",
    { class: "card waiting" },
    el("h2", {}, "Simulating"),
    this.#bar,
    this.#state,
    el("p", { class: "hint" }, "The job runs on the service. You may reload this page, or close it and come back."),
    this.#alert,
    button("Cancel", () => this.#cancel()),
  );

  constructor(id) {
    this.#id = id;
  }

  /** The job once it has ended. An outage of the service or its queue is waited out. */
  async ended(signal) {
    for (;;) {
      try {
        const job = await sendForJson({ ...jobCall(this.#id), query: [["wait", 0.5]] }, signal);
        if (job.status !== "queued" && job.status !== "running") return job;
        this.#bar.value = job.progress;
        this.#state.textContent =
          job.status === "queued" ? "Waiting for a worker" : `${Math.floor(100 * job.progress)} % done`;
      } catch (error) {
        if (!(error instanceof Problem) || (error.status > 0 && error.status < 500)) throw error;
        this.#state.textContent = "The service is out of reach. Trying again…";
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      }
    }
  }

  async #cancel() {
    try {
      await sendForJson(jobCall(this.#id, "DELETE"));
    } catch (error) {
      this.#alert.textContent = `The job was not canceled: ${error.message}`;
    }
  }
}
