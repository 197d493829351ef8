import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { Fields } from '../../read/fields.js';
import { parseJson } from '../../read/json.js';
import { readConfig } from '../../read/schema/data-type-config.js';
import { parseDeployFile } from '../../read/schema/deploy-file.js';
import { requireKey } from '../../read/schema/keys.js';
import type { DataType } from '../../read/schema/site-schema.js';
import { parseUSyncFile } from '../../read/schema/usync-file.js';

/** A data type, and whether Umbraco 14+ wrote its file. Such a file has no views, but still has the old labels. */
export interface DataTypeFile {
  readonly dataType: DataType;
  readonly isUpgraded: boolean;
}

interface Stored {
  readonly key: string | undefined;
  readonly name: string;
  readonly editor: string;
  readonly config: Fields;
}

function readUSync(text: string, file: string): Stored {
  const child = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
    parent?.children.find((node): node is XmlElement => node instanceof XmlElement && node.name === name);
  const root = parseXml(text.trimStart()).root!;
  const info = child(root, 'Info');
  return {
    key: root.attributes['Key'],
    name: child(info, 'Name')?.text.trim() ?? '',
    editor: child(info, 'EditorAlias')?.text.trim() ?? '',
    config: new Fields(parseJson(child(root, 'Config')?.text.trim() || '{}', file) ?? {}, file),
  };
}

function readDeploy(text: string, file: string): Stored {
  const artifact = new Fields(parseJson(text, file), file);
  return {
    key: artifact.text('Udi'),
    name: artifact.text('Name') ?? '',
    editor: artifact.requiredText('EditorAlias'),
    config: artifact.object('Configuration'),
  };
}

/**
 * Reads a file of uSync or Deploy from any version of Umbraco, if it holds a data type.
 * @throws InputError, for a file that is broken.
 */
export function parseDataTypeFile(
  text: string,
  file: string,
  format: DataType['format'],
): DataTypeFile | undefined {
  const found = (format === 'uSync' ? parseUSyncFile : parseDeployFile)(text, file);
  if (found.is === 'data type') return { dataType: found.type, isUpgraded: false };
  if (found.is !== 'upgraded') return undefined;
  const { key, name, editor: alias, config } = (format === 'uSync' ? readUSync : readDeploy)(text, file);
  const editor = alias === 'Umbraco.RichText' ? 'Umbraco.TinyMCE' : alias;
  return {
    dataType: {
      format,
      file,
      key: requireKey(key, 'its key', file),
      name,
      editor,
      ...readConfig(editor, config, file),
    },
    isUpgraded: true,
  };
}
