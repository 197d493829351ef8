import { scriptLiteral } from './markup.js';

/**
 * A script that calls a function of `src/page/preview` with JSON data. The browser gets only the function's own
 * source, so it must use nothing else from its module.
 */
export function browserCall<Data extends unknown[]>(run: (...data: Data) => unknown, ...data: Data): string {
  return `(${run})(${data.map(scriptLiteral).join(', ')});`;
}
