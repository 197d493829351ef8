/** Tiptap's buttons, by TinyMCE's names. The upgrade drops any other (MigrateTinyMceToTiptap.cs). */
const BUTTONS = new Map(
  Object.entries({
    aligncenter: 'TextAlignCenter',
    alignjustify: 'TextAlignJustify',
    alignleft: 'TextAlignLeft',
    alignright: 'TextAlignRight',
    anchor: 'Anchor',
    backcolor: 'TextColorBackground',
    blockquote: 'Blockquote',
    bold: 'Bold',
    bullist: 'BulletList',
    charmap: 'CharacterMap',
    fontfamily: 'FontFamily',
    fontname: 'FontFamily',
    fontsize: 'FontSize',
    forecolor: 'TextColorForeground',
    hr: 'HorizontalRule',
    indent: 'TextIndent',
    italic: 'Italic',
    link: 'Link',
    ltr: 'TextDirectionLtr',
    numlist: 'OrderedList',
    outdent: 'TextOutdent',
    redo: 'Redo',
    removeformat: 'ClearFormatting',
    rtl: 'TextDirectionRtl',
    sourcecode: 'SourceEditor',
    strikethrough: 'Strike',
    styles: 'StyleSelect',
    subscript: 'Subscript',
    superscript: 'Superscript',
    table: 'Table',
    umbblockpicker: 'BlockPicker',
    umbembeddialog: 'EmbeddedMedia',
    umbmediapicker: 'MediaPicker',
    underline: 'Underline',
    undo: 'Undo',
    unlink: 'Unlink',
  }),
);

/** What every upgraded editor can do from 16.3 on (AddRichTextEditorCapabilities.cs). */
const EXTENSIONS = `RichTextEssentials Anchor Block Blockquote Bold BulletList CodeBlock Embed Figure Heading
  HorizontalRule HtmlAttributeClass HtmlAttributeDataset HtmlAttributeId HtmlAttributeStyle HtmlTagDiv HtmlTagSpan
  Image Italic Link MediaUpload OrderedList Strike Subscript Superscript Table TextAlign TextDirection TextIndent
  TrailingNode Underline`.split(/\s+/);

/** The settings that Umbraco 16 gives a rich text editor which had these buttons in TinyMCE. */
export function toTiptapConfig(buttons: readonly string[]): Record<string, unknown> {
  const kept = buttons.flatMap((name) => BUTTONS.get(name) ?? []);
  return {
    toolbar: [[kept.map((name) => `Umb.Tiptap.Toolbar.${name}`)]],
    extensions: EXTENSIONS.map((name) => `Umb.Tiptap.${name}`),
  };
}
