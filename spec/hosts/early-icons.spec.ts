import { repeatEarlyIconRequests } from '../../src/page/classic/early-icons.js';
import { answerIconRequests } from '../../src/services/icon-requests.js';
import { attach } from '../support/dom.js';

/** An icon that asks as UUI's does, with an event that stays in its shadow root. */
function defineIcon(tag, type) {
  class Icon extends HTMLElement {
    requestIcon() {
      const request = new CustomEvent(type, { bubbles: true, detail: { iconName: this.name } });
      this.dispatchEvent(
        Object.assign(request, { icon: null, acceptRequest: (svg) => (request.icon = svg) }),
      );
      return request.icon;
    }
  }
  customElements.define(tag, Icon);
  return Icon;
}

describe('Icons from before UUI 1.3', () => {
  it('are found from inside a shadow root, once, and are empty if unknown', async () => {
    const Icon = defineIcon('early-icon', 'icon_request');
    const svg = jasmine
      .createSpy()
      .and.callFake(async (name) => (name === 'icon-home' ? '<svg/>' : undefined));
    const root = attach(document.createElement('div'));
    answerIconRequests(root, { svg });
    const icon = root.attachShadow({ mode: 'open' }).appendChild(new Icon());
    const ask = (name) => Object.assign(icon, { name }).requestIcon();
    expect(ask('icon-home')).toBeNull();

    repeatEarlyIconRequests(Icon);
    repeatEarlyIconRequests(Icon);
    expect([await ask('icon-home'), await ask('icon-none'), ask('add')]).toEqual(['<svg/>', '', null]);
    expect(svg).toHaveBeenCalledTimes(2);
  });

  it('leave a later UUI as it is', () => {
    const Icon = defineIcon('later-icon', 'icon-request');
    repeatEarlyIconRequests(Icon);
    expect(Icon.prototype.dispatchEvent).toBe(EventTarget.prototype.dispatchEvent);
  });
});
