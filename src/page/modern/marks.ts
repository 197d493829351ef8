// How a style sheet or a listener recognises what belongs to old code. Copies of this library agree on these names.

/** On the outermost element of a view. Its value is the plugin's folder. */
export const VIEW_ATTRIBUTE = 'data-ulb-view';

/** On a part of Umbraco that is shown inside a view, such as a block's area. What is in it is not the view's. */
export const HOST_ATTRIBUTE = 'data-ulb-host';

/** On an element that old code has added to `<body>`. */
export const POPUP_ATTRIBUTE = 'data-ulb-popup';

/** On an empty element at the end of `<body>`. Whatever follows it has only just been added. */
export const END_ATTRIBUTE = 'data-ulb-end';

/** Selects popups. A new one counts at once, since a widget measures it before any observer could mark it. */
export const POPUPS = `[${POPUP_ATTRIBUTE}], [${END_ATTRIBUTE}] ~ *`;

/** Selects what a plugin's styles apply to: its views, and the popups, whose plugin is not known. */
export const rootsOf = (folder: string): string => `[${VIEW_ATTRIBUTE}="${CSS.escape(folder)}"], ${POPUPS}`;

/** Selects every plugin's views and popups. */
export const ALL_ROOTS = `[${VIEW_ATTRIBUTE}], ${POPUPS}`;
