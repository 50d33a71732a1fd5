// Runs in the browser for as long as a class of tests: asks for an order, carries it out in a frame, and answers.
"use strict";

function open({ address, width }) {
  document.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { src: address, width, height: 800 });
  frame.style.border = 0;
  document.body.append(frame);
  return new Promise((resolve) => frame.addEventListener("load", () => resolve("")));
}

// The page's policy forbids eval, and allows scripts of its own.
async function evaluate({ script }) {
  const page = document.querySelector("iframe").contentWindow;
  const textContent = `answer = (async () => (${script}))()`;
  page.document.head.append(Object.assign(page.document.createElement("script"), { textContent }));
  const answer = await page.answer;
  if (page.faults.length) throw new Error(page.faults.join("; "));
  return Array.isArray(answer) ? answer.join(" | ") : String(answer);
}

async function obey() {
  for (let answer = ""; ;) {
    const order = await (await fetch("/order", { method: "POST", body: answer })).json();
    answer = await (order.address ? open(order) : evaluate(order)).catch((fault) => `FAULT ${fault} ${fault.stack}`);
  }
}

obey();
