import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';
import { createTokenEvent, provideToken, TOKEN_REQUEST } from '../../context/tokens.js';

/** Every plugin provides one at the top of the page, and the first to do so answers them all. */
function provideOnPage(token: UmbContextToken): UmbContextToken {
  provideToken(document.documentElement, token, new EventTarget() as object);
  return token;
}

/** For the events by which actions and workspaces tell the trees of a change. It exists once code names it. */
export const UMB_ACTION_EVENT_CONTEXT = /* @__PURE__ */ provideOnPage(
  /* @__PURE__ */ new UmbContextToken('UmbActionEventContext'),
);

/** The target of those events. */
export function actionEvents(): EventTarget {
  const { contextAlias, apiAlias } = UMB_ACTION_EVENT_CONTEXT;
  let target: EventTarget;
  const callback = (instance: EventTarget): boolean => !!(target = instance);
  document.documentElement.dispatchEvent(
    createTokenEvent(TOKEN_REQUEST, { contextAlias, apiAlias, callback }),
  );
  return target!;
}
