// Talks to the studio's server. A failure is an Error whose message is for the user.

async function call(route, options) {
  const response = await fetch(`/api/${route}`, options).catch(() => {
    throw new Error("The studio is not running. Start it again on this port to carry on; your edits are kept.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob();
}

export const get = (route) => call(route);

export const post = (route, draft, argument = "") =>
  call(`${route}/${encodeURIComponent(argument)}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(draft),
  });
