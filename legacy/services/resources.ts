import type { IPromise } from 'angular';
import { callApi } from '../api.js';
import type { Content, EntityBasic, Scaffold, Variant } from '../content/content.js';
import type { Injector } from '../injector.js';
import { angular } from '../libraries.js';
import { Service } from './service.js';

type Id = number | string;

/** One of the site's content languages. */
export interface Language {
  readonly culture: string;
  readonly name: string;
  readonly isDefault: boolean;
}

/** `entityResource`: names, icons and addresses of items. A `type` is `Document` or `Media`. */
export class EntityResource extends Service {
  /** As in Umbraco, the root gives null and not a promise. */
  getById(id: Id, type: string): IPromise<EntityBasic> | null {
    return Number(id) === -1 ? null : callApi(this.injector, 'entity/GetById', { id, type });
  }

  getByIds(ids: readonly Id[], type: string): IPromise<EntityBasic[]> {
    return callApi(this.injector, 'entity/GetByIds', { type }, { ids });
  }

  getChildren(id: Id, type: string): IPromise<EntityBasic[]> {
    return callApi(this.injector, 'entity/GetChildren', { id, type });
  }

  getAncestors(id: Id, type: string): IPromise<EntityBasic[]> {
    return callApi(this.injector, 'entity/GetAncestors', { id, type });
  }

  getAll(type: string): IPromise<EntityBasic[]> {
    return callApi(this.injector, 'entity/GetAll', { type });
  }

  getUrl(id: Id, type: string): IPromise<string> {
    return callApi(this.injector, 'entity/GetUrl', { id, type });
  }

  search(query: string, type: string): IPromise<EntityBasic[]> {
    return callApi(this.injector, 'entity/Search', { query, type });
  }
}

/** `contentResource`: reads, saves and publishes documents. */
export class ContentResource extends Service {
  getById(id: Id): IPromise<Content> {
    return callApi(this.injector, 'content/GetById', { id });
  }

  getNiceUrl(id: Id): IPromise<string> {
    return callApi(this.injector, 'content/GetNiceUrl', { id });
  }

  getScaffoldByKey(parentId: Id, contentTypeKey: string): IPromise<Scaffold> {
    return callApi(this.injector, 'content/GetEmptyByKey', { contentTypeKey, parentId });
  }

  getScaffoldByKeys(parentId: Id, contentTypeKeys: readonly string[]): IPromise<Record<string, Scaffold>> {
    return callApi(this.injector, 'content/GetEmptyByKeys', undefined, { contentTypeKeys, parentId });
  }

  save(content: Content): IPromise<Content> {
    return postSave(this.injector, 'content', describeDocument(content, 'save'));
  }

  publish(content: Content): IPromise<Content> {
    return postSave(this.injector, 'content', describeDocument(content, 'publish'));
  }
}

/** `mediaResource`: reads and saves media items. */
export class MediaResource extends Service {
  getById(id: Id): IPromise<Content> {
    return callApi(this.injector, 'media/GetById', { id });
  }

  save(media: Content): IPromise<Content> {
    return postSave(this.injector, 'media', { id: media.id, action: 'save', ...describeVariant(media) });
  }
}

/** `languageResource`: the site's content languages. */
export class LanguageResource extends Service {
  getAll(): IPromise<Language[]> {
    return callApi(this.injector, 'language/GetAllLanguages');
  }
}

function describeDocument({ id, contentTypeAlias, variants = [] }: Content, action: string): object {
  return { id, contentTypeAlias, action, variants: variants.map(describeVariant) };
}

function describeVariant({ name, tabs }: Variant): object {
  const properties = tabs.flatMap((tab) => tab.properties);
  return { name, properties: properties.map(({ id, alias, value }) => ({ id, alias, value })) };
}

function postSave(injector: Injector, type: 'content' | 'media', item: object): IPromise<Content> {
  const helper = injector.get('umbRequestHelper');
  const request = injector
    .get('$http')
    .post<Content>(helper.getApiUrl(`${type}ApiBaseUrl`, 'PostSave'), item, {
      headers: { 'Content-Type': undefined },
      // The form is made last, so the values pass through the interceptor that drops `$` keys.
      transformRequest(data: object) {
        const form = new FormData();
        form.append('contentItem', angular.toJson(data));
        return form;
      },
    });
  return helper.resourcePromise(request, 'The changes could not be saved.');
}
