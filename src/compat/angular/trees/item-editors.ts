import { type CoreTree, findCoreTree } from './core-trees.js';

/** The tree whose items one of Umbraco 13's own views edits, such as `views/templates/edit.html`. */
export function treeEditedBy(view: string): CoreTree | undefined {
  const isDataType = /^views\/.*\/datatypesettings\.html$/i.test(view);
  return findCoreTree(isDataType ? 'dataTypes' : /^views\/(\w+)\/edit\.html$/i.exec(view)?.[1]);
}
