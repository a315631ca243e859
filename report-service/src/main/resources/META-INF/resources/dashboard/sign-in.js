import { request } from "./api.js";
import { button, el, note, panel } from "./dom.js";
import { Form } from "./form.js";

/** @typedef {{required: boolean, name: string | null, writes: boolean}} Visitor */

const SESSION = "dashboard/session";
const RETRY_PAUSE = 2000;

/**
 * Ends once the server lets this browser read, and then says in the header who is signed in.
 *
 * @param {HTMLElement} main
 */
export async function signIn(main) {
  const known = await visitor();
  if (!known.required) {
    return;
  }
  const { name, writes } = known.name === null ? await askForToken(main) : known;
  const signOut = () => request("DELETE", SESSION).then(() => location.reload());
  document
    .getElementById("visitor")
    ?.replaceChildren(
      el("span", { class: "soft" }, `${name}${writes ? "" : ", reading only"} `),
      button("Sign out", signOut),
    );
}

/** @returns {Promise<Visitor>} */
async function visitor() {
  for (;;) {
    try {
      return await request("GET", SESSION);
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE));
    }
  }
}

/**
 * @param {HTMLElement} main
 * @returns {Promise<Visitor>}
 */
function askForToken(main) {
  return new Promise((resolve) => {
    const form = new Form({ "": [{ name: "token", label: "Token", kind: "secret" }] }, "Sign in", async ({ token }) => {
      const Authorization = `Bearer ${encodeURI(String(token))}`;
      const signedIn = await request("POST", SESSION, "", { Authorization }).catch(() => {
        throw new Error("The server does not know this token, or did not answer.");
      });
      resolve(signedIn);
      return "";
    });
    main.replaceChildren(
      panel(
        "Sign in",
        note("Whoever runs this server gives out the tokens. What you change is logged under your token's name."),
        form.node,
      ),
    );
    main.querySelector("input")?.focus();
  });
}
