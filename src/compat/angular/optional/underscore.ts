import _ from 'underscore';
import { addMissing } from '../globals.js';

export const install = (): void => addMissing(globalThis, { _ });
