import { BlockEditorService } from '../blocks/block-model.js';
import { AssetsService } from './assets.js';
import { EditorState } from './editor-state.js';
import { EditorService } from './editors.js';
import { EventsService } from './events.js';
import { FormHelper } from './form-helper.js';
import { IconHelper } from './icons.js';
import { LocalizationService } from './localization.js';
import { NavigationService } from './navigation.js';
import { NotificationsService } from './notifications.js';
import { OverlayService } from './overlays.js';
import { RequestHelper } from './request-helper.js';
import { ContentResource, EntityResource, LanguageResource, MediaResource } from './resources.js';
import { TreeResource, TreeService } from './trees.js';
import { UserService } from './user.js';

/** What the module `umbraco.services` registers, by name. */
export const SERVICES = {
  assetsService: AssetsService,
  blockEditorService: BlockEditorService,
  editorService: EditorService,
  editorState: EditorState,
  eventsService: EventsService,
  formHelper: FormHelper,
  iconHelper: IconHelper,
  localizationService: LocalizationService,
  navigationService: NavigationService,
  notificationsService: NotificationsService,
  overlayService: OverlayService,
  treeService: TreeService,
  umbRequestHelper: RequestHelper,
  userService: UserService,
};

/** What the module `umbraco.resources` registers, by name. */
export const RESOURCES = {
  contentResource: ContentResource,
  entityResource: EntityResource,
  languageResource: LanguageResource,
  mediaResource: MediaResource,
  treeResource: TreeResource,
};

type Instances<Classes> = {
  [Name in keyof Classes]: Classes[Name] extends new (...args: never) => infer Instance ? Instance : never;
};

// Every service imports the injector's type, so the injector cannot import them in turn.
declare module '../injector.js' {
  interface Services extends Instances<typeof SERVICES>, Instances<typeof RESOURCES> {}
}
