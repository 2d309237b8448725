// Requests to the workbench's server.

import { h } from "./dom.js";

/** A failure whose message is meant for the user. */
export class Refusal extends Error {}

async function request(method, path, body) {
  const response = await fetch(`/api/${path}`, { method, body }).catch(() => {
    throw new Refusal("The workbench does not answer. Start it again with “geobeta serve”. What you typed is kept in this browser.");
  });
  if (!response.ok) {
    const answer = await response.json().catch(() => ({ error: `The request failed with status ${response.status}.` }));
    throw new Refusal(answer.error);
  }
  return response;
}

export async function get(path) {
  return (await request("GET", path)).json();
}

export async function post(path, value) {
  return (await request("POST", path, value instanceof Blob ? value : JSON.stringify(value))).json();
}

export async function command(method, path) {
  await request(method, path);
}

/** Saves what the server answers, under the name that it gives. */
export async function download(path, value) {
  const response = await request(value ? "POST" : "GET", path, value && JSON.stringify(value));
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  return name;
}
