import { signalSaves } from '../../src/hosts/modern/saving/save-signal.js';
import { createWorkspace, INVARIANT } from '../support/workspace.js';

const holding = (value) => ({ submitting() {}, unsaved: () => ({ value }) });

describe('The save signal of Umbraco 14+', () => {
  it('names the action, and tells of a refusal', async () => {
    const workspace = createWorkspace();
    const heard = [];
    const hear = (event) => heard.push(event);
    workspace.property('a').listen({ submitting: hear, unsaved() {}, submitted: hear });
    await workspace.publishing.schedule();
    await workspace.publishing.saveAndPublish();
    workspace.isRefusing = true;
    await expectAsync(workspace.save()).toBeRejectedWithError('Refused');
    expect(heard).toEqual(['schedule', true, 'publish', true, 'save', false]);
  });

  it('reaches each copy of the bridge once, and keeps a wrapper that is between them', async () => {
    const workspace = createWorkspace();
    workspace.property('a').listen(holding('first'));
    const { constructData } = workspace._data;
    workspace._data.constructData = async (variants) => ({
      ...(await constructData(variants)),
      wrapped: true,
    });
    const before = jasmine.createSpy().and.callFake(() => workspace.setPropertyValue('b', 'second'));
    signalSaves(workspace, undefined, { before, after() {}, dirtyVariants: () => [] });
    await workspace.save();
    expect(workspace.saved).toEqual([{ a: 'first', b: 'second', wrapped: true }]);
    expect(before).toHaveBeenCalledTimes(1);
  });

  it('puts values into nested blocks, changes nothing else, and brings no deleted block back', async () => {
    const block = (key, ...values) => ({ key, contentTypeKey: 'type', values });
    const list = (...contentData) => ({ contentData });
    const entry = (alias, value) => ({ editorAlias: 'Own', ...INVARIANT, alias, value });
    const workspace = createWorkspace({
      blocks: list(block('outer', entry('a', 1), entry('list', list(block('inner'))))),
    });
    for (const key of ['outer', 'inner', 'deleted'])
      workspace
        .property('blocks', { key, alias: 'a', variant: INVARIANT, editorAlias: 'Own' })
        .listen(holding(key));
    await workspace.save();
    expect(workspace.saved).toEqual([
      {
        blocks: list(
          block('outer', entry('a', 'outer'), entry('list', list(block('inner', entry('a', 'inner'))))),
        ),
      },
    ]);
  });
});
