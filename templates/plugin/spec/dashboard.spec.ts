import { TestBackoffice } from 'umbraco-lit-bridge/testing';
import { expect, onTestFinished, test } from 'vitest';
import Dashboard from '../src/dashboard.js';

test('welcomes the user, and shows what the server answers', async () => {
  const backoffice = new TestBackoffice({
    user: { name: 'Ada' },
    texts: { en: { '%area%_welcome': 'Welcome, %0%.' } },
    server: () => ({ text: 'Hello' }),
  });
  onTestFinished(() => backoffice.dispose());

  const { renderRoot } = await backoffice.mount(new Dashboard());
  expect(renderRoot.textContent).toContain('Welcome, Ada.');

  renderRoot.querySelector<HTMLElement>('uui-button')?.click();
  await expect.poll(() => backoffice.notifications).toEqual([{ level: 'success', message: 'Hello' }]);
});
