import { isRecord } from '../../read/json.js';

type Config = Readonly<Record<string, unknown>>;

/** How many blocks of some kinds an area takes. */
export interface Allowance {
  readonly min: number;
  readonly max: number;
  allows(kind: BlockKind): boolean;
}

/** An area of a Block Grid's block. Its own allowance is for all its blocks together. */
export interface Area extends Allowance {
  readonly key: string;
  readonly columns: number;
  readonly allowances: readonly Allowance[];
}

/** One entry of a block editor's `blocks`, with the defaults of BlockGridConfiguration.cs. */
export interface BlockKind {
  readonly contentTypeKey: string;
  readonly settingsTypeKey?: string;
  readonly groupKey?: string;
  readonly allowAtRoot: boolean;
  readonly allowInAreas: boolean;
  readonly columnSpans: readonly number[];
  readonly rowSpan: number;
  readonly areas: readonly Area[];
}

/** The objects in a setting that should be a list of them. */
export const recordsIn = (list: unknown): Config[] => (Array.isArray(list) ? list.filter(isRecord) : []);

const keyIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value.toLowerCase() : undefined;

const limitsOf = ({ minAllowed, maxAllowed }: Config): Pick<Allowance, 'min' | 'max'> => ({
  min: Number(minAllowed) || 0,
  max: Number(maxAllowed) || Infinity,
});

/** The columns of a Block Grid. */
export const columnsOf = (config: Config): number => Number(config['gridColumns']) || 12;

/** The kinds of block that a data type's settings allow. */
export function blockKindsOf(config: Config): BlockKind[] {
  return recordsIn(config['blocks']).flatMap((block) => {
    const contentTypeKey = keyIn(block['contentElementTypeKey']);
    if (!contentTypeKey) return [];
    const areaColumns = Number(block['areaGridColumns']) || columnsOf(config);
    return {
      contentTypeKey,
      settingsTypeKey: keyIn(block['settingsElementTypeKey']),
      groupKey: keyIn(block['groupKey']),
      allowAtRoot: block['allowAtRoot'] !== false,
      allowInAreas: block['allowInAreas'] !== false,
      columnSpans: recordsIn(block['columnSpanOptions']).map(({ columnSpan }) => Number(columnSpan)),
      rowSpan: Number(block['rowMinSpan']) || 1,
      areas: recordsIn(block['areas']).map((area) => readArea(area, areaColumns)),
    };
  });
}

function readArea(area: Config, allColumns: number): Area {
  const allowances = recordsIn(area['specifiedAllowance']).map((allowance): Allowance => ({
    ...limitsOf(allowance),
    allows: ({ contentTypeKey, groupKey }) =>
      keyIn(allowance['groupKey'])
        ? keyIn(allowance['groupKey']) === groupKey
        : keyIn(allowance['elementTypeKey']) === contentTypeKey,
  }));
  return {
    ...limitsOf(area),
    key: String(area['key']),
    columns: Number(area['columnSpan']) || allColumns,
    allowances,
    allows: (kind) =>
      kind.allowInAreas && (allowances.length === 0 || allowances.some(({ allows }) => allows(kind))),
  };
}
