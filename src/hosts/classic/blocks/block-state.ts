import { messageOf } from '../../../dom/problem.js';
import type { BlockState } from '../../../services/editing/block-entry.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { type BlockLayout, toModernLayout } from '../../../services/values/block-shapes.js';
import { toModernShape } from '../../../services/values/core-values.js';
import { frozenCopy } from '../../shared/property-values.js';
import { type BlockScope, formOf, propertiesOf, type Scaffold } from './block-object.js';
import { elementTypes } from './element-types.js';

type Values = Readonly<Record<string, unknown>>;

/** All that can change about a block, in 13's shapes. */
interface Snapshot extends Pick<
  BlockState,
  'label' | 'index' | 'readonly' | `${'content' | 'settings'}Invalid`
> {
  readonly content: Values;
  readonly settings: Values;
  readonly layout: BlockLayout;
}

/** Editors keep their own notes under keys with a `$`, and those lead in circles. Json.NET's keys are data. */
const EDITORS_NOTE = /^\$(?!(type|id|ref|values)$)/;

const withoutNotes = (key: string, value: unknown): unknown => (EDITORS_NOTE.test(key) ? undefined : value);

const pick = (scaffold: Scaffold | null | undefined, data: Values = {}): Values =>
  Object.fromEntries(propertiesOf(scaffold).map(({ alias }) => [alias, data[alias]]));

/** A block as JSON, which is quick to compare and shares nothing with the block. One that has gone gives nothing. */
export function takeSnapshot(scope: BlockScope): string | undefined {
  const { block, api, index } = scope;
  if (!block.config) return undefined;
  const errors = formOf(scope)?.$error ?? {};
  const snapshot: Snapshot = {
    content: pick(block.content, block.data),
    settings: pick(block.settings, block.settingsData),
    layout: block.layout,
    label: block.label,
    index,
    readonly: !!api.readonly,
    contentInvalid: !!errors['valServerMatchContent'],
    settingsInvalid: !!errors['valServerMatchSettings'],
  };
  return JSON.stringify(snapshot, withoutNotes);
}

/** What a view gets for a snapshot of the block on a scope. The types of its nested blocks must have loaded. */
export function toBlockState(snapshot: string, { block }: BlockScope, pageUrl: string): BlockState {
  const { content, settings, layout, ...rest } = JSON.parse(snapshot) as Snapshot;
  const contentKey = toKey(block.layout.contentUdi);
  const state: BlockState = {
    ...rest,
    content: toModernValues(block.content, content),
    settings: block.settings ? toModernValues(block.settings, settings) : undefined,
    contentKey,
    layout: toModernLayout(layout),
    blockType: { ...block.config, view: undefined, stylesheet: undefined },
    icon: block.content.icon,
    unsupported: false,
    unpublished: false,
    config: {
      showContentEdit: !block.hideContentInOverlay && propertiesOf(block.content).length > 0,
      showSettingsEdit: !!block.settings,
      // 8-13 have no address for a block. In another tab, these open the item that has it.
      editContentPath: `${pageUrl}?blockContent=${contentKey}`,
      editSettingsPath: `${pageUrl}?blockSettings=${contentKey}`,
    },
  };
  return frozenCopy(state) as BlockState;
}

function toModernValues(scaffold: Scaffold, values: Values): Values {
  const entries = propertiesOf(scaffold).map((property): [string, unknown] => {
    const { alias } = property;
    try {
      return [alias, toModernShape(values[alias], property, elementTypes)];
    } catch (error) {
      console.warn(`The view of ${scaffold.contentTypeAlias} gets no "${alias}": ${messageOf(error)}`);
      return [alias, undefined];
    }
  });
  return Object.fromEntries(entries);
}
