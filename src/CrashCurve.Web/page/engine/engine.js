// @ts-check
import { byId } from "../../../CrashCurve.Reports/page/dom.js";
import { startHost } from "./host.js";

/** @type {(keyof HeldFiles)[]} */
const ROLES = ["project", "options", "links", "holidays", "risks", "dropped"];

/** The worker that runs the C#. It answers questions in the order in which they were asked. */
export class Engine {
  /** @type {{ resolve: (answer: any) => void, onProgress?: (progress: Progress) => void }[]} */
  #waiting = [];

  /** @type {HeldFiles} What the worker holds already. */
  #sent = {};

  /** @type {ReturnType<typeof startHost> | undefined} */
  #host;

  #asked = 0;

  /** @param {() => void} onLoss Called if the worker fails, and with it all that it held. */
  constructor(onLoss) {
    this.onLoss = onLoss;
    this.#start();
  }

  /**
   * @template {keyof Answers} Question
   * @param {Question} question
   * @param {string[]} args
   * @param {{ files?: HeldFiles, stop?: AbortSignal, onProgress?: (progress: Progress) => void }} options
   * @returns {Promise<Answer<Answers[Question]>>}
   */
  ask(question, args, { files, stop, onProgress } = {}) {
    const { port } = this.#host ?? this.#start();
    const changed = files ? ROLES.filter((role) => files[role] !== this.#sent[role]) : [];
    this.#sent = files ? { ...files, dropped: undefined } : this.#sent;
    const number = ++this.#asked;
    const cut = () => port.postMessage({ cut: number });
    stop?.addEventListener("abort", cut);
    port.postMessage({
      number,
      question,
      args,
      files: changed.map((role) => [role, files?.[role]?.name ?? null, files?.[role]?.bytes ?? new Uint8Array()]),
    });
    return new Promise((resolve) => this.#waiting.push({ resolve, onProgress })).finally(cut);
  }

  #start() {
    /** @param {string} id */
    const textOf = (id) => byId(id).textContent ?? "";
    const host = startHost();
    host.port.onmessage = ({ data }) => {
      if (data.isReady) {
        document.body.classList.add("ready");
      } else if (data.progress) {
        this.#waiting[0]?.onProgress?.(data.progress);
      } else if (data.answer) {
        this.#waiting.shift()?.resolve(data.answer);
      } else {
        this.#fail(data.failure);
      }
    };
    const index = JSON.parse(textOf("runtime-index"));
    host.port.postMessage({ script: textOf("worker"), runtime: textOf("runtime"), index });
    return (this.#host = host);
  }

  /** @param {string | undefined} reason */
  #fail(reason) {
    this.#host?.close();
    this.#host = undefined;
    this.#sent = {};
    const [cause, remedy] = document.body.classList.contains("ready")
      ? ["The calculation broke off, most likely for lack of memory", "Your inputs are kept. Use the command line."]
      : ["This browser cannot run the calculation", "Use a recent Edge, Chrome or Firefox, with WebAssembly allowed."];
    this.onLoss();
    for (const { resolve } of this.#waiting.splice(0)) {
      resolve({ problems: [{ file: "", place: "", cause: `${cause} (${reason ?? "no reason given"}).`, remedy }] });
    }
  }
}
