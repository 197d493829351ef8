import type { ILocationService, IPromise, IScope } from 'angular';
import type { App } from '../app.js';
import type { Service } from '../services/service.js';
import { type Entity, getAllProps, reBindChangedProperties } from './rebind.js';
import type { ModelState } from './server-validation.js';

interface Outcome {
  readonly softRedirect?: boolean | undefined;
  rebindCallback?(): void;
}

interface Success extends Outcome {
  readonly savedContent: Entity;
  readonly redirectId?: unknown;
}

interface Failure extends Outcome {
  readonly err: { readonly status?: number; readonly data?: Entity & { ModelState?: ModelState } };
  readonly action?: string | undefined;
  readonly showNotifications?: boolean;
}

interface Save extends Omit<Failure, 'err' | 'rebindCallback'> {
  readonly scope: IScope;
  readonly content: Entity;
  readonly create?: boolean;
  readonly infiniteMode?: boolean;
  readonly skipValidation?: boolean;
  saveMethod(content: Entity, create: boolean, files: never[], showNotifications: boolean): IPromise<Entity>;
  rebindCallback?(shown: Entity, saved: Entity): void;
}

interface FormHelper {
  submitForm(submission: object): boolean;
  resetForm(submission: object): void;
  handleServerValidation(errors: ModelState): void;
}

/** The id of an item that is not saved yet, beside 0 and an empty text. */
const NO_KEY = '00000000-0000-0000-0000-000000000000';

/** How a `ModelState` names a property of content. `val-server` shows nothing here. */
const PROPERTY = '_Properties.';

/** What an editor does around a save. Imitates Umbraco 13's `contenteditinghelper.service.js`. */
export function contentEditingHelper(app: App): Service<'contentEditingHelper'> {
  const formHelper = app.injector.get<FormHelper>('formHelper');
  const route = app.injector.get<Record<string, unknown>>('$routeParams');

  function redirect(id: unknown, kept: readonly string[], added: object = {}): true {
    const $location: ILocationService = app.injector.get('$location');
    const query = Object.entries($location.search() as object).filter(([name]) => kept.includes(name));
    $location
      .path(['', route['section'], route['tree'], route['method'], id].join('/'))
      .search({ ...Object.fromEntries(query), ...added })
      .replace();
    return true;
  }

  const redirectToCreatedContent = (id: unknown, softRedirect?: boolean): boolean =>
    !!route['create'] &&
    !!id &&
    id !== NO_KEY &&
    redirect(id, ['mculture', 'cculture', 'csegment'], softRedirect ? { sr: true } : {});

  /** Gives whether the view goes on running, which it does unless it starts again on a new item's address. */
  function follow(id: unknown, outcome: Outcome): boolean {
    const stays = !redirectToCreatedContent(id, outcome.softRedirect) || !!outcome.softRedirect;
    if (stays) outcome.rebindCallback?.();
    return stays;
  }

  const handleSuccessfulSave = (success: Success): void =>
    void follow(success.redirectId || success.savedContent['id'], success);

  function handleSaveError(failure: Failure): boolean {
    const { status, data } = failure.err;
    if (status !== 400 || !data?.ModelState) return false;
    formHelper.handleServerValidation(data.ModelState);
    const stays = follow(data['id'], failure);
    const level = failure.action === 'save' ? 'warning' : 'error';
    for (const [name, [message]] of Object.entries(data.ModelState)) {
      const hasNoField = !stays || name.startsWith(PROPERTY);
      if (message && (failure.showNotifications || hasNoField))
        app.services.notifications.show({ level, headline: 'Validation', message });
    }
    return true;
  }

  function contentEditorPerformSave(save: Save): IPromise<Entity> {
    const { scope, content, action, skipValidation, softRedirect, showNotifications = true } = save;
    const { create = !!route['create'], rebindCallback: rebind = reBindChangedProperties } = save;
    const remember = (): void => app.injector.get<{ set(entity: Entity): void }>('editorState').set(content);
    if (!formHelper.submitForm({ scope, action, skipValidation })) return app.$q.reject();
    return save.saveMethod(content, create, [], showNotifications).then(
      (savedContent) => {
        formHelper.resetForm({ scope });
        if (save.infiniteMode) return savedContent;
        handleSuccessfulSave({
          savedContent,
          softRedirect,
          rebindCallback: () => rebind(content, savedContent),
        });
        remember();
        return savedContent;
      },
      (err: Failure['err']) => {
        formHelper.resetForm({ scope, hasErrors: true });
        const rebindCallback = (): void => rebind(content, err.data!);
        handleSaveError({ err, action, showNotifications, softRedirect, rebindCallback });
        remember();
        return app.$q.reject(err);
      },
    );
  }

  return {
    contentEditorPerformSave,
    getAllProps,
    handleSaveError,
    handleSuccessfulSave,
    reBindChangedProperties,
    redirectToCreatedContent,
    redirectToRenamedContent: (id: unknown) => redirect(id, ['mculture']),
  };
}
