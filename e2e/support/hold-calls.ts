import { expect, type Page } from '@playwright/test';

/**
 * Keeps the window's calls of a method from the workbench until the returned function is called, as a busy machine
 * does for a moment. It works in the browser host only.
 */
export async function holdCalls(page: Page, method: string): Promise<() => Promise<void>> {
  const hold = await page.evaluateHandle((name) => {
    const { send } = WebSocket.prototype;
    const held: (() => void)[] = [];
    WebSocket.prototype.send = function (data) {
      if (String(data).includes(`"${name}"`)) held.push(() => send.call(this, data));
      else send.call(this, data);
    };
    return { held, send };
  }, method);
  return async () => {
    await expect
      .poll(() => hold.evaluate(({ held }) => held.length), `calls of ${method}`)
      .toBeGreaterThan(0);
    await hold.evaluate(({ held, send }) => {
      WebSocket.prototype.send = send;
      for (const release of held) release();
    });
  };
}
