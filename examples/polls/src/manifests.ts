import { manifests as localization } from './localization/manifests.js';
import { manifests as picker } from './picker/manifests.js';
import { manifests as repository } from './repository/manifests.js';
import { manifests as tree } from './tree/manifests.js';
import { manifests as votes } from './votes/manifests.js';
import { manifests as workspace } from './workspace/manifests.js';

export const manifests: UmbExtensionManifest[] = [
  ...repository,
  ...tree,
  ...workspace,
  ...picker,
  ...votes,
  ...localization,
];
