import { UmbLocalizationController } from '@umbraco-cms/backoffice/localization-api';
import {
  UmbRepositoryBase,
  type UmbRepositoryResponse,
  type UmbTargetPagedModel,
} from '@umbraco-cms/backoffice/repository';
import type { UmbTreeItemModel, UmbTreeRepository, UmbTreeRootModel } from '@umbraco-cms/backoffice/tree';
import { POLL_ICON, POLL_ROOT_ENTITY_TYPE } from '../constants.js';
import PollRepository from '../repository/poll.repository.js';
import type { Poll } from '../types.js';

type Page = UmbRepositoryResponse<UmbTargetPagedModel<UmbTreeItemModel>>;

const ROOT = { entityType: POLL_ROOT_ENTITY_TYPE, unique: null };

const toTreeItem = ({ entityType, unique, name }: Poll): UmbTreeItemModel => ({
  entityType,
  unique,
  name,
  icon: POLL_ICON,
  parent: ROOT,
  hasChildren: false,
  isFolder: false,
});

/** A root with every poll directly under it. */
export default class PollTreeRepository extends UmbRepositoryBase implements UmbTreeRepository {
  readonly #polls = new PollRepository(this);
  readonly #localize = new UmbLocalizationController(this);

  async requestTreeRoot(): Promise<UmbRepositoryResponse<UmbTreeRootModel>> {
    return { data: { ...ROOT, name: this.#localize.term('polls_name'), hasChildren: true, isFolder: true } };
  }

  async requestTreeRootItems(): Promise<Page> {
    const { data, error } = await this.#polls.requestAll();
    return { data: data && { items: data.map(toTreeItem), total: data.length, totalAfter: 0 }, error };
  }

  async requestTreeItemsOf(): Promise<Page> {
    return { data: { items: [], total: 0 } };
  }

  async requestTreeItemAncestors(): Promise<UmbRepositoryResponse<UmbTreeItemModel[]>> {
    return { data: [] };
  }
}
