// Calls the server. A refusal is thrown as its problem, which has a `status` and a `detail`.
"use strict";

async function call(method, path, { body, prefer } = {}) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const headers = { Authorization: `Bearer ${state.token}`, ...(prefer && { Prefer: prefer }) };
  const response = await fetch(path, { method, headers, body: isJson ? JSON.stringify(body) : body }).catch(() => {
    throw { status: 0, detail: "the server does not answer; if it has ended, start it again and open its new address" };
  });
  if (!response.ok) throw await response.json();
  return response;
}

const callForJson = async (...request) => (await call(...request)).json();

// The result of a job, as a page draws it. Until then, onProgress hears of it about once a second, and says whether to
// go on waiting.
async function resultOfJob(id, onProgress) {
  for (;;) {
    const response = await call("GET", `/v1/jobs/${id}`, { prefer: "wait=1" });
    const body = await response.json();
    if (response.status === 200) return body;
    if (!onProgress(body)) return undefined;
  }
}

// The job keeps the report and the CSV too, since a sampler that is run again may not give the same.
async function startJob(model, command, options) {
  const body = { ...options, format: ["page", "html", "csv"] };
  return (await callForJson("POST", `/v1/models/${model}/${command}`, { body, prefer: "respond-async" })).id;
}

// Whatever is not deleted is dropped in time, so a failure here needs no word.
const deleteQuietly = (path) => call("DELETE", path).catch(() => {});
