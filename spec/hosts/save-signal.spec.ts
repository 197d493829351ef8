import { OpenItem } from '../../src/hosts/modern/saving/open-item.js';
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

  it('leaves out the editors of a language that is not being saved', async () => {
    const workspace = createWorkspace();
    const item = OpenItem.of(workspace, undefined);
    for (const culture of ['en-US', 'da-DK', null]) {
      const place = { alias: culture ?? 'shared', variant: { culture, segment: null } };
      item.propertyAt({ owner: workspace, place }, (value) => value).listen(holding('default'));
    }
    await workspace._data.constructData([{ culture: 'da-DK', segment: null }]);
    expect(workspace.values).toEqual({ 'da-DK': 'default', shared: 'default' });
  });

  it("puts a block's value into its own language only", async () => {
    const title = (culture, value) => ({ alias: 'title', culture, segment: null, value });
    const list = (...values) => ({ contentData: [{ key: 'block', contentTypeKey: 'type', values }] });
    const workspace = createWorkspace({ blocks: list(title('en-US', 'Hello'), title('da-DK', 'Hej')) });
    const danish = { culture: 'da-DK', segment: null };
    workspace.property('blocks', { key: 'block', alias: 'title', variant: danish }).listen(holding('Dav'));
    await workspace._data.constructData([danish]);
    expect(workspace.values.blocks).toEqual(list(title('en-US', 'Hello'), title('da-DK', 'Dav')));
  });

  it('saves the other editors when one throws', async () => {
    const reported = spyOn(window, 'reportError');
    const workspace = createWorkspace();
    const fail = jasmine.createSpy().and.throwError('Planted');
    workspace.property('a').listen({ submitting: fail, unsaved: fail });
    workspace.property('b').listen(holding('kept'));
    await workspace.save();
    expect(workspace.saved).toEqual([{ b: 'kept' }]);
    expect(reported).toHaveBeenCalledTimes(2);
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
