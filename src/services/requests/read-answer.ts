import { HttpError, type HttpOptions } from '../http.js';

/** Turns a response into its value, or into an error that says what the server sent instead. */
export async function readAnswer(
  response: Response,
  subject: string,
  type: HttpOptions['responseType'] = 'json',
): Promise<unknown> {
  if (response.ok && type !== 'json') return response[type]();
  const { status } = response;
  const text = await response.text();
  const json = parseJson(text);
  if (response.ok && json) return json.value;

  const body = json ? json.value : text;
  const isPage = /^\s*</.test(text);
  const isLoginPage = response.ok && isPage && /log[ -]?in|sign[ -]?in|password/i.test(response.url + text);
  if (status === 401 || isLoginPage) {
    const answer = isLoginPage ? 'a login page' : '401';
    throw new HttpError(
      `${subject} answered with ${answer}. The session has probably expired: log in again.`,
      {
        reason: 'unauthorized',
        status,
        body,
      },
    );
  }
  if (!response.ok) {
    const explanation = explanationIn(body) ?? ADVICE[status] ?? "See the server's log.";
    throw new HttpError(`${subject} failed with status ${status}. ${explanation}`, {
      reason: 'status',
      status,
      body,
    });
  }
  const problem = isPage
    ? 'an HTML page instead of JSON. Check the URL, or log in again if it is the login page'
    : 'invalid JSON. Check what the endpoint writes';
  throw new HttpError(`${subject} answered with ${problem}.`, { reason: 'format', status, body });
}

const ADVICE: Readonly<Record<number, string>> = {
  403: 'This user is not allowed to do that.',
  404: 'Check the URL, and that the controller is deployed.',
  417: 'The XSRF token was refused: reload the page.',
};

/**
 * Umbraco 8-13 put `)]}',` before JSON, which `$http` would strip (JSON_PROTECTION_PREFIX in http.js). .NET writers
 * may put a BOM before or after that, and `\s` matches one.
 */
function parseJson(text: string): { value: unknown } | undefined {
  const json = text.replace(/^\s*(\)\]\}',?)?\s*/, '');
  try {
    return { value: json ? JSON.parse(json) : undefined };
  } catch {
    return undefined;
  }
}

/** The sentence in a problem details object, a Web API error or a short plain answer. */
function explanationIn(body: unknown): string | undefined {
  const fields = Object(body) as Record<string, unknown>;
  const members = ['detail', 'title', 'ExceptionMessage', 'Message', 'message'].map((name) => fields[name]);
  return [body, ...members].find(isShortText);
}

/** Up to 300 characters that do not start as markup does. */
const isShortText = (text: unknown): text is string =>
  typeof text === 'string' && /^[^<\s].{0,299}$/s.test(text);
