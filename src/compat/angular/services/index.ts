import type { IModule } from 'angular';
import type { App } from '../app.js';
import { assetsService } from './assets.js';
import { editorService } from './editors.js';
import { angularHelper, formHelper } from './forms.js';
import {
  dateHelper,
  eventsService,
  focusService,
  iconHelper,
  localStorageService,
  udiParser,
} from './helpers.js';
import { imageUrlGeneratorResource } from './image-urls.js';
import { listViewHelper } from './list-view.js';
import { localizationService } from './localization.js';
import { registerLocation } from './location.js';
import { notificationsService } from './notifications.js';
import { overlayService } from './overlays.js';
import { umbRequestHelper } from './request-helper.js';
import { contentResource, entityResource, languageResource, mediaResource } from './resources.js';
import { $route } from './route.js';
import { appState, navigationService } from './routing.js';
import { refuseMissingMembers, type Service, type ServiceName } from './service.js';
import { userService } from './user.js';

/** `$location` is AngularJS's own, over an address of its own. The modules in `optional/` have the others. */
type Written = Exclude<
  ServiceName,
  '$location' | 'contentEditingHelper' | 'serverValidationManager' | 'treeResource' | 'treeService'
>;

/** Those modules also have the rest of these. */
type Made<Name extends Written> = Name extends 'navigationService' | 'entityResource' | 'formHelper'
  ? Partial<Service<Name>>
  : Service<Name>;

const FACTORIES: { readonly [Name in Written]: (app: App) => Made<Name> } = {
  $route,
  $routeParams: () => ({}),
  angularHelper,
  appState,
  assetsService,
  authResource: userService,
  contentResource,
  dateHelper,
  editorService,
  editorState: ({ edited }) => ({
    get current() {
      return edited.current;
    },
    getCurrent: () => edited.current,
    set: (entity: App['edited']['current']) => void (edited.current = entity),
    reset: () => void (edited.current = null),
  }),
  entityResource,
  eventsService,
  focusService,
  formHelper,
  iconHelper,
  imageUrlGeneratorResource,
  languageResource,
  listViewHelper,
  localizationService,
  localStorageService,
  mediaResource,
  navigationService,
  notificationsService,
  overlayService,
  udiParser,
  umbRequestHelper,
  userService,
};

/** Plugins often inject these and never use them. They can be injected, and refuse any use by name. */
const ABSENT =
  `blueprintConfig clipboardService contentAppHelper contentEditingHelper contentTypeResource dashboardResource
  dataTypeResource dictionaryResource elementTypeResource fileManager keyboardService logResource macroResource macroService
  mediaHelper mediaTypeResource memberResource memberTypeResource searchService sectionResource serverValidationManager
  templateResource tinyMceAssets tinyMceService treeResource treeService umbDataFormatter umbPropEditorHelper Upload
  userGroupsResource usersResource validationMessageService`.split(/\s+/);

/** Registers the classic backoffice's services, and those that can be injected but not used. */
export function registerServices(module: IModule, app: App): void {
  registerLocation(module, app);
  for (const [name, create] of Object.entries(FACTORIES)) {
    // Reading that from supported.ts would put its whole table of services into every bundle.
    const isData = name === '$routeParams';
    module.factory(name, () => (isData ? create(app) : refuseMissingMembers(app, name, create(app))));
  }
  for (const name of ABSENT) module.factory(name, () => refuseMissingMembers(app, name, {}));
}
