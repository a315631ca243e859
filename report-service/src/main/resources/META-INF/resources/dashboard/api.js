/** @param {string} campaign */
export function campaignPath(campaign) {
  return `api/v1/campaigns/${encodeURIComponent(campaign)}`;
}

/**
 * The routes that only the dashboard uses.
 *
 * @param {string} campaign
 */
export function viewPath(campaign) {
  return `dashboard/campaigns/${encodeURIComponent(campaign)}`;
}

/**
 * The answer's JSON. A refusal is thrown with the server's own words, and with its problem document as the cause.
 *
 * @template Answer
 * @param {string} method
 * @param {string} path
 * @param {BodyInit} [body]
 * @param {Record<string, string>} [more] Headers.
 * @returns {Promise<Answer>}
 */
export async function request(method, path, body, more) {
  const headers = {
    "Content-Type": typeof body === "string" ? "application/json" : "application/octet-stream",
    ...more,
  };
  const response = await fetch(path, { method, headers, body, signal: AbortSignal.timeout(60_000) }).catch(() => {
    throw new Error("The server did not answer, so this may or may not have been stored. It is safe to send it again.");
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) {
    throw new Error(answer.detail ?? `The server answered ${response.status}.`, { cause: answer });
  }
  return answer;
}
