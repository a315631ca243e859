/** @import {Child} from "./dom.js" */
/** @import {Section, View} from "./types.js" */
import { request, viewPath } from "./api.js";
import { el, panel, show } from "./dom.js";
import { parseNumber } from "./form.js";
import { blockNode } from "./sections.js";

/**
 * A life at a stress, and a strength at a life. The server is asked again for each new report.
 *
 * @returns {View}
 */
export function readOffView() {
  const inputs = { stress: el("input", { inputmode: "decimal" }), life: el("input", { placeholder: "such as 2e6" }) };
  const answers = el("div", { "aria-live": "polite" });
  const node = panel(
    "Read off",
    el(
      "div",
      { class: "fields" },
      el("label", {}, "Life at stress", inputs.stress),
      el("label", {}, "Strength at life", inputs.life),
    ),
    answers,
  );
  let campaign = "";
  let [asking, outdated] = [false, false];
  // One request at a time, so that an old answer cannot overtake a newer one.
  const refresh = async () => {
    outdated = true;
    if (!asking) {
      asking = true;
      while (outdated) {
        outdated = false;
        show(answers, ...(await ask(campaign, inputs)));
      }
      asking = false;
    }
  };
  node.addEventListener("input", refresh);
  return {
    node,
    update(page) {
      campaign = page.campaign;
      refresh();
    },
  };
}

/**
 * @param {string} campaign
 * @param {Record<string, HTMLInputElement>} inputs
 * @returns {Promise<Child[]>}
 */
async function ask(campaign, inputs) {
  const typed = Object.entries(inputs)
    .filter(([, input]) => input.value.trim())
    .map(([name, input]) => ({ name, value: parseNumber(input.value) }));
  const valid = typed.filter(({ value }) => value > 0 && value < Infinity);
  const complaint = valid.length < typed.length && error("Give a positive number, such as 300.5 or 2e6.");
  if (valid.length === 0) {
    return [complaint];
  }
  const query = new URLSearchParams(valid.map(({ name, value }) => [name, String(value)]));
  /** @type {Section | undefined} */
  const answer = await request("GET", `${viewPath(campaign)}/read-off?${query}`).catch(() => undefined);
  return answer
    ? [complaint, ...answer.blocks.map((block) => block.type !== "Chart" && blockNode(block))]
    : [error("The values could not be fetched.")];
}

/** @param {string} text */
function error(text) {
  return el("p", { class: "error" }, text);
}
