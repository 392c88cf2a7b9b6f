// Lets the editor suite, which runs inside the extension host, press real keys and read the real window.
import http from 'node:http';

const ACTIONS = {
  press: (page, key) => page.keyboard.press(key),
  type: (page, text, delay) => page.keyboard.type(text, { delay }),
  click: (page, selector) => page.locator(selector).first().click({ timeout: 10_000 }),
  texts: (page, selector) => page.locator(selector).allInnerTexts(),
  /** What an input method does: show a text that is still being composed, or commit one. */
  async compose(page, text, commit) {
    const session = await page.context().newCDPSession(page);
    if (commit) await session.send('Input.insertText', { text });
    else
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await session.detach();
  },
};

/** `getPage` gives the Playwright page of the window under test. */
export async function startDriver(getPage) {
  const secret = `/${crypto.randomUUID()}`;
  const server = http.createServer(async (request, response) => {
    try {
      if (request.url !== secret) throw new Error('Unknown path');
      const [action, ...args] = JSON.parse(Buffer.concat(await request.toArray()));
      response.end(JSON.stringify({ result: await ACTIONS[action](await getPage(), ...args) }));
    } catch (error) {
      response.end(JSON.stringify({ error: error.message }));
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `http://127.0.0.1:${server.address().port}${secret}`;
}
