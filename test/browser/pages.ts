// What the tests of forms ask of a page.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import axe from 'axe-core';

/** Starts a Node program, and waits until it prints the address that it serves. */
export async function startServer(args, { cwd, env }) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
    if (url) return { url, stop: () => child.kill() };
  }
  throw new Error(`${args.join(' ')} ended without serving anything.`);
}

/** The messages that a screen reader reads with an element. */
export const messagesOf = (locator) =>
  locator.evaluate((element) =>
    (element.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .flatMap((id) => Array.from(document.getElementById(id)?.querySelectorAll('li') ?? [], (li) => li.textContent)),
  );

/** The rules of axe-core that the page breaks, each with the elements that break it. */
export async function accessibilityViolations(page) {
  await page.evaluate(axe.source);

  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => [id, ...nodes.map(({ html }) => html)]);
}
