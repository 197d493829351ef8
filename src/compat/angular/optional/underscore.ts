import _ from 'underscore';
import { addMissing } from '../../../page/modern/old-window.js';

export const install = (): void => addMissing(globalThis, { _ });
