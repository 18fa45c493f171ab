// Brings each fire/player.jte on the page to life.

import { offerAttempt } from "./fire-attempt.js";
import { Player } from "./fire-player.js";

const POLL_MILLIS = 700;

/** Two figures on a page can show the same drawing. */
const requests = new Map();

async function start(figure) {
  const url = figure.dataset.fire;
  const message = figure.querySelector("[data-part=message]");
  figure.querySelector("[data-part=stage]").hidden = false;
  if (!requests.has(url)) requests.set(url, load(url, message));
  const drawing = await requests.get(url);
  if (!drawing) {
    message.textContent = "The drawing could not be loaded. Reload the page to try again.";
    figure.dataset.state = "failed";
    return;
  }
  const player = new Player(figure, figure.dataset.show ? certificateOnly(drawing) : drawing);
  if (figure.dataset.attempt) await offerAttempt(player, document.getElementById(figure.dataset.attempt));
  message.hidden = true;
  figure.dataset.state = "ready";
}

/** The server answers 202 while it lays out a large graph. */
async function load(url, message) {
  try {
    for (;;) {
      const response = await fetch(url, { headers: { Accept: "application/json" } });
      if (response.status !== 202) return response.ok ? await response.json() : null;
      message.textContent = "Laying out this large graph, once. The rest of the page works meanwhile.";
      await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
    }
  } catch {
    return null;
  }
}

function certificateOnly({ sources, burnStep, certificate, certificateCount, ...graph }) {
  return { ...graph, highlighted: certificate, highlightedCount: certificateCount, legend: "In the certificate" };
}

document.querySelectorAll("[data-fire]").forEach(start);
