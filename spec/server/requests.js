/** What an old controller writes before its JSON. */
export const PREFIX = ")]}',\n";
/** Umbraco keeps the token in a cookie, and puts it in place of this text. */
export const TOKEN = '[redacted]';

/** Calls the real server as the user of a session. `log` has the server's lines, to explain an empty answer. */
export function requestsOf(session, log) {
  /** Sends a request with the browser's cookies and the user's token, unless `headers` replaces those. */
  async function send(path, { method, body, headers } = {}) {
    const cookies = await session.page.context().cookies();
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(new URL(path, session.preview.url), {
      method: method ?? (body === undefined ? 'GET' : 'POST'),
      redirect: 'manual',
      body: isJson && typeof body !== 'string' ? JSON.stringify(body) : body,
      headers: Object.entries({
        cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; '),
        authorization: `Bearer ${TOKEN}`,
        'content-type': isJson ? 'application/json' : undefined,
        ...headers,
      }).filter(([, value]) => value !== undefined),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, text };
  }
  const statusOf = async (path, options) => (await send(path, options)).status;
  async function read(path, options) {
    const { status, text } = await send(path, options);
    if (!text)
      throw new Error(
        `${path} answered ${status}, with no body.\n${log
          .filter((line) => !line.includes('   at '))
          .slice(-20)
          .join('\n')}`,
      );
    return JSON.parse(text.replace(PREFIX, ''));
  }

  async function signInAs(groups, language) {
    Object.assign(session.preview.site.user, { groups, language });
    await session.page.goto('about:blank');
    await session.page.context().clearCookies();
    // The preview stores the user as it serves a page.
    await send('/umbraco', { headers: { accept: 'text/html' } });
    await session.page.goto(session.preview.url, { waitUntil: 'commit' });
    await session.page.locator('umb-section-sidebar umb-document-tree-item').first().waitFor();
  }

  return { send, statusOf, read, signInAs };
}
